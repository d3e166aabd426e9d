// A forest as the Cartesian oracle sees it, for holding all pairs against it.
//
// The vertices are lined up so that the worst edge between any two is the worst
// of the *gaps* between them in the line. So one range of the line bounds all
// pairs of two sets of vertices at once.

#ifndef MST_POINTS_INTERNAL_TREE_LINE_H_
#define MST_POINTS_INTERNAL_TREE_LINE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "mst/base/range_maximum.h"
#include "mst/points/internal/links.h"

namespace mst::internal {

class TreeLine {
 public:
  // A link's index among those of the forest, best first. One more, which every
  // link precedes, stands between two trees.
  using Gap = std::uint32_t;

  enum class Ties { kByEnds, kLose };

  TreeLine(VertexId num_vertices, std::vector<Link> forest, Ties ties);

  std::size_t size() const { return positions_.size(); }
  std::size_t position(VertexId v) const { return positions_[v]; }

  Gap gap_after(std::size_t position) const { return gaps_[position]; }

  // For two different positions.
  Gap WorstBetween(std::size_t p, std::size_t q) const {
    return maxima_.Maximum(std::min(p, q), std::max(p, q));
  }

  // Where ties lose, its ends are 0.
  const Link& link(Gap gap) const { return links_[gap]; }
  std::size_t num_links() const { return links_.size(); }

  // Whether `pair`, between those positions, would improve the forest.
  bool IsImprovedBy(const Link& pair, std::size_t p, std::size_t q) const {
    return Precedes(pair, link(WorstBetween(p, q)));
  }

 private:
  std::vector<Link> links_;
  std::vector<VertexId> positions_;
  std::vector<Gap> gaps_;
  RangeMaximum<Gap> maxima_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_TREE_LINE_H_
