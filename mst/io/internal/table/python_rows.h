// Tables as Python prints them: tuples or lists, one on each line or all in one
// list; NumPy's arrays; and SciPy's sparse matrices, with "(0, 1) 4.0" on a
// line.

#ifndef MST_IO_INTERNAL_TABLE_PYTHON_ROWS_H_
#define MST_IO_INTERNAL_TABLE_PYTHON_ROWS_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/internal/text/line_reader.h"

namespace mst::io::internal {

// The same rows with blanks between their fields.
struct PlainRows {
  std::string text;
  std::vector<std::uint64_t> origins;  // The line of each.
  bool are_edges = false;              // For certain.
};

// Whether the first row is printed so.
bool LooksPrinted(const Sample& sample);

// Fails if the print leaves out rows, as those of large arrays do.
absl::StatusOr<PlainRows> ReadPrintedRows(LineReader& lines);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_PYTHON_ROWS_H_
