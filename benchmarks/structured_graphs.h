// Graphs whose weights are not independent, as most real ones are not.

#ifndef MST_BENCHMARKS_STRUCTURED_GRAPHS_H_
#define MST_BENCHMARKS_STRUCTURED_GRAPHS_H_

#include <functional>
#include <string>

#include "benchmarks/generators.h"

namespace mst::generators {

using GraphVisitor =
    std::function<void(const std::string&, const Graph<float>&)>;

// Visits `shape` with weights that are tied, sorted or widely spread.
void ForEachSpreadOfWeights(const Shape& shape, const GraphVisitor& visit);

// Visits `shape` with weights that depend on the ends: the maximum and the sum
// of a number for each, and distances between points of several kinds.
void ForEachWeightOfEnds(const Shape& shape, const GraphVisitor& visit);

// Visits images of `height` rows, weighted by the differences of their shades.
void ForEachImage(VertexId height, const GraphVisitor& visit);

}  // namespace mst::generators

#endif  // MST_BENCHMARKS_STRUCTURED_GRAPHS_H_
