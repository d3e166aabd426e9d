// Matrices and points have names among the formats, but no list of edges.

#include "mst/io/internal/formats/formats.h"

namespace mst::io::internal {
namespace {

absl::Status Refuse(const Input& input) {
  return input.lines.ErrorAt(
      1, "a matrix or a table of points cannot be read as a list of edges");
}

}  // namespace

FormatReader MatrixReader() {
  return {Format::kMatrix, "matrix", "a matrix", nullptr, Refuse};
}
FormatReader PointsReader() {
  return {Format::kPoints, "points", "points", nullptr, Refuse};
}

}  // namespace mst::io::internal
