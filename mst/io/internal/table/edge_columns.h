// Which columns of a table hold the ends and the weight.

#ifndef MST_IO_INTERNAL_TABLE_EDGE_COLUMNS_H_
#define MST_IO_INTERNAL_TABLE_EDGE_COLUMNS_H_

#include <cstddef>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/table/table.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct EdgeColumns {
  std::size_t source = 0;
  std::size_t target = 1;
  Place weight;
  bool names_ends = false;  // Whether they were found by their headings.
  bool names_weight = false;
  bool has_loose_ends = false;  // By headings that points or a matrix may have.
  std::vector<Choice> choices;
};

absl::StatusOr<EdgeColumns> ChooseEdgeColumns(const Table& table,
                                              const ReadOptions& options);

// The same where only the headings are known.
absl::StatusOr<EdgeColumns> ChooseEdgeColumns(const Names& names,
                                              const ReadOptions& options);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_EDGE_COLUMNS_H_
