#ifndef MST_IO_INTERNAL_TABLE_MATRIX_PARSER_H_
#define MST_IO_INTERNAL_TABLE_MATRIX_PARSER_H_

#include <vector>

#include "absl/status/status.h"
#include "mst/io/internal/all_pairs.h"
#include "mst/io/internal/table/matrix_layout.h"

namespace mst::io::internal {

// The head of `layout` is at the start of `lines`.
absl::Status ParseMatrix(const MatrixLayout& layout, char delimiter,
                         LineReader& lines, EdgeCollector& edges,
                         AllPairs& pairs);

// The square matrix of `values`, which are the rows of `layout` one after
// another.
std::vector<double> ToSquare(std::vector<double> values,
                             const MatrixLayout& layout);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_MATRIX_PARSER_H_
