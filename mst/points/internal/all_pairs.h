// The method for many dimensions: one pass over all pairs.
//
// As in Karger-Klein-Tarjan, a sample comes first. Its tree, with every other
// point hung from its nearest in the sample, is a *rough* tree. Only about
// twenty pairs a point are expected to improve on that, and the pass finds
// them. It has the points in the rough tree's line, where those that are near
// lie together.

#ifndef MST_POINTS_INTERNAL_ALL_PAIRS_H_
#define MST_POINTS_INTERNAL_ALL_PAIRS_H_

#include <cstddef>
#include <memory>

#include "mst/points/internal/progress.h"
#include "mst/points/internal/space.h"

namespace mst::internal {

std::unique_ptr<Space> MakeAllPairsSpace(PointSet points,
                                         std::size_t min_samples,
                                         Progress& progress);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_ALL_PAIRS_H_
