// Is the tree unique? How far can a weight move? What are the clusters?

#include <iostream>
#include <vector>

#include "mst/clustering.h"
#include "mst/spanning_forest.h"
#include "mst/verify/sensitivity.h"

int main() {
  const std::vector<mst::Edge<int>> edges = {
      {0, 1, 1}, {1, 2, 3}, {0, 2, 4}, {2, 3, 2}, {3, 4, 9}};
  const auto graph = mst::GraphView<int>::Create(5, edges);
  if (!graph.ok()) return 1;

  const mst::SpanningForest forest = mst::MinimumSpanningForest(*graph);
  const auto analysis = mst::AnalyzeMinimumSpanningForest(*graph, forest.edges);
  if (!analysis.ok()) return 1;
  std::cout << (analysis->unique() ? "unique\n" : "not unique\n");
  for (const mst::EdgeId id : forest.edges) {
    if (analysis->is_bridge(id)) continue;
    const int limit = edges[analysis->replacement(id)].weight;
    std::cout << "edge " << id << " may rise to " << limit << "\n";
  }
  if (const auto swap = mst::SecondBestSwap(*graph, *analysis)) {
    std::cout << "next best: " << swap->add << " for " << swap->remove << "\n";
  }

  const auto clusters = mst::SingleLinkage(*graph).CutByCount(3);
  if (!clusters.ok()) return 1;
  for (const mst::VertexId cluster : clusters->of_vertex) std::cout << cluster;
  std::cout << "\n";
}

// Output:
// unique
// edge 0 may rise to 4
// edge 1 may rise to 4
// next best: 2 for 1
// 00112
