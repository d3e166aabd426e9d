#ifndef MST_POINTS_INTERNAL_NEAR_KERNEL_H_
#define MST_POINTS_INTERNAL_NEAR_KERNEL_H_

#include <cstddef>

#include "mst/points/internal/kd_tree.h"

namespace mst::internal {

inline constexpr std::size_t kMaxNear = 32;

// What is known of a list of near places.
struct NearBounds {
  double floor;  // No place outside of the list has a lower raw distance.
  bool ascends;  // Whether its distances surely do, with no two equal.
};

// For each point of `leaf` in turn, writes `count` places to `near`, and their
// `bounds`. The places are the nearest but for rounding, and so mostly start
// with the point's own. Where there are too few others, its own stands for the
// rest.
void FindNear(const KdTree& tree, std::size_t leaf, std::size_t count,
              KdTree::Place* near, NearBounds* bounds);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_NEAR_KERNEL_H_
