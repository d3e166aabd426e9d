// The one place that decides whether a table holds edges, a matrix or points.

#ifndef MST_IO_INTERNAL_TABLE_TABLE_KIND_H_
#define MST_IO_INTERNAL_TABLE_TABLE_KIND_H_

#include <string>

#include "absl/status/statusor.h"
#include "mst/io/internal/table/matrix_layout.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct TableKind {
  enum Kind { kEdges, kMatrix, kPoints };

  Kind kind = kEdges;
  std::string note = {};     // If another reading is plausible, with its flag.
  MatrixLayout matrix = {};  // For kMatrix.
};

// Obeys `options`. Fails where the evidence is against edges, and yet for no
// other reading.
absl::StatusOr<TableKind> DecideTableKind(const TableSample& table,
                                          const ReadOptions& options,
                                          bool is_forest);

// kEdgeList, kCsv or kTsv.
Format EdgeFormatOf(char delimiter);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_TABLE_KIND_H_
