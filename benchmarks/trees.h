// The trees on which oracles are measured, and the pairs that they are asked.
#ifndef MST_BENCHMARKS_TREES_H_
#define MST_BENCHMARKS_TREES_H_

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "benchmarks/generators.h"

namespace mst::generators {

// In "deep-N" each vertex hangs from one of the N before it. The last three are
// the minimum spanning trees of those graphs, and keep the graph's own ids.
inline constexpr std::array kTrees = {
    "shallow", "deep-4", "deep-30",    "deep-1000", "path",
    "star",    "binary", "sparse-mst", "grid-mst",  "geometric-mst"};

// A connected tree of about `num_vertices`.
Graph<float> NamedTree(const std::string& name, VertexId num_vertices,
                       Random& random);

// The ends of random walks of 1 to 8 steps, where those differ.
std::vector<VertexPair> NearPairs(const GraphView<float>& tree,
                                  std::size_t count, Random& random);

}  // namespace mst::generators

#endif  // MST_BENCHMARKS_TREES_H_
