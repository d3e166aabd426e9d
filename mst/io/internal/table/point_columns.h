// Which columns of a table name the points, and which are their coordinates.

#ifndef MST_IO_INTERNAL_TABLE_POINT_COLUMNS_H_
#define MST_IO_INTERNAL_TABLE_POINT_COLUMNS_H_

#include <optional>

#include "absl/status/statusor.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/table/table.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct PointColumns {
  Place id;
  Columns coordinates;
  bool on_globe = false;  // The latitude is first.
  Choice choice;          // Without the flag for `id`.
};

// Fails if an option names no column, or none is left for a coordinate.
absl::StatusOr<PointColumns> ChoosePointColumns(const Table& table,
                                                std::optional<Metric> metric,
                                                const ReadOptions& options);

// The columns with the headings of a latitude and a longitude, or else of x, y
// and perhaps z. Empty if there are none.
Columns FindAxes(const Table& table);

// The columns that would be loci, if the rows are allele profiles.
Columns FindLoci(const Table& table);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_POINT_COLUMNS_H_
