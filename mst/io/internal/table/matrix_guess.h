// Finds how a table would best be read as a matrix, and how well that fits.

#ifndef MST_IO_INTERNAL_TABLE_MATRIX_GUESS_H_
#define MST_IO_INTERNAL_TABLE_MATRIX_GUESS_H_

#include <cstddef>

#include "mst/io/internal/table/matrix_layout.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

// What the sample shows if it is read so.
struct MatrixEvidence {
  std::size_t rows = 0;  // That fit, from the first on.
  bool fits = false;     // All do, and are enough.
  // Rows and columns have the same names, other than 0, 1, 2.
  bool has_labels = false;
  bool has_one_order = false;  // Their names or numbers are in the same order.
  bool has_blank_diagonal = false;  // Zeros or gaps.
  bool has_even_diagonal = false;   // Any one value.
  bool is_symmetric = false;
  bool has_one_triangle = false;   // The other is all gaps.
  std::size_t filled_entries = 0;  // Off the diagonal, among the first rows.
};

struct MatrixGuess {
  MatrixLayout layout;
  MatrixEvidence evidence;
};

// The layout with the strongest evidence, however weak that is. Without any
// evidence if `options` name another format.
MatrixGuess GuessMatrix(const TableSample& sample, const ReadOptions& options);

// Whether the evidence is enough to tell the matrix from a few edges.
bool LooksLikeMatrix(const MatrixGuess& guess, bool is_forest);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_MATRIX_GUESS_H_
