#ifndef MST_IO_INTERNAL_TABLE_POINTS_PARSER_H_
#define MST_IO_INTERNAL_TABLE_POINTS_PARSER_H_

#include "absl/status/status.h"
#include "mst/io/internal/all_pairs.h"
#include "mst/io/internal/table/table_sample.h"

namespace mst::io::internal {

// `table` is the start of `lines`.
absl::Status ParsePoints(const TableSample& table, LineReader& lines,
                         EdgeCollector& edges, AllPairs& pairs);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_POINTS_PARSER_H_
