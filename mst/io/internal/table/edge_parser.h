// One edge a row.

#ifndef MST_IO_INTERNAL_TABLE_EDGE_PARSER_H_
#define MST_IO_INTERNAL_TABLE_EDGE_PARSER_H_

#include "absl/status/status.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/internal/table/table.h"

namespace mst::io::internal {

// The sample of `table` is the start of `lines`.
absl::Status ParseEdgeTable(const Table& table, LineReader& lines,
                            EdgeCollector& edges);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_EDGE_PARSER_H_
