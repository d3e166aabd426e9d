#include "mst/io/internal/table/preamble.h"

#include <algorithm>
#include <string_view>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/base/hash_tables.h"
#include "mst/base/seeded_hash.h"
#include "mst/io/internal/table/columns.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

constexpr std::size_t kMaxTitleRows = 10;

bool HasNumericEnds(const Row& row) {
  return row.size() >= 2 && IsNumber(row.fields[0]) && IsNumber(row.fields[1]);
}

bool HasWeight(const Row& row) {
  return row.size() > 2 &&
         (IsAttributes(row.fields[2]) || row.fields[2] == "NA" ||
          std::any_of(row.fields.begin() + 2, row.fields.end(), IsNumber));
}

class PreambleFinder {
 public:
  PreambleFinder(const TableSample& table, const ReadOptions& options)
      : table_(table), rows_(table.rows), options_(options) {}

  Preamble Find(bool is_forest) && {
    if (options_.header == false) return {};
    ReadSnapCounts();
    if (rows_.empty()) return std::move(preamble_);
    if (HasRowNames()) {
      TakeNames(0);
      preamble_.names.emplace(preamble_.names.begin());
      Note(rows_[0],
           "names one column too few, so the first was read as the names of "
           "the rows");
    } else if (rows_[0].size() > 2 && rows_[0].fields[0].empty() &&
               CountsUp(rows_[0].fields, 1)) {
      TakeNames(0);  // As pandas writes columns without names.
    } else if (options_.header == true && !IsCounts(rows_[0], 1) &&
               !IsCounts(rows_[0], 2)) {
      TakeNames(FindKnownNames().value_or(0));
    } else if (const std::optional<std::size_t> row = FindKnownNames()) {
      TakeNames(*row);
    } else {
      SkipUnknownText();
      if (preamble_.names.empty()) ReadCounts(is_forest);
      if (preamble_.names.empty()) ReadNamesInComment();
    }
    return std::move(preamble_);
  }

 private:
  void Note(const Row& row, const std::string& what) {
    preamble_.notes.push_back(absl::StrCat("line ", row.line, " ", what));
  }

  bool AllHaveNumericEnds(std::size_t from) const {
    return from < rows_.size() &&
           std::all_of(rows_.begin() + static_cast<std::ptrdiff_t>(from),
                       rows_.end(), [](const Row& row) {
                         return row.size() < 2 || HasNumericEnds(row);
                       });
  }

  // Whether one of the first two fields of a row comes again as a vertex.
  bool EndsRecur(std::size_t index) const {
    const std::vector<std::string>& own = rows_[index].fields;
    const auto ends = own.begin() + (own.size() < 2 ? 0 : 2);
    return std::any_of(
        rows_.begin() + static_cast<std::ptrdiff_t>(index) + 1, rows_.end(),
        [&](const Row& row) {
          return row.size() >= 2 && (row.size() == 2 || HasWeight(row)) &&
                 std::find_first_of(own.begin(), ends, row.fields.begin(),
                                    row.fields.begin() + 2) != ends;
        });
  }

  // "# Nodes: 7115 Edges: 103689"
  void ReadSnapCounts() {
    for (const Row& comment : table_.leading_comments) {
      const std::vector<std::string_view> words = SplitWords(comment.fields[0]);
      if (words.size() == 5 && words[1] == "Nodes:" && words[3] == "Edges:") {
        preamble_.num_vertices = ParseCount(words[2]);
        preamble_.num_edges = ParseCount(words[4]);
        preamble_.counts_line = comment.line;
      }
    }
  }

  // As NumPy writes them: "# source,target,weight".
  void ReadNamesInComment() {
    const std::optional<Row> names = HeaderInComment(table_);
    if (names && NamesTheColumns(names->fields, options_)) {
      preamble_.names = names->fields;
      preamble_.names_line = names->line;
    }
  }

  // R's write.table starts each row with its name, and has no heading for that.
  // Without quotes, only a count from 0 or 1 tells such a name from a vertex.
  bool HasRowNames() const {
    const std::size_t width = rows_[0].size() + 1;
    if (width < 3 || rows_.size() < 2 || !HasNoNumber(rows_[0])) return false;
    std::vector<std::string> names;
    bool are_quoted = rows_[0].starts_with_quote;
    for (std::size_t i = 1; i < rows_.size(); ++i) {
      if (rows_[i].size() > width || rows_[i].width < width) return false;
      names.push_back(rows_[i].fields[0]);
      are_quoted &= rows_[i].starts_with_quote;
    }
    if (CountsUp(names)) {
      return are_quoted || (width > 3 && IsBlank(table_.delimiter) &&
                            NamesTheColumns(rows_[0].fields, options_));
    }
    std::sort(names.begin(), names.end());
    return are_quoted && width > 3 &&
           std::adjacent_find(names.begin(), names.end()) == names.end();
  }

