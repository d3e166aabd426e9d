#ifndef MST_POINTS_INTERNAL_BLOCKS_H_
#define MST_POINTS_INTERNAL_BLOCKS_H_

#include <algorithm>
#include <cstddef>
#include <vector>

#include "mst/base/parallel.h"
#include "mst/points/internal/point_set.h"

namespace mst::internal {

// A PointSet cut into blocks of successive places, each within a ball.
class Blocks {
 public:
  // `points` must outlive the blocks.
  Blocks(const PointSet& points, const Parallelism& parallelism);

  // A block of floats fits in the second-level cache, in most dimensions.
  static std::size_t SizeFor(const PointSet& points) {
    return points.dimensions() <= 16   ? 1024
           : points.dimensions() <= 32 ? 512
                                       : 256;
  }
  static std::size_t CountFor(const PointSet& points) {
    return (points.size() + SizeFor(points) - 1) / SizeFor(points);
  }
  static Range PlacesOf(const PointSet& points, std::size_t block) {
    const std::size_t begin = block * SizeFor(points);
    return {begin,
            std::min<std::size_t>(begin + SizeFor(points), points.size())};
  }

  std::size_t size() const { return balls_.size(); }
  Range operator[](std::size_t block) const { return PlacesOf(points_, block); }
  VertexId least_id(std::size_t block) const { return balls_[block].least_id; }

  // Whether every pair from the two has a raw distance above `raw`.
  bool AreApart(std::size_t a, std::size_t b, double raw) const;

 private:
  struct Ball {
    std::vector<double> centre;
    double radius = 0;
    VertexId least_id = kNoVertex;
  };

  Ball BallOf(Range places) const;

  const PointSet& points_;
  std::vector<Ball> balls_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_BLOCKS_H_
