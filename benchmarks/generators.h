// Seeded graphs and trees, for benchmarks and tests.

#ifndef MST_BENCHMARKS_GENERATORS_H_
#define MST_BENCHMARKS_GENERATORS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

#include "mst/base/random.h"
#include "mst/graph/graph.h"

namespace mst::generators {

using internal::Random;

// A graph without weights.
struct Shape {
  VertexId num_vertices = 0;
  std::vector<VertexPair> edges;
};

enum class TreeKind {
  kShallow,  // A vertex's parent is any earlier vertex.
  kDeep,     // It is one of the 16 vertices before it.
  kPath,
  kStar,
  kCaterpillar,
  kBinary,
  kForest,  // Like kDeep, with a tenth of the edges missing.
};

inline constexpr std::array<TreeKind, 7> kAllTreeKinds = {
    TreeKind::kShallow, TreeKind::kDeep,        TreeKind::kPath,
    TreeKind::kStar,    TreeKind::kCaterpillar, TreeKind::kBinary,
    TreeKind::kForest};

std::string Name(TreeKind kind);

// Each edge is {child, parent}, and parents have lower ids.
Shape Tree(TreeKind kind, VertexId num_vertices, Random& random);

// Renames the vertices, and reorders and turns the edges, all at random.
Shape Shuffled(Shape shape, Random& random);

// Both ends of each edge are uniform, so there are loops and parallel edges.
Shape RandomGraph(VertexId num_vertices, std::size_t num_edges, Random& random);

Shape CompleteGraph(VertexId num_vertices);
Shape Grid(VertexId side);

// A grid that keeps each edge with the chance 0.62, and so has about as many
// edges a vertex as a road network.
Shape Road(VertexId side, Random& random);

// The pixels of an image, row by row, each joined to its 8 neighbours.
Shape Pixels(VertexId width, VertexId height);

// R-MAT with the probabilities .57, .19, .19 and .05, on 2^scale vertices.
Shape Rmat(int scale, std::size_t num_edges, Random& random);

// Random graphs on `num_components` equal sets of vertices, shuffled together.
Shape ManyComponents(VertexId num_vertices, std::size_t num_edges,
                     VertexId num_components, Random& random);

// Random points in a square, joined where they are close, weighted by distance.
// Vertices are numbered cell by cell, as in a road network.
Graph<float> Geometric(VertexId num_vertices, std::size_t about_num_edges,
                       Random& random);

// Edge i has the weight weight_of(i).
template <typename WeightOf>
auto WithWeights(const Shape& shape, WeightOf weight_of) {
  using W = decltype(weight_of(std::size_t{0}));
  std::vector<Edge<W>> edges;
  edges.reserve(shape.edges.size());
  for (const VertexPair& ends : shape.edges) {
    edges.push_back({ends.u, ends.v, weight_of(edges.size())});
  }
  return Graph<W>::Create(shape.num_vertices, std::move(edges)).value();
}

// The edge between u and v has the weight combine(values[u], values[v]).
template <typename Value, typename Combine>
auto WithWeightsOfEnds(const Shape& shape, const std::vector<Value>& values,
                       Combine combine) {
  return WithWeights(shape, [&](std::size_t i) {
    return combine(values[shape.edges[i].u], values[shape.edges[i].v]);
  });
}

// Uniform in (0, 1], or over all non-negative integers of the type.
template <typename W>
Graph<W> WithUniformWeights(const Shape& shape, Random& random) {
  return WithWeights(shape, [&random](std::size_t) {
    if constexpr (std::is_floating_point_v<W>) {
      return static_cast<W>(random.Fraction());
    } else {
      return static_cast<W>(random.Next() >> (65 - 8 * sizeof(W)));
    }
  });
}

}  // namespace mst::generators

#endif  // MST_BENCHMARKS_GENERATORS_H_