  std::optional<std::size_t> FindKnownNames() const {
    for (std::size_t i = 0; i < std::min(rows_.size(), kMaxTitleRows); ++i) {
      const Row& row = rows_[i];
      if (row.size() + 1 >= table_.usual_width &&
          NamesTheColumns(row.fields, options_) &&
          (!EndsRecur(i) || (row.size() > 2 && i == 0))) {
        return i;
      }
      const bool is_data = row.size() >= table_.usual_width && EndsRecur(i);
      if (HasNumericEnds(row) || is_data) break;
    }
    return std::nullopt;
  }

  void TakeNames(std::size_t index) {
    SkipTitle(index);
    preamble_.names = rows_[index].fields;
    preamble_.names_line = rows_[index].line;
    preamble_.first_edge = index + 1;
  }

  void SkipTitle(std::size_t end) {
    for (std::size_t i = 0; i < end; ++i) {
      Note(rows_[i], "was skipped as a title");
    }
    preamble_.first_edge = end;
  }

  // Text above the first row that is plainly an edge, or counts.
  void SkipUnknownText() {
    std::size_t end = 0;
    const auto is_text = [&](const Row& row) {
      const bool is_edge = row.size() == table_.usual_width && HasWeight(row);
      return !is_edge && !HasNumericEnds(row) && !IsCounts(row, 1) &&
             !EndsRecur(end);
    };
    while (end < std::min(rows_.size(), kMaxTitleRows) && is_text(rows_[end])) {
      ++end;
    }
    const bool numeric = AllHaveNumericEnds(end);
    if (end == 0 || end == rows_.size() ||
        !(numeric || HasWeight(rows_[end]))) {
      NoteIfTheFirstEdgeIsOdd();
    } else if (rows_[end - 1].size() == rows_[end].size()) {
      TakeNames(end - 1);
      Note(
          rows_[end - 1],
          "was read as the names of the columns; --header=no makes it an edge");
    } else if (numeric) {
      SkipTitle(end);
    }
  }

  void NoteIfTheFirstEdgeIsOdd() {
    const Row& first = rows_[0];
    const bool among_numbers = rows_.size() > 3 && AllHaveNumericEnds(1);
    const bool could_be_names =
        first.size() == 2 && table_.usual_width == 2 && rows_.size() > 1;
    if (first.size() >= 2 && !IsNumber(first.fields[0]) && !EndsRecur(0) &&
        (among_numbers || could_be_names)) {
      Note(first, "was read as an edge; --header=yes makes it a header");
    }
  }

  // "N" and "M" on a line each, "N M" on one, or "N" alone.
  void ReadCounts(bool is_forest) {
    const std::size_t at = preamble_.first_edge;
    const Row& row = rows_[at];
    const bool has_next = at + 1 < rows_.size();
    if (IsCounts(row, 1) && has_next) {
      const bool has_edges = IsCounts(rows_[at + 1], 1);
      TakeCounts(row,
                 has_edges ? ParseCount(rows_[at + 1].fields[0]) : std::nullopt,
                 has_edges ? 2 : 1);
    } else if (IsCounts(row, 2) &&
               (options_.header == true || table_.usual_width > 2 ||
                (!is_forest && CountsFit(at)))) {
      TakeCounts(row, ParseCount(row.fields[1]), 1);
    }
  }

  void TakeCounts(const Row& row, std::optional<std::uint64_t> num_edges,
                  std::size_t rows) {
    preamble_.num_vertices = ParseCount(row.fields[0]);
    preamble_.num_edges = num_edges;
    preamble_.counts_line = row.line;
    preamble_.first_edge += rows;
  }

  // In a list without weights, two counts look just like an edge.
  bool CountsFit(std::size_t at) {
    const std::uint64_t num_vertices = *ParseCount(rows_[at].fields[0]);
    const std::uint64_t num_edges = *ParseCount(rows_[at].fields[1]);
    absl::flat_hash_set<std::string_view, mst::internal::SeededHash> labels;
    for (std::size_t i = at + 1; i < rows_.size(); ++i) {
      for (const std::string& label : rows_[i].fields) {
        labels.insert(label);
        if (labels.size() > num_vertices || ParseCount(label) > num_vertices) {
          return false;
        }
      }
    }
    const std::size_t listed = rows_.size() - at - 1;
    if (table_.is_whole ? listed == num_edges : listed <= num_edges) {
      Note(rows_[at],
           "was read as the counts of vertices and edges; --header=no makes it "
           "an edge");
      return true;
    }
    if (listed > 0) {
      Note(rows_[at],
           "was read as an edge, since as counts it does not fit; --header=yes "
           "makes it a header");
    }
    return false;
  }

  const TableSample& table_;
  const std::vector<Row>& rows_;
  const ReadOptions& options_;
  Preamble preamble_;
};

}  // namespace

Preamble FindPreamble(const TableSample& table, const ReadOptions& options,
                      bool is_forest) {
  return PreambleFinder(table, options).Find(is_forest);
}

}  // namespace mst::io::internal
