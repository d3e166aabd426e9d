// Chooses between the k-d tree and the pass over all pairs, from the points
// themselves.

#ifndef MST_POINTS_INTERNAL_CHOICE_H_
#define MST_POINTS_INTERNAL_CHOICE_H_

#include <cstddef>
#include <optional>

#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/point_set.h"
#include "mst/points/internal/progress.h"

namespace mst::internal {

// Returns a k-d tree that has taken `points`, if searches from a sample of its
// leaves show it to be the cheaper method. Otherwise leaves `points` as they
// were. Requires their ids to be 0 to n - 1.
std::optional<KdTree> KdTreeIfCheaper(PointSet& points, std::size_t min_samples,
                                      Progress& progress);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_CHOICE_H_
