#include "mst/io/internal/all_pairs.h"

#include <cmath>
#include <cstddef>

namespace mst::io::internal {
namespace {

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
        "these are points, which have no list of edges; if each row is an "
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

absl::Status ListEdges(const AllPairs& pairs, EdgeCollector& edges) {
  const auto* const matrix = std::get_if<MatrixFile>(&pairs.file);
  return matrix != nullptr
             ? ListEntries(*matrix, pairs.row_lines, edges)
             : ListDistances(std::get<PointsFile>(pairs.file), edges);
}

}  // namespace mst::io::internal
