// The method for points that are spread in few dimensions: a k-d tree.

#ifndef MST_POINTS_INTERNAL_KD_SPACE_H_
#define MST_POINTS_INTERNAL_KD_SPACE_H_

#include <cstddef>
#include <memory>

#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/progress.h"
#include "mst/points/internal/space.h"

namespace mst::internal {

std::unique_ptr<Space> MakeKdSpace(KdTree tree, std::size_t min_samples,
                                   Progress& progress);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_KD_SPACE_H_
