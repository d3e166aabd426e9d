#ifndef MST_POINTS_INTERNAL_LINE_PASS_H_
#define MST_POINTS_INTERNAL_LINE_PASS_H_

#include "mst/points/internal/links.h"
#include "mst/points/internal/point_set.h"
#include "mst/points/internal/progress.h"
#include "mst/points/internal/tree_line.h"

namespace mst::internal {

// Holds all pairs against a forest, and gives `found` those that would improve
// it. `points` are in the order of `line`. The pass is `share` of the work
// left.
void PassOverPairs(const PointSet& points, const TreeLine& line,
                   Collector& found, Progress& progress, double share);

// The points in that order.
PointSet InOrderOf(const TreeLine& line, const PointSet& points,
                   const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_LINE_PASS_H_
