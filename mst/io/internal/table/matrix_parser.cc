#include "mst/io/internal/table/matrix_parser.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/matrix_pairs.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/settle.h"
#include "mst/io/internal/table/cells.h"

namespace mst::io::internal {
namespace {

constexpr char kAdvice[] = "; --format says if this is no matrix";

// R and pandas make these up: 1, 2, 3, or V1, V2, V3, or [1,], [2,], [3,].
bool AreMadeUp(Names names) {
  for (std::string& name : names) {
    const std::size_t first =
        std::min(name.find_first_not_of("VX[,"), name.size());
    name = name.substr(first, name.find_first_of(",]", first) - first);
  }
  return CountsUp(names);
}

class MatrixParser {
 public:
  MatrixParser(MatrixLayout layout, char delimiter, LineReader& lines,
               EdgeCollector& edges)
      : layout_(std::move(layout)),
        body_(layout_.head.body()),
        lines_(lines),
        edges_(edges),
        rows_(lines, delimiter),
        cells_(CellReader::Holds::kEntries, edges.options(),
               ChooseDecimalMark(body_, delimiter, std::nullopt, edges)) {
    for (std::size_t i = 0; i < layout_.column_names.size(); ++i) {
      if (layout_.is_square()) columns_.emplace(layout_.column_names[i], i);
    }
  }

  absl::Status Parse(AllPairs& pairs) {
    RecordLayout();
    absl::Status status =
        edges_.Located(CheckMatrixMemory(layout_.size, edges_.options()));
    if (status.ok() && layout_.is_square()) {
      values_.reserve(layout_.size * layout_.size);
    }
    while (status.ok() && NextRow()) {
      pairs.row_lines.resize(layout_.VertexOf(num_rows_) + 1, rows_.line());
      status = ParseRow();
    }
    if (status.ok()) status = CheckSize();
    if (status.ok()) status = NameVertices();
    if (!status.ok()) return status;
    MatrixFile& matrix = pairs.file.emplace<MatrixFile>();
    matrix.entries = ToSquare(std::move(values_), layout_);
    matrix.has_integers = cells_.has_integers();
    if (edges_.options().directed && !layout_.is_square()) {
      edges_.Note(
          "the matrix is a triangle, so each entry is an arc both ways");
    }
    SettleMatrix(matrix, diagonal_, edges_);
    return status;
  }

 private:
  bool NextRow() {
    while (rows_.Next()) {
      const bool is_in_head = !body_.empty() && rows_.line() < body_[0].line;
      if (!is_in_head && !rows_.is_blank() &&
          !IsComment(rows_, edges_.options().comments)) {
        return true;
      }
    }
    return false;
  }

  void RecordLayout() {
    edges_.reading().missing = cells_.MissingTexts();
    Choice header = layout_.head.header;
    if (header.flags == Names{"--header=no"} && body_[0].size() > 1 &&
        layout_.is_square() && layout_.num_names == 0 &&
        CountsUp(body_[0].fields)) {
      header.doubt = "the first row and column were read as entries";
      header.advice = {"--header=yes makes them names"};
    }
    edges_.RecordAll({layout_.head.titles, header});
    if (layout_.num_names < 2) return;
    const std::string column = absl::StrCat(layout_.name_column + 1);
    edges_.Record(
        {{"--id-column=" + column},
         "of the columns of names, the vertices go by column " + column,
         {"--id-column names another"}});
  }

  absl::Status ParseRow() {
    fields_ = rows_.fields();
    std::string name = layout_.TakeName(num_rows_, lines_.line(), fields_);
    const auto own = columns_.find(name);
    const std::size_t diagonal = layout_.is_shuffled && own != columns_.end()
                                     ? own->second
                                     : layout_.VertexOf(num_rows_);
    if (layout_.num_names > 0) names_.push_back(std::move(name));
    const std::size_t length = layout_.LengthOf(num_rows_);
    std::size_t entries = 0;
    while (true) {
      if (!rows_.status().ok()) return rows_.status();
      for (std::string_view field : fields_) {
        // Nothing on the diagonal is an edge, or an error.
        if (layout_.FirstColumnOf(num_rows_) + entries++ == diagonal) {
          diagonal_.push_back(
              RoughValue(std::exchange(field, ""), rows_.delimiter())
                  .value_or(0));
        }
        if (const char* const fault = cells_.Read(field, values_)) {
          return lines_.Error(absl::StrCat("entry ", entries, " of the row, ",
                                           Shown(field), ", ", fault));
        }
      }
      if (!layout_.wraps || entries >= length || !NextRow()) break;
      fields_ = rows_.fields();
    }
    if (!layout_.Fits(num_rows_, entries, rows_.width())) {
      return lines_.Error(
          layout_.VertexOf(num_rows_) >= layout_.size && layout_.size > 0
              ? absl::StrCat("a matrix must be square, but this one has more "
                             "rows than its ",
                             layout_.size, " columns", kAdvice)
              : absl::StrCat("this row of the matrix should have ", length,
                             " entries, but has ", entries, kAdvice));
    }
    for (; entries < length; ++entries) cells_.Read("", values_);
    ++num_rows_;
    return layout_.size == 0 && num_rows_ % 64 == 0
               ? edges_.Located(CheckMatrixMemory(num_rows_, edges_.options()))
               : absl::OkStatus();
  }

