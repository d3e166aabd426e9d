// Awkward sets of points, and the slow twin of their trees.

#ifndef MST_TESTS_MST_POINTS_CLOUDS_H_
#define MST_TESTS_MST_POINTS_CLOUDS_H_

#include <cstddef>
#include <string>
#include <tuple>
#include <vector>

#include "mst/graph/graph.h"
#include "mst/points/options.h"

namespace mst::testing {

struct Cloud {
  std::size_t size() const { return coordinates.size() / dimensions; }

  std::string name;
  std::size_t dimensions;
  std::vector<double> coordinates;
};

// Gaussian points, blobs, duplicates, a lattice, a line, a curved sheet, a
// circle, a tight cloud far from the origin, and scales from 10^-200 to 10^200.
std::vector<Cloud> AwkwardClouds(std::size_t size, std::size_t dimensions);

// The complete graph, by the formulas in the comments of Metric.
Graph<double> AllPairs(const Cloud& cloud, const PointOptions& options);

// With each weight replaced by its mutual reachability.
Graph<double> Reachabilities(const Graph<double>& pairs,
                             std::size_t min_samples);

using Triples = std::vector<std::tuple<VertexId, VertexId, double>>;

Triples TriplesOf(const Graph<double>& graph);
Triples TreeOf(const Graph<double>& pairs,
               Objective objective = Objective::kMinimum);

}  // namespace mst::testing

#endif  // MST_TESTS_MST_POINTS_CLOUDS_H_
