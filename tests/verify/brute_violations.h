#ifndef TESTS_VERIFY_BRUTE_VIOLATIONS_H_
#define TESTS_VERIFY_BRUTE_VIOLATIONS_H_

#include <ostream>
#include <vector>

#include "mst/verify/verdict.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst {

inline void PrintTo(const Violation& violation, std::ostream* out) {
  *out << violation.ToString();
}

namespace testing {

using Kind = Violation::Kind;
using Violations = std::vector<Violation>;

// For ascending ids without a cycle, by a search for each other edge.
template <typename W>
Violations BruteViolations(const Graph<W>& graph,
                           const std::vector<EdgeId>& forest) {
  std::vector<Edge<W>> edges;
  edges.reserve(forest.size());
  for (const EdgeId id : forest) edges.push_back(graph.edge(id));
  const auto tree = MakeGraph(graph.num_vertices(), edges);
  const WalkingOracle walker(tree, Objective::kMinimum);
  Violations violations;
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    const Edge<W>& edge = graph.edge(id);
    const PathAnswer path = walker.Query(edge.u, edge.v);
    if (!path.connected()) {
      violations.push_back({Kind::kNotSpanning, id});
    } else if (path.has_edge() && edge.weight < edges[path.edge()].weight) {
      violations.push_back({Kind::kBetterEdge, id, forest[path.edge()]});
    }
  }
  return violations;
}

}  // namespace testing
}  // namespace mst

#endif  // TESTS_VERIFY_BRUTE_VIOLATIONS_H_
