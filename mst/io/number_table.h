// Reads points or a matrix: rows of equally many numbers.

#ifndef MST_IO_NUMBER_TABLE_H_
#define MST_IO_NUMBER_TABLE_H_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/edge_sink.h"
#include "mst/io/read_options.h"

namespace mst::io {

// `labels` has a vertex for each row: its name, or else its number from 0.
struct NumberTable : FileSummary {
  std::size_t num_columns = 0;
  std::vector<std::string> column_names;  // Empty without a header.
  std::vector<double> values;  // Row after row; NaN where the file says so.
};

// options.format is Format::kMatrix, which must be square, or Format::kPoints.
// The first row may be a header, and the first column may name the rows. Fails
// as ReadGraph does.
absl::StatusOr<NumberTable> ReadNumberTable(const std::string& path,
                                            const ReadOptions& options);

// The same for the bytes of a file.
absl::StatusOr<NumberTable> ParseNumberTable(std::string_view bytes,
                                             const ReadOptions& options);

}  // namespace mst::io

#endif  // MST_IO_NUMBER_TABLE_H_
