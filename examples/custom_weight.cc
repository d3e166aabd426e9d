// A weight needs an order and nothing else: no zero, no infinity, no sum.

#include <iostream>
#include <string>
#include <tuple>

#include "mst/spanning_forest.h"

namespace {

struct Route {
  int border_crossings;
  double hours;
  std::string carrier;
};

struct FewerCrossingsThenFaster {
  bool operator()(const Route& a, const Route& b) const {
    return std::tie(a.border_crossings, a.hours) <
           std::tie(b.border_crossings, b.hours);
  }
};

}  // namespace

int main() {
  const auto graph = mst::Graph<Route, FewerCrossingsThenFaster>::Create(
      3, {{0, 1, {1, 0.5, "air"}},
          {0, 1, {0, 9.0, "rail"}},
          {1, 2, {0, 2.0, "road"}}});
  if (!graph.ok()) return 1;
  for (const mst::EdgeId id : mst::MinimumSpanningForest(*graph).edges) {
    std::cout << graph->edge(id).weight.carrier << "\n";
  }
}

// Output:
// rail
// road
