#ifndef MST_POINTS_INTERNAL_SPACE_H_
#define MST_POINTS_INTERNAL_SPACE_H_

#include <vector>

#include "mst/points/internal/links.h"
#include "mst/points/internal/point_set.h"
#include "mst/points/internal/tree_line.h"

namespace mst::internal {

// Points with their core distances, arranged for one method of search.
class Space {
 public:
  virtual ~Space() = default;

  virtual const PointSet& points() const = 0;

  // In the order of their ends. Call this or the next, and only once.
  virtual std::vector<Link> MinimumTree() = 0;

  // Gives `found` some pairs that would improve the forest of `line`, if any
  // would.
  virtual void FindBetterPairs(const TreeLine& line, Collector& found) = 0;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_SPACE_H_
