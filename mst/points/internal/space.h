#ifndef MST_POINTS_INTERNAL_SPACE_H_
#define MST_POINTS_INTERNAL_SPACE_H_

#include <optional>
#include <vector>

#include "mst/points/internal/links.h"
#include "mst/points/internal/point_set.h"

namespace mst::internal {

// Points with their core distances, arranged for one method of search. Their
// ids are 0 to n - 1.
class Space {
 public:
  virtual ~Space() = default;

  virtual const PointSet& points() const = 0;

  // In the order of their ends. Call this or the next, and only once.
  virtual std::vector<Link> MinimumTree() = 0;

  // A pair that would improve `forest`, if any would. Which one does not depend
  // on the threads.
  virtual std::optional<Link> FindBetterPair(std::vector<Link> forest) = 0;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_SPACE_H_
