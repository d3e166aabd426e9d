// A network gains links, loses one, and sees a price change.

#include <iostream>

#include "mst/dynamic/dynamic_forest.h"
#include "mst/dynamic/incremental_forest.h"

namespace {

int OnlyGrowing() {
  auto forest = mst::IncrementalForest<int>::Create(3);
  if (!forest.ok() || !forest->InsertBatch({{0, 1, 7}, {1, 2, 4}}).ok()) {
    return 1;
  }

  const auto dropped = forest->Insert(0, 2, 5);
  if (!dropped.ok()) return 1;
  if (*dropped) std::cout << "edge " << (*dropped)->id << " dropped out\n";
  std::cout << "from 0 to 1 the worst weighs " << *forest->WorstWeight(0, 1)
            << "\n";
  return 0;
}

int Changing() {
  const auto graph =
      mst::Graph<int>::Create(3, {{0, 1, 7}, {1, 2, 4}, {0, 2, 5}});
  if (!graph.ok()) return 1;
  auto network = mst::DynamicForest<int>::FromGraph(*graph);

  const auto cheaper = network.SetWeight(0, 1);
  if (!cheaper.ok()) return 1;
  std::cout << *cheaper->entered << " replaces " << *cheaper->left << "\n";

  const auto failure = network.Erase(1);
  if (!failure.ok()) return 1;
  if (failure->entered) std::cout << *failure->entered << " steps in\n";

  const mst::Snapshot<int> now = network.ForestSnapshot();
  const auto oracle = now.BuildOracle();
  if (!oracle.ok()) return 1;
  const mst::StreamEdgeId worst = now.ids[(*oracle)->Query(1, 2).edge()];
  std::cout << "from 1 to 2 the worst is edge " << worst << "\n";
  return 0;
}

}  // namespace

int main() { return OnlyGrowing() != 0 ? 1 : Changing(); }

// Output:
// edge 0 dropped out
// from 0 to 1 the worst weighs 5
// 0 replaces 2
// 2 steps in
// from 1 to 2 the worst is edge 2
