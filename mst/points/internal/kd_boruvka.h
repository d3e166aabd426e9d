#ifndef MST_POINTS_INTERNAL_KD_BORUVKA_H_
#define MST_POINTS_INTERNAL_KD_BORUVKA_H_

#include <optional>
#include <vector>

#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/links.h"
#include "mst/points/internal/near_lists.h"
#include "mst/points/internal/progress.h"

namespace mst::internal {

// Borůvka's algorithm on all pairs of the tree's points. Reorders the lists.
// The links are in the order of their ends.
std::vector<Link> KdBoruvka(const KdTree& tree, NearLists& lists,
                            Progress& progress);

// Takes Borůvka's steps on `forest` alone. It is optimal if no component ever
// has a pair that is lighter than the link it picks there; else this returns
// such a pair.
std::optional<Link> KdFindBetterPair(const KdTree& tree, NearLists& lists,
                                     std::vector<Link> forest,
                                     Progress& progress);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_KD_BORUVKA_H_
