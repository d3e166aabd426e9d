// Settles which of the two entries of each pair of a square matrix counts.

#ifndef MST_POINTS_INTERNAL_TRIANGLES_H_
#define MST_POINTS_INTERNAL_TRIANGLES_H_

#include <variant>
#include <vector>

#include "mst/points/internal/progress.h"
#include "mst/points/matrix_view.h"
#include "mst/points/options.h"

namespace mst::internal {

// A matrix whose entries above the diagonal are the weights that the options
// ask for. It is the caller's own matrix unless the lower triangle counts.
class FoldedMatrix {
 public:
  // Sets the options' note. The entries of `matrix` must outlive this.
  FoldedMatrix(const MatrixView& matrix, const MatrixOptions& options,
               Progress& progress);
  FoldedMatrix(const FoldedMatrix&) = delete;
  FoldedMatrix& operator=(const FoldedMatrix&) = delete;

  const MatrixView& view() const { return view_; }

 private:
  std::variant<std::vector<float>, std::vector<double>> copy_;
  MatrixView view_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_TRIANGLES_H_
