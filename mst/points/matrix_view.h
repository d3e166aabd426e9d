#ifndef MST_POINTS_MATRIX_VIEW_H_
#define MST_POINTS_MATRIX_VIEW_H_

#include <cassert>
#include <cstddef>
#include <variant>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"

namespace mst {

// The caller's weights for all pairs of vertices. They must outlive the view
// and not change. Cheap to copy.
class MatrixView {
 public:
  using Entries =
      std::variant<absl::Span<const float>, absl::Span<const double>>;

  // Row after row. MatrixOptions::triangles says which entries are read. Fails
  // with InvalidArgument unless their number is a square.
  static absl::StatusOr<MatrixView> Square(absl::Span<const float> entries);
  static absl::StatusOr<MatrixView> Square(absl::Span<const double> entries);

  // Only the entries above the diagonal, as SciPy's pdist gives them. Fails
  // with InvalidArgument unless there are n (n - 1) / 2. None make one vertex.
  static absl::StatusOr<MatrixView> Condensed(absl::Span<const float> entries);
  static absl::StatusOr<MatrixView> Condensed(absl::Span<const double> entries);

  VertexId size() const { return size_; }
  bool is_condensed() const { return is_condensed_; }
  const Entries& entries() const { return entries_; }

  // The index of the entry for u < v. Those of one `u` are side by side.
  std::size_t IndexOf(std::size_t u, std::size_t v) const {
    return u * size_ + v - (is_condensed_ ? (u + 1) * (u + 2) / 2 : 0);
  }

  // Requires u < v < size().
  double at(VertexId u, VertexId v) const {
    assert(u < v && v < size());
    return std::visit([&](auto all) -> double { return all[IndexOf(u, v)]; },
                      entries_);
  }

 private:
  MatrixView(Entries entries, VertexId size, bool is_condensed)
      : entries_(entries), size_(size), is_condensed_(is_condensed) {}

  static absl::StatusOr<MatrixView> Check(Entries entries, std::size_t count,
                                          bool is_condensed);

  Entries entries_;
  VertexId size_;
  bool is_condensed_;
};

}  // namespace mst

#endif  // MST_POINTS_MATRIX_VIEW_H_
