// A directed tree, a forest under constraints, and the next best forests.

#include <iostream>

#include "mst/arborescence.h"
#include "mst/constrained_forest.h"
#include "mst/forests_in_order.h"
#include "mst/graph/total_weight.h"
#include "mst/verify/arborescence_verifier.h"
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

  mst::ArborescenceOptions options;
  options.single_child = true;
  const auto parse = mst::MinimumArborescence(*graph, /*root=*/0, options);
  if (!parse.ok()) return 1;
  const auto heads = mst::Parents(*graph, parse->edges);
  if (!heads.ok()) return 1;
  std::cout << "the parent of 1 is " << (*heads)[1] << "\n";

  const auto check = mst::VerifyMinimumArborescence(*graph, {0, 2}, /*root=*/0);
  if (!check.ok()) return 1;
  if (!check->accepted()) std::cout << check->witness().ToString() << "\n";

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
// the parent of 1 is 2
// arc 1 should replace arc 0
// under constraints 12
// an optimal forest starts with edge 0
// an optimal forest starts with edge 1
