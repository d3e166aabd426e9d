#ifndef MST_POINTS_POINT_VIEW_H_
#define MST_POINTS_POINT_VIEW_H_

#include <cstddef>
#include <cstdint>
#include <variant>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"

namespace mst {

// The caller's points, one after another, each with `dimensions` coordinates.
// They must outlive the view and not change. Cheap to copy.
class PointView {
 public:
  using Coordinates =
      std::variant<absl::Span<const float>, absl::Span<const double>,
                   absl::Span<const std::int32_t>>;

  // Fails with InvalidArgument unless the coordinates make whole points of one
  // dimension or more, and with OutOfRange beyond kMaxVertices. What a
  // coordinate may be depends on the metric, and is checked with that.
  static absl::StatusOr<PointView> Create(absl::Span<const float> coordinates,
                                          std::size_t dimensions);
  static absl::StatusOr<PointView> Create(absl::Span<const double> coordinates,
                                          std::size_t dimensions);
  static absl::StatusOr<PointView> Create(
      absl::Span<const std::int32_t> coordinates, std::size_t dimensions);

  VertexId size() const { return size_; }
  std::size_t dimensions() const { return dimensions_; }
  const Coordinates& coordinates() const { return coordinates_; }

 private:
  PointView(Coordinates coordinates, VertexId size, std::size_t dimensions)
      : coordinates_(coordinates), size_(size), dimensions_(dimensions) {}

  static absl::StatusOr<PointView> Check(Coordinates coordinates,
                                         std::size_t count,
                                         std::size_t dimensions);

  Coordinates coordinates_;
  VertexId size_;
  std::size_t dimensions_;
};

}  // namespace mst

#endif  // MST_POINTS_POINT_VIEW_H_
