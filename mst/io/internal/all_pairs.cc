#include "mst/io/internal/all_pairs.h"

#include <cmath>
#include <cstddef>
#include <limits>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/matrix_pairs.h"

namespace mst::io::internal {
namespace {

constexpr double kNoEntry = std::numeric_limits<double>::quiet_NaN();

bool IsFilled(double entry) { return entry != 0 && !std::isnan(entry); }

void MirrorTriangle(std::vector<double>& entries, std::size_t size,
                    EdgeCollector& edges) {
  bool has_above = false;
  bool has_below = false;
  ForEachPair(entries, size, [&](double above, double below) {
    has_above |= IsFilled(above);
    has_below |= IsFilled(below);
  });
  if (has_above == has_below) return;
  bool had_zeros = false;
  ForEachPair(entries, size, [&](double& above, double& below) {
    double& empty = has_above ? below : above;
    had_zeros |= empty == 0;
    empty = has_above ? above : below;
  });
  if (edges.options().directed) {
    edges.Note(
        "only one triangle of the matrix is filled, so each entry is an arc "
        "both ways; with --zero-is-missing, and zeros in the other, it is just "
        "one");
  } else if (had_zeros) {
    edges.Note(
        "one triangle of the matrix is all zeros, so only the other was read");
  }
}

absl::Status ListEntries(const MatrixFile& matrix,
                         const std::vector<std::uint64_t>& row_lines,
                         EdgeCollector& edges) {
  const std::size_t size = edges.labels().size();
  absl::Status status = edges.CheckPromise(
      size, matrix.num_edges * (edges.options().directed ? 2 : 1));
  for (VertexId u = 0; u < size; ++u) {
    if (u < row_lines.size()) edges.SetLine(row_lines[u]);
    for (VertexId v = 0; v < size && status.ok(); ++v) {
      const double entry = matrix.entries[u * size + v];
      if (std::isnan(entry) || u == v ||
          (v < u && !edges.options().directed &&
           entry == matrix.entries[v * size + u])) {
        continue;
      }
      status = edges.AddEntry(u, v, entry, matrix.has_integers);
    }
  }
  return status;
}

absl::Status ListDistances(const PointsFile& points, EdgeCollector& edges) {
  if (!points.rule) {
    return edges.Error(
        "these are points, which have no list of edges, as analyze and flags "
        "such as --stream, --directed and --require need; if each row is an "
        "edge, --source-column=1 says so");
  }
  const std::uint64_t size = edges.labels().size();
  absl::Status status = edges.CheckPromise(
      size, size * (size - 1) / (edges.options().directed ? 1 : 2));
  for (VertexId u = 0; u < size && status.ok(); ++u) {
    for (VertexId v = edges.options().directed ? 0 : u + 1;
         v < size && status.ok(); ++v) {
      if (v == u) continue;
      status = edges.AddEntry(
          u, v, TsplibDistance(*points.rule, points.point(u), points.point(v)),
          /*is_integer=*/true);
    }
  }
  return status;
}

}  // namespace

void SettleMatrix(MatrixFile& matrix, EdgeCollector& edges) {
  const std::size_t size = edges.labels().size();
  const bool drops_zeros = edges.is_forest() || edges.options().zero_is_missing;
  if (!drops_zeros) MirrorTriangle(matrix.entries, size, edges);
  std::uint64_t asymmetric = 0;
  std::uint64_t zeros = 0;
  ForEachPair(matrix.entries, size, [&](double& above, double& below) {
    if (drops_zeros && above == 0) above = kNoEntry;
    if (drops_zeros && below == 0) below = kNoEntry;
    matrix.num_edges += !std::isnan(above) || !std::isnan(below);
    asymmetric += above != below &&
                  (!std::isunordered(above, below) ||
                   (!drops_zeros && std::isnan(above) != std::isnan(below)));
    zeros += above == 0 || below == 0;
  });
  if (asymmetric > 0 && !edges.options().directed) {
    edges.Note(absl::StrCat(
        "the matrix is not symmetric; the better entry counts, for ",
        asymmetric, " of the pairs"));
  }
  if (zeros > 0) {
    edges.Note(absl::StrCat("a zero off the diagonal is an edge, as for ",
                            zeros,
                            " of the pairs; --zero-is-missing drops them"));
  }
}

absl::Status ListEdges(const AllPairs& pairs, EdgeCollector& edges) {
  const auto* const matrix = std::get_if<MatrixFile>(&pairs.file);
  return matrix != nullptr
             ? ListEntries(*matrix, pairs.row_lines, edges)
             : ListDistances(std::get<PointsFile>(pairs.file), edges);
}

}  // namespace mst::io::internal
