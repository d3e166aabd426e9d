// What stands above the first edge of a table: a title, the names of the
// columns, counts.

#ifndef MST_IO_INTERNAL_TABLE_PREAMBLE_H_
#define MST_IO_INTERNAL_TABLE_PREAMBLE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "mst/io/internal/table/table_sample.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct Preamble {
  std::size_t first_edge = 0;  // Among the sample's rows; may be past them.

  std::vector<std::string> names;  // Empty without a header.
  std::uint64_t names_line = 0;

  std::optional<std::uint64_t> num_vertices;
  std::optional<std::uint64_t> num_edges;
  std::uint64_t counts_line = 0;

  std::vector<std::string> notes;  // One for each guess.
};

// In a forest, a first row that could be counts or an edge is an edge.
Preamble FindPreamble(const TableSample& table, const ReadOptions& options,
                      bool is_forest);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_PREAMBLE_H_
