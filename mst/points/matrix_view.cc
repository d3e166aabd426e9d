#include "mst/points/matrix_view.h"

#include <cmath>

#include "absl/strings/str_cat.h"

namespace mst {

absl::StatusOr<MatrixView> MatrixView::Square(absl::Span<const float> entries) {
  return Check(entries, entries.size(), /*is_condensed=*/false);
}

absl::StatusOr<MatrixView> MatrixView::Square(
    absl::Span<const double> entries) {
  return Check(entries, entries.size(), /*is_condensed=*/false);
}

absl::StatusOr<MatrixView> MatrixView::Condensed(
    absl::Span<const float> entries) {
  return Check(entries, entries.size(), /*is_condensed=*/true);
}

absl::StatusOr<MatrixView> MatrixView::Condensed(
    absl::Span<const double> entries) {
  return Check(entries, entries.size(), /*is_condensed=*/true);
}

absl::StatusOr<MatrixView> MatrixView::Check(Entries entries, std::size_t count,
                                             bool is_condensed) {
  const auto real = static_cast<double>(count);
  const auto n = static_cast<std::size_t>(std::llround(
      is_condensed ? std::sqrt(2 * real + 0.25) + 0.5 : std::sqrt(real)));
  if (count != (is_condensed ? n * (n - 1) / 2 : n * n)) {
    return absl::InvalidArgumentError(absl::StrCat(
        count, " entries do not make a ", is_condensed ? "condensed" : "square",
        " matrix, which has ", is_condensed ? "n (n - 1) / 2" : "n²"));
  }
  return MatrixView(entries, static_cast<VertexId>(n), is_condensed);
}

}  // namespace mst
