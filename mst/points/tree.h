// Exact minimum spanning trees of points, and of weights for all pairs.
//
// Each is the tree that the solver would find in the complete graph whose edges
// are listed as (0, 1), (0, 2), ..., (1, 2), ...: among equal weights the pair
// with the lower first vertex wins, and then that with the lower second. The
// result has just the tree's edges, in that order and with u < v. Neither
// threads nor the processor nor the method change it.

#ifndef MST_POINTS_TREE_H_
#define MST_POINTS_TREE_H_

#include <cstddef>
#include <functional>

#include "absl/status/statusor.h"
#include "mst/graph/graph.h"
#include "mst/points/matrix_view.h"
#include "mst/points/options.h"
#include "mst/points/point_view.h"

namespace mst {

// Fails with InvalidArgument, naming the point, if a coordinate is NaN or
// infinite or does not suit the metric; also if min_samples is 0 or above the
// number of points.
//
// Cost: memory in proportion to the coordinates. Time is about n log n if all
// points are spread in a few dimensions, whatever their columns, and else one
// pass over all pairs, or less. Equal points cost as one. docs/points.md lists
// the slow cases.
absl::StatusOr<Graph<double>> PointTree(const PointView& points,
                                        const PointOptions& options = {});

// The complete graph of which PointTree is the tree, for the calls that need
// every edge. Fails as PointTree does, or with OutOfRange if a graph cannot
// have so many edges. It uses neither threads nor `progress`.
//
// Cost: 16 bytes and one distance for each pair.
absl::StatusOr<Graph<double>> CompleteGraph(const PointView& points,
                                            const PointOptions& options = {});

// A forest, if entries are missing. Fails with InvalidArgument, naming the
// pair, at an entry that is NaN; also for min_samples, as above.
//
// Cost: one pass over the entries, and two more for min_samples; O(n) memory.
absl::StatusOr<Graph<double>> MatrixTree(const MatrixView& matrix,
                                         const MatrixOptions& options = {});

// Calls weight(u, v) once for each u < v, in no particular order, and from as
// many threads as the options allow. Fails as MatrixTree does, and if
// min_samples is not 1, which would take a second call.
using PairFunction = std::function<double(VertexId u, VertexId v)>;
absl::StatusOr<Graph<double>> FunctionTree(std::size_t num_vertices,
                                           const PairFunction& weight,
                                           const MatrixOptions& options = {});

}  // namespace mst

#endif  // MST_POINTS_TREE_H_
