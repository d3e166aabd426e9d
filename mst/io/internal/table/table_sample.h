// The first rows of a table, and the delimiter that makes a table of them.

#ifndef MST_IO_INTERNAL_TABLE_TABLE_SAMPLE_H_
#define MST_IO_INTERNAL_TABLE_TABLE_SAMPLE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/line_reader.h"

namespace mst::io::internal {

struct Row {
  std::size_t size() const { return fields.size(); }

  std::uint64_t line;
  std::vector<std::string> fields;  // At least one.
  bool well_formed = true;
  std::size_t width = 0;  // With the empty fields at its end.
  bool starts_with_quote = false;
};

struct TableSample {
  std::vector<Row> rows;  // Neither blank nor comments.
  std::vector<Row> leading_comments;
  std::size_t usual_width = 0;  // The commonest above 1, or 0.
  bool is_whole = false;
  char delimiter = kWhitespace;
};

// Whether `row` is just so many whole numbers.
bool IsCounts(const Row& row, std::size_t size);

bool HasNoNumber(const Row& row);

// Whether the fields from `first` on count up from 0 or 1, as default names do.
bool CountsUp(const std::vector<std::string>& fields, std::size_t first = 0);

// The last comment above the rows, if it has as many fields as they have and no
// number. So NumPy writes a header.
std::optional<Row> HeaderInComment(const TableSample& table);

// KONECT's lists of edges start with "% sym" or "% asym", or with "% bip" if
// they number two sets of vertices from 1. Empty for any other table.
std::string_view KonectKind(const TableSample& table);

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