  absl::Status CheckSize() {
    if (!layout_.IsComplete(num_rows_)) {
      return lines_.Error(absl::StrCat(
          "a matrix must be square, but this one ends after ", num_rows_,
          " rows of ", layout_.size, "; the file may be truncated", kAdvice));
    }
    if (layout_.size == 0) layout_.size = layout_.VertexOf(num_rows_);
    return absl::OkStatus();
  }

  // The rows name the vertices, unless only the columns have real names.
  absl::Status NameVertices() {
    const Names& columns = layout_.column_names;
    Names names = names_;
    if (!columns.empty() && !names.empty()) {
      if (layout_.VertexOf(0) == 1) names.insert(names.begin(), columns[0]);
      if (names.size() < layout_.size) names.push_back(columns.back());
    }
    if (names.size() < layout_.size ||
        (AreMadeUp(names) && !layout_.is_shuffled &&
         columns.size() == layout_.size && !AreMadeUp(columns))) {
      names = columns;
    }
    const bool has_names = names.size() >= layout_.size;
    if (!has_names && !names_.empty()) {
      return lines_.Error("one vertex has no row, and so no name");
    }
    // Where R prints a matrix without names, its vertices count from 1.
    if (!has_names || (AreMadeUp(names) && names[0][0] == '[')) {
      edges_.labels() = VertexLabels::Consecutive(
          has_names ? 1 : 0, static_cast<VertexId>(layout_.size));
      return absl::OkStatus();
    }
    for (const std::string& name : names) {
      if (edges_.labels().Find(name)) {
        return lines_.Error("two rows of the matrix have the name " +
                            Shown(name));
      }
      absl::Status status = edges_.AddVertex(name).status();
      if (!status.ok()) return status;
    }
    return names == columns || (AreMadeUp(columns) && !layout_.is_shuffled)
               ? absl::OkStatus()
               : MatchColumns();
  }

  // Puts the columns in the order of the rows. R changes the names of columns,
  // as "New York" to "New.York", and those are taken to be in that order.
  absl::Status MatchColumns() {
    const Names& columns = layout_.column_names;
    std::vector<VertexId> vertices;
    std::size_t strangers = 0;
    for (VertexId i = 0; i < columns.size(); ++i) {
      const std::optional<VertexId> v = edges_.labels().Find(columns[i]);
      vertices.push_back(v.value_or(i));
      strangers += !v;
    }
    if (strangers > 0) {
      edges_.Note(absl::StrCat(strangers,
                               " of the columns are not named as their rows "
                               "are, and were taken in their order"));
    }
    for (VertexId i = 0; i < columns.size(); ++i) {
      if (vertices[i] != i && (strangers > 0 || !layout_.is_shuffled ||
                               columns_.size() != layout_.size)) {
        return lines_.Error(
            "the rows and the columns are not in the same order: see " +
            Shown(columns[i]));
      }
    }
    for (std::size_t u = 0; u < columns_.size() && layout_.is_shuffled; ++u) {
      double* const row = &values_[u * layout_.size];
      const std::vector<double> given(row, row + layout_.size);
      for (std::size_t i = 0; i < given.size(); ++i) {
        row[vertices[i]] = given[i];
      }
    }
    return absl::OkStatus();
  }

  MatrixLayout layout_;
  const Rows body_;  // Of the sample.
  LineReader& lines_;
  EdgeCollector& edges_;
  RowReader rows_;
  CellReader cells_;
  std::vector<std::string_view> fields_;
  std::vector<double> values_;
  std::vector<double> diagonal_;
  // Of a square, by name.
  mst::internal::SeededMap<std::string, std::size_t> columns_;
  Names names_;
  std::size_t num_rows_ = 0;
};

}  // namespace

absl::Status ParseMatrix(const MatrixLayout& layout, char delimiter,
                         LineReader& lines, EdgeCollector& edges,
                         AllPairs& pairs) {
  return MatrixParser(layout, delimiter, lines, edges).Parse(pairs);
}

std::vector<double> ToSquare(std::vector<double> values,
                             const MatrixLayout& layout) {
  if (layout.is_square()) return values;
  std::vector<double> square(layout.size * layout.size);
  const double* next = values.data();
  for (std::size_t row = 0; layout.VertexOf(row) < layout.size; ++row) {
    std::copy_n(next, layout.LengthOf(row),
                square.data() + layout.VertexOf(row) * layout.size +
                    layout.FirstColumnOf(row));
    next += layout.LengthOf(row);
  }
  ForEachPair(square, layout.size,
              [is_lower = layout.is_lower()](double& above, double& below) {
                above = below = is_lower ? below : above;
              });
  return square;
}

}  // namespace mst::io::internal
