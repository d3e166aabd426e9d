// The first rows of a table, and the delimiter that makes a table of them.

#ifndef MST_IO_INTERNAL_TABLE_TABLE_SAMPLE_H_
#define MST_IO_INTERNAL_TABLE_TABLE_SAMPLE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/line_reader.h"

namespace mst::io::internal {

struct Row {
  std::size_t size() const { return fields.size(); }

  std::uint64_t line;
  std::vector<std::string> fields;
  bool well_formed = true;
  bool ends_with_delimiter = false;
};

struct TableSample {
  std::vector<Row> rows;  // Neither blank nor comments.
  std::vector<Row> leading_comments;
  std::size_t usual_width = 0;  // The commonest above 1, or 0.
  bool is_whole = false;
};

// Whether a row that starts with # or % has nothing else of a comment about it.
bool CouldBeData(const RowReader& row);

// Such a row is data in CSV, which knows no comments, unless `comments` says
// otherwise.
bool IsComment(const RowReader& row, char delimiter,
               std::optional<bool> comments);

TableSample ReadTableSample(const Sample& sample, char delimiter,
                            std::optional<bool> comments, std::size_t max_rows);

// May be kWhitespace only if `allow_whitespace`.
char ChooseDelimiter(const Sample& sample, bool allow_whitespace,
                     std::optional<bool> comments);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_TABLE_SAMPLE_H_
