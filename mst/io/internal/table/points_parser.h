#ifndef MST_IO_INTERNAL_TABLE_POINTS_PARSER_H_
#define MST_IO_INTERNAL_TABLE_POINTS_PARSER_H_

#include <optional>

#include "absl/status/status.h"
#include "mst/io/internal/all_pairs.h"
#include "mst/io/internal/table/table.h"

namespace mst::io::internal {

// `table` has the head of points, and its sample is the start of `lines`.
absl::Status ParsePoints(const Table& table, std::optional<Metric> metric,
                         LineReader& lines, EdgeCollector& edges,
                         AllPairs& pairs);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_POINTS_PARSER_H_
