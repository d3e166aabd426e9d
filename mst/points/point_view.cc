#include "mst/points/point_view.h"

#include "absl/strings/str_cat.h"
#include "mst/graph/internal/checks.h"

namespace mst {

absl::StatusOr<PointView> PointView::Create(absl::Span<const float> coordinates,
                                            std::size_t dimensions) {
  return Check(coordinates, coordinates.size(), dimensions);
}

absl::StatusOr<PointView> PointView::Create(
    absl::Span<const double> coordinates, std::size_t dimensions) {
  return Check(coordinates, coordinates.size(), dimensions);
}

absl::StatusOr<PointView> PointView::Create(
    absl::Span<const std::int32_t> coordinates, std::size_t dimensions) {
  return Check(coordinates, coordinates.size(), dimensions);
}

absl::StatusOr<PointView> PointView::Check(Coordinates coordinates,
                                           std::size_t count,
                                           std::size_t dimensions) {
  if (dimensions == 0 || count % dimensions != 0) {
    return absl::InvalidArgumentError(
        absl::StrCat(count, " coordinates do not make points of ", dimensions,
                     " dimensions"));
  }
  const absl::Status status = internal::CheckGraphSize(count / dimensions, 0);
  if (!status.ok()) return status;
  return PointView(coordinates, static_cast<VertexId>(count / dimensions),
                   dimensions);
}

}  // namespace mst
