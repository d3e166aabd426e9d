#include "benchmarks/trees.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>

#include "absl/strings/match.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/spanning_forest.h"

namespace mst::generators {
namespace {

Shape DeepTree(VertexId num_vertices, VertexId reach, Random& random) {
  Shape tree = {num_vertices, {}};
  for (VertexId v = 1; v < num_vertices; ++v) {
    tree.edges.push_back({v, v - 1 - random.Below(std::min(v, reach))});
  }
  return tree;
}

// The baselines take one tree, so each of the few small components is hung from
// the vertex before it, by an edge heavier than all others.
Graph<float> MinimumTree(const Graph<float>& graph, Random& random) {
  std::vector<Edge<float>> edges;
  DisjointSets trees(graph.num_vertices());
  for (const EdgeId id : MinimumSpanningForest(graph).edges) {
    edges.push_back(graph.edge(id));
    trees.Union(edges.back().u, edges.back().v);
  }
  for (VertexId v = 1; v < graph.num_vertices(); ++v) {
    if (trees.Union(v - 1, v)) {
      edges.push_back({v - 1, v, static_cast<float>(1 + random.Fraction())});
    }
  }
  return Graph<float>::Create(graph.num_vertices(), std::move(edges)).value();
}

}  // namespace

Graph<float> NamedTree(const std::string& name, VertexId num_vertices,
                       Random& random) {
  const auto weighted = [&random](const Shape& shape) {
    return WithUniformWeights<float>(shape, random);
  };
  const std::size_t num_edges = std::size_t{4} * num_vertices;
  if (name == "sparse-mst") {
    return MinimumTree(weighted(RandomGraph(num_vertices, num_edges, random)),
                       random);
  }
  if (name == "grid-mst") {
    const auto side = static_cast<VertexId>(std::sqrt(num_vertices));
    return MinimumTree(weighted(Grid(side)), random);
  }
  if (name == "geometric-mst") {
    return MinimumTree(Geometric(num_vertices, num_edges, random), random);
  }
  if (absl::StartsWith(name, "deep-")) {
    const auto reach = static_cast<VertexId>(std::stoul(name.substr(5)));
    return weighted(Shuffled(DeepTree(num_vertices, reach, random), random));
  }
  const TreeKind kind =
      *std::find_if(kAllTreeKinds.begin(), kAllTreeKinds.end(),
                    [&name](TreeKind other) { return Name(other) == name; });
  return weighted(Shuffled(Tree(kind, num_vertices, random), random));
}

std::vector<VertexPair> NearPairs(const GraphView<float>& tree,
                                  std::size_t count, Random& random) {
  std::vector<std::uint32_t> starts(std::size_t{tree.num_vertices()} + 1);
  for (const Edge<float>& edge : tree.edges()) {
    ++starts[edge.u];
    ++starts[edge.v];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<VertexId> neighbours(starts.back());
  for (const Edge<float>& edge : tree.edges()) {
    neighbours[--starts[edge.u]] = edge.v;
    neighbours[--starts[edge.v]] = edge.u;
  }
  std::vector<VertexPair> pairs;
  while (pairs.size() < count) {
    const VertexId u = random.Below(tree.num_vertices());
    VertexId before = u;
    VertexId v = u;
    for (std::uint32_t steps = 1 + random.Below(8); steps > 0; --steps) {
      const VertexId* const choices = &neighbours[starts[v]];
      const std::uint32_t degree = starts[v + 1] - starts[v];
      std::size_t next = random.Below(degree);
      // Only a leaf turns back.
      if (choices[next] == before) next = (next + 1) % degree;
      before = std::exchange(v, choices[next]);
    }
    if (u != v) pairs.push_back({u, v});
  }
  return pairs;
}

}  // namespace mst::generators
