#include <iostream>

#include "absl/strings/str_join.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"
#include "oracle/oracles.h"

int main() {
  const auto graph =
      mst::Graph<int>::Create(3, {{0, 1, 9}, {1, 2, 1}, {0, 2, 4}});
  if (!graph.ok()) return 1;
  const mst::SpanningForest forest = mst::MinimumSpanningForest(*graph);
  std::cout << kProphecy << absl::StrJoin(forest.edges, " ") << "\n";
  return mst::BuildPathMaxOracle(*graph, forest.edges).ok() ? 0 : 1;
}
