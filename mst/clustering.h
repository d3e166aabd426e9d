// Single-linkage clustering.

#ifndef MST_CLUSTERING_H_
#define MST_CLUSTERING_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/spanning_forest.h"

namespace mst {

// Clusters are numbered from 0, in the order of their lowest vertices.
struct FlatClusters {
  std::vector<VertexId> of_vertex;
  VertexId count = 0;
};

// The merges of single linkage: the forest's edges, best first. Nothing merges
// two components, so c of them leave n - c merges.
//
// Immutable, and owns its data. Functions that take a graph need the one that
// the dendrogram was made for.
class Dendrogram {
 public:
  // As in SciPy, vertex v is cluster v, and merge i makes cluster n + i.
  struct Merge {
    std::uint32_t left;  // Below `right`.
    std::uint32_t right;
    EdgeId edge;
    VertexId size;
  };

  // Weights are distances for Objective::kMinimum, and else similarities.
  //
  // Cost: a spanning forest, and a sort of its edges.
  template <typename W, typename Less>
  Dendrogram(const GraphView<W, Less>& graph, Objective objective,
             const SpanningForestOptions& options = {})
      : num_vertices_(graph.num_vertices()), objective_(objective) {
    FindMerges({graph, objective}, options);
  }

  VertexId num_vertices() const { return num_vertices_; }
  VertexId num_components() const {
    return num_vertices_ - static_cast<VertexId>(merges_.size());
  }
  const std::vector<Merge>& merges() const { return merges_; }

  // Exactly `count` clusters; the tie rule decides between equal merges. Fails
  // with InvalidArgument unless num_components() <= count <= num_vertices().
  // Cost: O(n), as for the next two.
  absl::StatusOr<FlatClusters> CutByCount(std::size_t count) const;

  // The clusters that edges no worse than `threshold` connect. Fails with
  // InvalidArgument for NaN.
  template <typename W, typename Less>
  absl::StatusOr<FlatClusters> CutByThreshold(
      const GraphView<W, Less>& graph,
      const typename GraphView<W, Less>::Weight& threshold) const;

  // SciPy's linkage matrix: n - 1 rows of {left, right, weight, size}. It must
  // be one tree, so the last rows join the components, at the weight infinity,
  // or minus infinity for similarities.
  template <typename W, typename Less>
  std::vector<std::array<double, 4>> LinkageMatrix(
      const GraphView<W, Less>& graph) const {
    return LinkageRows([&graph](EdgeId id) {
      return static_cast<double>(graph.edge(id).weight);
    });
  }

 private:
  void FindMerges(const OrderedGraph& graph,
                  const SpanningForestOptions& options);
  FlatClusters CutAfter(std::size_t num_merges) const;
  std::vector<std::array<double, 4>> LinkageRows(
      absl::FunctionRef<double(EdgeId)> weight_of) const;

  VertexId num_vertices_;
  Objective objective_;
  std::vector<Merge> merges_;
};

template <typename W, typename Less>
Dendrogram SingleLinkage(const GraphView<W, Less>& distances,
                         const SpanningForestOptions& options = {}) {
  return {distances, Objective::kMinimum, options};
}

template <typename W, typename Less>
Dendrogram MaximumSingleLinkage(const GraphView<W, Less>& similarities,
                                const SpanningForestOptions& options = {}) {
  return {similarities, Objective::kMaximum, options};
}

// Implementation details follow.

template <typename W, typename Less>
absl::StatusOr<FlatClusters> Dendrogram::CutByThreshold(
    const GraphView<W, Less>& graph,
    const typename GraphView<W, Less>::Weight& threshold) const {
  if (internal::IsNan(threshold, graph.less())) {
    return absl::InvalidArgumentError("the threshold is NaN");
  }
  const auto end = std::partition_point(
      merges_.begin(), merges_.end(), [&](const Merge& merge) {
        const W& weight = graph.edge(merge.edge).weight;
        return objective_ == Objective::kMinimum
                   ? !graph.less()(threshold, weight)
                   : !graph.less()(weight, threshold);
      });
  return CutAfter(static_cast<std::size_t>(end - merges_.begin()));
}

}  // namespace mst

#endif  // MST_CLUSTERING_H_
