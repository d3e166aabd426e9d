// A spanning forest, its verification, and a path query.

#include <iostream>
#include <vector>

#include "mst/graph/graph.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"

int main() {
  const std::vector<mst::Edge<float>> edges = {
      {0, 1, 2.5}, {1, 2, 1}, {0, 2, 4}};
  const auto graph = mst::GraphView<float>::Create(3, edges);  // No copy.
  if (!graph.ok()) return 1;

  const mst::SpanningForest forest = mst::MinimumSpanningForest(*graph);
  const auto verdict = mst::VerifyMinimumSpanningForest(*graph, forest.edges);
  if (!verdict.ok()) return 1;
  const auto oracle = mst::BuildPathMaxOracle(*graph, forest.edges);
  if (!oracle.ok()) return 1;
  const mst::EdgeId heaviest = (*oracle)->Query(0, 2).edge();

  for (const mst::EdgeId id : forest.edges) std::cout << "edge " << id << "\n";
  std::cout << (verdict->accepted() ? "accepted\n" : "rejected\n");
  std::cout << "heaviest from 0 to 2: " << edges[heaviest].weight << "\n";
}

// Output:
// edge 0
// edge 1
// accepted
// heaviest from 0 to 2: 2.5
