// The most bandwidth that one route between two hosts can have, and that route.

#include <iostream>
#include <vector>

#include "mst/bottleneck.h"

int main() {
  const std::vector<mst::Edge<int>> links = {
      {0, 1, 6}, {1, 2, 8}, {0, 2, 3}, {2, 3, 5}};
  const auto network = mst::GraphView<int>::Create(5, links);
  if (!network.ok()) return 1;

  const mst::BottleneckOracle widest = mst::BuildWidestPathOracle(*network);
  for (const mst::VertexId host : {2U, 3U, 4U}) {
    const mst::PathAnswer answer = widest.Query(0, host);
    if (!answer.connected()) continue;
    std::cout << "to " << host << ": " << links[answer.edge()].weight << " by";
    for (const mst::EdgeId id : widest.Path(0, host)) std::cout << " " << id;
    std::cout << "\n";
  }
}

// Output:
// to 2: 6 by 0 1
// to 3: 5 by 0 1 3
