// Edges pass in batches, and only a few for each vertex are ever held.

#include <iostream>
#include <vector>

#include "mst/streaming.h"

int main() {
  const std::vector<std::vector<mst::Edge<int>>> batches = {
      {{0, 1, 9}, {1, 2, 2}, {2, 3, 6}}, {{0, 3, 7}}};

  auto builder = mst::StreamingForestBuilder<int>::Create(4);
  if (!builder.ok()) return 1;
  for (const auto& batch : batches) {
    if (!builder->Add(batch).ok()) return 1;
  }
  for (const mst::NumberedEdge<int>& edge : builder->Forest()) {
    std::cout << "edge " << edge.id << " weighs " << edge.weight << "\n";
  }
}

// Output:
// edge 1 weighs 2
// edge 2 weighs 6
// edge 3 weighs 7
