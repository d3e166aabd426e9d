// A weight that stands for a number is as fast as that number.

#include <iostream>
#include <string>

#include "mst/spanning_forest.h"

namespace {

struct Road {
  std::string name;
  double length;
};

}  // namespace

int main() {
  const mst::OrderBy by_length(&Road::length);
  const auto graph = mst::Graph<Road, decltype(by_length)>::Create(
      3, {{0, 1, {"A1", 12.5}}, {1, 2, {"B7", 3}}, {0, 2, {"M4", 8}}},
      by_length);
  if (!graph.ok()) return 1;
  for (const mst::EdgeId id : mst::MinimumSpanningForest(*graph).edges) {
    std::cout << graph->edge(id).weight.name << "\n";
  }
}

// Output:
// B7
// M4
