// The first rows of a table, and the delimiter that makes a table of them.

#ifndef MST_IO_INTERNAL_TABLE_TABLE_SAMPLE_H_
#define MST_IO_INTERNAL_TABLE_TABLE_SAMPLE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/types/span.h"
#include "mst/io/internal/choices.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/line_reader.h"

namespace mst::io::internal {

using Names = std::vector<std::string>;
using Columns = std::vector<std::size_t>;

// Empty beyond the last, since a row may leave out its empty fields.
template <typename Fields>
std::string_view FieldAt(const Fields& fields, std::size_t i) {
  return i < fields.size() ? std::string_view(fields[i]) : "";
}

struct Row {
  std::size_t size() const { return fields.size(); }
  std::string_view operator[](std::size_t i) const {
    return FieldAt(fields, i);
  }

  std::uint64_t line;
  Names fields;  // At least one.
  bool well_formed = true;
  std::size_t width = 0;  // With the empty fields at its end.
  bool starts_with_quote = false;
  std::string text = {};        // The whole line.
  std::uint64_t next_line = 0;  // A quoted field may span lines.
};

using Rows = absl::Span<const Row>;

struct TableSample {
  std::vector<Row> rows;  // Neither blank nor comments.
  std::vector<Row> leading_comments;
  std::size_t usual_width = 0;  // The commonest above 1, or 0.
  std::uint64_t end_line = 0;   // The first after the sample.
  bool is_whole = false;
  char delimiter = kWhitespace;
};

// Neither a number nor a gap.
bool IsText(std::string_view field);

// Whether the fields from `first` on count up from 0 or 1, as default names do.
bool CountsUp(const Names& fields, std::size_t first = 0);

bool HasNoNumber(const Names& fields);
bool AreDistinct(const Names& names);

// KONECT's lists of edges start with "% sym" or "% asym", or with "% bip" if
// they number two sets of vertices from 1. Empty for any other table.
std::string_view KonectKind(const TableSample& table);

// A row that starts with # or % is data in CSV, which knows no comments, if it
// has nothing else of a comment about it. `comments` overrides that.
bool IsComment(const RowReader& row, std::optional<bool> comments);

// The guess that IsComment makes without `comments`, if the row could be a
// comment or one of the table's `items`, such as "edges".
std::optional<Choice> DoubtIfComment(const RowReader& row, std::size_t width,
                                     const std::string& items);

TableSample ReadTableSample(const Sample& sample, char delimiter,
                            std::optional<bool> comments, std::size_t max_rows);

// May be kWhitespace only if `allow_whitespace`.
char ChooseDelimiter(const Sample& sample, bool allow_whitespace,
                     std::optional<bool> comments);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_TABLE_SAMPLE_H_
