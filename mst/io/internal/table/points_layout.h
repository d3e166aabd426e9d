// Which rows and columns of a table are points and their coordinates.

#ifndef MST_IO_INTERNAL_TABLE_POINTS_LAYOUT_H_
#define MST_IO_INTERNAL_TABLE_POINTS_LAYOUT_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct PointsLayout {
  std::size_t first_row = 0;           // Of the sample; may be past its rows.
  std::optional<std::uint64_t> count;  // Of the points, if the file gives it.
  std::size_t width = 0;               // Of a row.
  std::optional<std::size_t> id_column;
  std::vector<std::size_t> coordinates;
  bool names_coordinates = false;  // By names such as x and y.
  bool on_globe = false;           // The latitude is first.
  std::vector<std::string> notes;  // One for each guess.
};

// Fails if an option names no column, or none is left for a coordinate.
absl::StatusOr<PointsLayout> FindPointsLayout(const TableSample& table,
                                              const ReadOptions& options);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_POINTS_LAYOUT_H_
