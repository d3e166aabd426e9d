#include "mst/clustering.h"

#include <limits>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "mst/graph/disjoint_sets.h"

namespace mst {

void Dendrogram::FindMerges(const OrderedGraph& graph,
                            const SpanningForestOptions& options) {
  struct Cluster {
    std::uint32_t id;
    VertexId size;
  };
  const std::vector<EdgeId> ids =
      graph.BestFirst(OptimalSpanningForest(graph, options).edges);
  DisjointSets sets(num_vertices_);
  std::vector<Cluster> at_root(num_vertices_);
  for (VertexId v = 0; v < num_vertices_; ++v) at_root[v] = {v, 1};
  merges_.reserve(ids.size());
  for (const EdgeId id : ids) {
    const VertexPair edge = graph.ends(id);
    const Cluster a = at_root[sets.Find(edge.u)];
    const Cluster b = at_root[sets.Find(edge.v)];
    sets.Union(edge.u, edge.v);
    at_root[sets.Find(edge.u)] = {
        static_cast<std::uint32_t>(num_vertices_ + merges_.size()),
        a.size + b.size};
    merges_.push_back(
        {std::min(a.id, b.id), std::max(a.id, b.id), id, a.size + b.size});
  }
}

absl::StatusOr<FlatClusters> Dendrogram::CutByCount(std::size_t count) const {
  if (count < num_components() || count > num_vertices_) {
    return absl::InvalidArgumentError(absl::StrCat(
        "cannot make ", count, " clusters of a graph with ", num_components(),
        " components and ", num_vertices_, " vertices"));
  }
  return CutAfter(num_vertices_ - count);
}

FlatClusters Dendrogram::CutAfter(std::size_t num_merges) const {
  std::vector<std::uint32_t> tops(num_vertices_ + num_merges);
  std::iota(tops.begin(), tops.end(), 0U);
  for (std::size_t i = num_merges; i-- > 0;) {
    tops[merges_[i].left] = tops[merges_[i].right] = tops[num_vertices_ + i];
  }
  FlatClusters clusters = {std::vector<VertexId>(num_vertices_), 0};
  std::vector<VertexId> numbers(tops.size(), kNoVertex);
  for (VertexId v = 0; v < num_vertices_; ++v) {
    if (numbers[tops[v]] == kNoVertex) numbers[tops[v]] = clusters.count++;
    clusters.of_vertex[v] = numbers[tops[v]];
  }
  return clusters;
}

std::vector<std::array<double, 4>> Dendrogram::LinkageRows(
    absl::FunctionRef<double(EdgeId)> weight_of) const {
  std::vector<std::array<double, 4>> rows;
  const auto add_row = [&rows](std::size_t a, std::size_t b, double weight,
                               VertexId size) {
    rows.push_back({static_cast<double>(std::min(a, b)),
                    static_cast<double>(std::max(a, b)), weight,
                    static_cast<double>(size)});
  };
  std::vector<bool> merged(num_vertices_ + merges_.size(), false);
  for (const Merge& merge : merges_) {
    add_row(merge.left, merge.right, weight_of(merge.edge), merge.size);
    merged[merge.left] = merged[merge.right] = true;
  }

  const double infinity = std::numeric_limits<double>::infinity();
  std::size_t all = 0;  // The cluster of the components so far.
  VertexId size = 0;
  for (std::size_t cluster = 0; cluster < merged.size(); ++cluster) {
    if (merged[cluster]) continue;
    const bool is_first = size == 0;
    size += cluster < num_vertices_ ? 1 : merges_[cluster - num_vertices_].size;
    if (!is_first) {
      add_row(all, cluster,
              objective_ == Objective::kMinimum ? infinity : -infinity, size);
    }
    all = is_first ? cluster : num_vertices_ + rows.size() - 1;
  }
  return rows;
}

}  // namespace mst
