#include "mst/io/internal/graph_sink.h"

#include <algorithm>
#include <utility>

#include "mst/base/buffer.h"

namespace mst::io::internal {
namespace {

template <typename W>
void MakeRoom(std::vector<Edge<W>>& edges, std::size_t more,
              std::size_t expected) {
  const std::size_t size = edges.size() + more;
  if (size <= edges.capacity()) return;
  // Advised before the copy, so that the copy is already on huge pages.
  std::vector<Edge<W>> larger;
  mst::internal::ReserveOnHugePages(larger,
                                    size <= expected ? expected : 2 * size);
  larger.assign(edges.begin(), edges.end());
  edges = std::move(larger);
}

template <typename W>
absl::StatusOr<GraphFile> MakeFile(std::vector<Edge<W>> edges,
                                   FileSummary summary) {
  const std::vector<VertexId> new_ids = summary.labels.SortIfNumbers();
  if (!new_ids.empty()) {
    for (Edge<W>& edge : edges) {
      edge = {new_ids[edge.u], new_ids[edge.v], edge.weight};
    }
  }
  absl::StatusOr<Graph<W>> graph =
      Graph<W>::Create(summary.labels.size(), std::move(edges));
  if (!graph.ok()) return graph.status();
  return GraphFile{std::move(summary), *std::move(graph)};
}

}  // namespace

absl::Status GraphSink::Add(absl::Span<const Edge<std::int64_t>> edges,
                            const VertexLabels& /*labels*/) {
  MakeRoom(integers_, edges.size(), expected_);
  integers_.insert(integers_.end(), edges.begin(), edges.end());
  return absl::OkStatus();
}

absl::Status GraphSink::Add(absl::Span<const Edge<double>> edges,
                            const VertexLabels& /*labels*/) {
  MakeRoom(reals_, integers_.size() + edges.size(), expected_);
  for (const Edge<std::int64_t>& edge : std::exchange(integers_, {})) {
    reals_.push_back({edge.u, edge.v, static_cast<double>(edge.weight)});
  }
  reals_.insert(reals_.end(), edges.begin(), edges.end());
  return absl::OkStatus();
}

absl::StatusOr<GraphFile> GraphSink::Finish(FileSummary summary) && {
  return reals_.empty() ? MakeFile(std::move(integers_), std::move(summary))
                        : MakeFile(std::move(reals_), std::move(summary));
}

}  // namespace mst::io::internal
