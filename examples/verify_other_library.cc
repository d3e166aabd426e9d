// Checks the tree that another library returned, on your own edge structs.

#include <iostream>
#include <vector>

#include "mst/graph/conversions.h"
#include "mst/verify/verifier.h"

namespace {

struct Cable {
  int from;
  int to;
  double cost;
};

}  // namespace

int main() {
  const std::vector<Cable> cables = {
      {0, 1, 2}, {1, 2, 7}, {2, 3, 3}, {0, 3, 4}};
  const std::vector<mst::EdgeId> their_tree = {0, 1, 2};  // Indices of cables.

  const auto graph =
      mst::GraphFromRange(4, cables, &Cable::from, &Cable::to, &Cable::cost);
  if (!graph.ok()) return 1;
  const auto verdict = mst::VerifyMinimumSpanningForest(*graph, their_tree);
  if (!verdict.ok()) return 1;
  if (!verdict->accepted()) std::cout << verdict->witness().ToString() << "\n";
}

// Output:
// edge 3 should replace edge 1
