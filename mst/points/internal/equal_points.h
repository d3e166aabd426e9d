// Lets equal points cost as one.
//
// The equal points of a *group* are searched as their first, which counts for
// all of them in the core distances. Every other point of a group is a leaf of
// the tree, since each of its pairs has a twin at the first point that wins the
// tie.

#ifndef MST_POINTS_INTERNAL_EQUAL_POINTS_H_
#define MST_POINTS_INTERNAL_EQUAL_POINTS_H_

#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/parallelism.h"
#include "mst/points/internal/links.h"
#include "mst/points/internal/point_set.h"
#include "mst/points/internal/space.h"

namespace mst::internal {

// Takes and gives the caller's ids. Each `space` is on the points that the
// constructor has left.
class EqualPoints {
 public:
  // Leaves one of `points` for each group, with the group's number for its id.
  // The groups are numbered in the order of their first points.
  EqualPoints(PointSet& points, const Parallelism& parallelism);

  // A pair of equal points weighs their core distance.
  std::vector<Link> Weigh(const Space& space,
                          absl::Span<const VertexPair> pairs) const;

  // Like the two functions of Space, but for all of the caller's points.
  std::vector<Link> MinimumTree(Space& space) const;
  std::optional<Link> FindBetterPair(Space& space,
                                     absl::Span<const Link> forest) const;

 private:
  bool all_differ() const { return firsts_.size() == groups_.size(); }

  Link BetweenFirsts(const Link& link) const {
    return {firsts_[link.u], firsts_[link.v], link.weight};
  }

  std::optional<Link> FindSplitGroup(absl::Span<const VertexId> pieces,
                                     absl::Span<const double> cores,
                                     absl::Span<const Link> forest) const;

  const Parallelism& parallelism_;
  Buffer<VertexId> groups_;      // By id.
  HugeVector<VertexId> firsts_;  // By group.
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_EQUAL_POINTS_H_
