// A directed tree, a forest under constraints, and the next best forests.

#include <iostream>

#include "mst/arborescence.h"
#include "mst/constrained_forest.h"
#include "mst/forests_in_order.h"
#include "mst/graph/total_weight.h"
#include "mst/verify/constrained_verifier.h"

int main() {
  const auto graph =
      mst::Graph<int>::Create(4, {{0, 1, 5}, {2, 1, 1}, {0, 2, 5}, {3, 2, 2}});
  if (!graph.ok()) return 1;

  const auto tree = mst::MinimumArborescence(*graph, /*root=*/0);
  if (!tree.ok()) return 1;
  for (const mst::VertexId v : tree->unreached) {
    std::cout << "no way to " << v << "\n";
  }
  std::cout << "the arcs weigh " << mst::TotalWeight(*graph, tree->edges)
            << "\n";

  mst::Constraints constraints;
  constraints.required = {2};
  constraints.forbidden = {1};
  const auto forest = mst::MinimumConstrainedForest(*graph, constraints);
  if (!forest.ok()) return 1;
  const auto verdict =
      mst::VerifyMinimumConstrainedForest(*graph, constraints, forest->edges);
  if (!verdict.ok() || !verdict->accepted()) return 1;
  std::cout << "under constraints " << mst::TotalWeight(*graph, forest->edges)
            << "\n";

  auto forests = mst::MinimumForestsInOrder(*graph);
  if (!forests.ok()) return 1;
  for (auto next = forests->Next(); next && next->is_optimal;
       next = forests->Next()) {
    std::cout << "an optimal forest starts with edge " << next->edges[0]
              << "\n";
  }
}

// Output:
// no way to 3
// the arcs weigh 6
// under constraints 12
// an optimal forest starts with edge 0
// an optimal forest starts with edge 1
