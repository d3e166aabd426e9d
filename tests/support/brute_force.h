// Slow and obvious twins of the library's algorithms. They use nothing of it
// but the Edge and the GraphView.

#ifndef MST_TESTS_SUPPORT_BRUTE_FORCE_H_
#define MST_TESTS_SUPPORT_BRUTE_FORCE_H_

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "mst/graph/graph.h"
#include "mst/oracle/path_oracle.h"

namespace mst::testing {

// Whether edge `a` comes before edge `b`.
using EdgeOrder = std::function<bool(EdgeId, EdgeId)>;

template <typename W, typename Less>
EdgeOrder OrderOf(const GraphView<W, Less>& graph, Objective objective) {
  return [graph, objective](EdgeId a, EdgeId b) {
    const bool lighter =
        graph.less()(graph.edge(a).weight, graph.edge(b).weight);
    const bool heavier =
        graph.less()(graph.edge(b).weight, graph.edge(a).weight);
    if (!lighter && !heavier) return a < b;
    return objective == Objective::kMinimum ? lighter : heavier;
  };
}

template <typename W, typename Less>
std::vector<VertexPair> EndsOf(const GraphView<W, Less>& graph) {
  std::vector<VertexPair> ends;
  for (const Edge<W>& edge : graph.edges()) ends.push_back({edge.u, edge.v});
  return ends;
}

// Kruskal's algorithm, which relabels the smaller tree at each union.
std::vector<EdgeId> BruteForest(VertexId num_vertices,
                                const std::vector<VertexPair>& edges,
                                const EdgeOrder& precedes);

template <typename W, typename Less>
std::vector<EdgeId> BruteForest(const GraphView<W, Less>& graph,
                                Objective objective = Objective::kMinimum) {
  return BruteForest(graph.num_vertices(), EndsOf(graph),
                     OrderOf(graph, objective));
}

// Every spanning forest of a graph with at most 20 edges.
std::vector<std::vector<EdgeId>> AllSpanningForests(
    VertexId num_vertices, const std::vector<VertexPair>& edges);

// An oracle that searches the forest for each query.
class WalkingOracle final : public PathOracle {
 public:
  WalkingOracle(VertexId num_vertices, const std::vector<VertexPair>& edges,
                EdgeOrder precedes);

  template <typename W, typename Less>
  WalkingOracle(const GraphView<W, Less>& forest, Objective objective)
      : WalkingOracle(forest.num_vertices(), EndsOf(forest),
                      OrderOf(forest, objective)) {}

  PathAnswer Query(VertexId u, VertexId v) const override;

  // The answer from `source` to each vertex.
  std::vector<PathAnswer> From(VertexId source) const;

 private:
  std::vector<std::vector<std::pair<VertexId, EdgeId>>> neighbours_;
  EdgeOrder precedes_;
};

// Makes WalkingOracles, and counts them in `builds`.
PathOracleFactory WalkingOracleFactory(int& builds);

}  // namespace mst::testing

#endif  // MST_TESTS_SUPPORT_BRUTE_FORCE_H_
