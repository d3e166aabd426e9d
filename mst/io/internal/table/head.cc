#include "mst/io/internal/table/head.h"

#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

constexpr std::size_t kMaxTitles = 10;

bool HasNoNumber(const Names& fields) {
  return std::none_of(fields.begin(), fields.end(), IsNumber);
}

bool IsCounts(const Row& row, std::size_t size) {
  return row.size() == size && ParseCount(row.fields[0]) &&
         ParseCount(row.fields.back());
}

bool CouldBeTitle(const Row& row) {
  return HasNoNumber(row.fields) ||
         (!IsNumber(row.fields[0]) && IsText(row.fields[1]));
}

// "N" or "N N" above a matrix. Mash puts a tab before the N.
std::optional<std::uint64_t> SizeOfMatrix(const Row& row) {
  const bool is_size =
      row.size() == 1 || (row.size() == 2 && (row.fields[0] == row.fields[1] ||
                                              Trim(row.text) == row.fields[1]));
  return is_size && row.fields.back() != "0" ? ParseCount(row.fields.back())
                                             : std::nullopt;
}

bool HasNumericEnds(const Row& row) {
  return row.size() >= 2 && IsNumber(row.fields[0]) && IsNumber(row.fields[1]);
}

bool HasWeight(const Row& row) {
  return row.size() > 2 &&
         (IsAttributes(row.fields[2]) || row.fields[2] == "NA" ||
          std::any_of(row.fields.begin() + 2, row.fields.end(), IsNumber));
}

// Whether `fields` name two coordinates, or a strain before its loci.
bool NamesPointColumns(const Names& fields) {
  const auto has_both = [&](const char* const* axes) {
    return !ColumnsNamed(fields, axes[0]).empty() &&
           !ColumnsNamed(fields, axes[1]).empty();
  };
  return HasNoNumber(fields) &&
         (has_both(kPlaneAxes) || has_both(kGlobeAxes) ||
          (fields.size() > 3 && !ColumnsNamed(fields, kStrains).empty()));
}

class HeadFinder {
 public:
  HeadFinder(const TableSample& sample, const ReadOptions& options)
      : sample_(sample),
        rows_(sample.rows),
        options_(options),
        max_titles_(
            std::min(rows_.size(), options.skip_lines ? 1 : kMaxTitles)) {}

  Head OfEdges(bool is_forest) && {
    if (options_.header == false) return {};
    TakeSnapCounts();
    if (rows_.empty()) return head_;
    const std::optional<std::size_t> known = FindKnownNames();
    if (HasRowNames()) {
      TakeHeader();
      head_.names.emplace(head_.names.begin());
      Doubt(rows_[0],
            "names one column too few, so the first was read as the names of "
            "the rows");
    } else if (next().size() > 2 && next().fields[0].empty() &&
               CountsUp(next().fields, 1)) {
      TakeHeader();  // As pandas writes columns without names.
    } else if (known || (options_.header && !IsCounts(next(), 1) &&
                         !IsCounts(next(), 2))) {
      TakeTitles(known.value_or(0));
      TakeHeader();
      if (NamesPointColumns(head_.names) &&
          !NamesEdgeColumns(head_.names, {})) {
        AddMissingHeading();
      }
    } else {
      TakeUnknownText();
      if (head_.names.empty()) TakeCountsOfEdges(is_forest);
      if (head_.names.empty()) TakeNamesInComment(/*needs_known_names=*/true);
    }
    return Finish();
  }

  Head OfPoints() && {
    if (options_.header == false || rows_.empty()) return {};
    std::size_t titles = 0;
    while (titles + 1 < max_titles_ && IsShort(titles) &&
           CouldBeTitle(rows_[titles]) &&
           (rows_[titles].size() == 1 ||
            rows_[titles].size() + 1 < sample_.usual_width ||
            NamesPointColumns(rows_[titles + 1].fields))) {
      ++titles;
    }
    TakeTitles(titles);
    // "N", or "N D" above rows of D numbers.
    if (IsShort(titles) &&
        (IsCounts(next(), 1) ||
         (IsCounts(next(), 2) &&
          ParseCount(next().fields[1]) == sample_.usual_width))) {
      TakeCounts(ParseCount(next().fields[0]), std::nullopt, 1);
    }
    if (IsHeaderOfPoints() || (options_.header && !head_.num_vertices)) {
      if (IsNumber(next().fields[0])) {
        Doubt(next(), "was read as a header", "--header=no makes it a point");
      }
      TakeHeader();
      AddMissingHeading();
    } else {
      TakeNamesInComment(/*needs_known_names=*/sample_.delimiter ==
                         kWhitespace);
    }
    return Finish();
  }

  std::vector<Head> OfMatrix() const {
    std::vector<Head> heads;
    for (std::size_t titles = 0; titles < max_titles_; ++titles) {
      HeadFinder finder = *this;
      finder.TakeTitles(titles);
      finder.AddWithAndWithoutHeader(heads);
      if (options_.header == false) break;
      if (const std::optional<std::uint64_t> size =
              SizeOfMatrix(finder.next())) {
        finder.TakeCounts(size, std::nullopt, 1);
        finder.AddWithAndWithoutHeader(heads);
      }
      if (!CouldBeTitle(rows_[titles])) break;
    }
    if (HeadFinder finder = *this; !options_.header && !rows_.empty()) {
      finder.TakeNamesInComment(
          /*needs_known_names=*/false);  // Mash writes "#query".
      if (!finder.head_.names.empty()) heads.push_back(finder.Finish());
    }
    return heads;
  }

 private:
  bool has_next() const { return head_.size < rows_.size(); }
  const Row& next() const { return rows_[head_.size]; }

  void TakeTitles(std::size_t count) {
    head_.size = num_titles_ = count;
    if (count == 0) return;
    head_.choices.push_back(
        {{absl::StrCat("--skip-lines=", next().line - 1)},
         count == 1
             ? absl::StrCat("line ", rows_[0].line, " was skipped as a title")
             : absl::StrCat("lines ", rows_[0].line, " to ",
                            rows_[count - 1].line,
                            " were skipped as a title")});
  }

  void TakeHeader() {
    head_.names = next().fields;
    head_.names_line = next().line;
    ++head_.size;
  }

  // Above points, R leaves out the heading of the rows' names.
  void AddMissingHeading() {
    if (has_next() && next().size() == head_.names.size() + 1 &&
        (IsBlank(sample_.delimiter) || next().starts_with_quote)) {
      head_.names.emplace(head_.names.begin());
    }
  }

  void TakeCounts(std::optional<std::uint64_t> num_vertices,
                  std::optional<std::uint64_t> num_edges, std::size_t rows) {
    head_.num_vertices = num_vertices;
    head_.num_edges = num_edges;
    head_.counts_line = next().line;
    head_.size += rows;
  }

  void Doubt(const Row& row, const char* what, const char* advice = nullptr) {
    header_.doubt = absl::StrCat("line ", row.line, " ", what);
    if (advice != nullptr) header_.advice = {advice};
  }

  // No flag says that the names or the counts stand in a comment.
  Head Finish() const {
    const bool has_header = head_.size > num_titles_;
    Head head = head_;
    if (has_header || (head.names.empty() && !head.num_vertices)) {
      head.choices.push_back(header_);
      head.choices.back().flags = {has_header ? "--header=yes" : "--header=no"};
    }
    return head;
  }

  void AddWithAndWithoutHeader(std::vector<Head>& heads) const {
    if (has_next() && (options_.header != true || head_.num_vertices)) {
      heads.push_back(Finish());
    }
    if (head_.size + 1 >= rows_.size() || options_.header == false) return;
    HeadFinder with_header = *this;
    with_header.TakeHeader();
    heads.push_back(with_header.Finish());
  }

  // "# Nodes: 7115 Edges: 103689"
  void TakeSnapCounts() {
    for (const Row& comment : sample_.leading_comments) {
      const std::vector<std::string_view> words = SplitWords(comment.text);
      if (words.size() == 5 && words[1] == "Nodes:" && words[3] == "Edges:") {
        head_.num_vertices = ParseCount(words[2]);
        head_.num_edges = ParseCount(words[4]);
        head_.counts_line = comment.line;
      }
    }
  }

  // The last comment above the rows, such as "# source,target".
  void TakeNamesInComment(bool needs_known_names) {
    if (sample_.leading_comments.empty()) return;
    const Row& comment = sample_.leading_comments.back();
    const TableSample split =
        ReadTableSample({std::string(Trim(Trim(comment.text).substr(1))), true},
                        sample_.delimiter, false, 1);
    // The last fields of a row may be empty.
    if (split.usual_width < std::max<std::size_t>(sample_.usual_width, 2) ||
        split.usual_width > std::max(sample_.usual_width, rows_[0].width)) {
      return;
    }
    const Names& names = split.rows[0].fields;
    if (NamesEdgeColumns(names, options_) || NamesPointColumns(names) ||
        (!needs_known_names &&
         (HasNoNumber(names) || NamesTheRows(names[0])))) {
      head_.names = names;
      head_.names_line = comment.line;
    }
  }

  // ---- Points

  bool IsShort(std::size_t i) const {
    return i + 1 < rows_.size() &&
           rows_[i].size() < std::max(rows_[i + 1].size(), sample_.usual_width);
  }

  static bool NamesTheRows(const std::string& name) {
    return IsNamed(name, kIds) || IsNamed(name, kStrains) ||
           IsNamed(name, kDates);
  }

  // One bad cell among numbers must not make its row pass for a header. So a
  // header has no number, or starts with a heading for names, or is pandas' 0,
  // 1, 2 above reals.
  bool IsHeaderOfPoints() const {
    const Names& fields = next().fields;
    if (HasNoNumber(fields)) {
      return std::any_of(fields.begin() + (fields.size() > 1), fields.end(),
                         IsText);
    }
    if (fields[0].empty()) return fields.size() > 2;
    if (NamesTheRows(fields[0])) return true;
    if (fields.size() < 2 || fields[0] != "0" || !CountsUp(fields) ||
        head_.size + 1 == rows_.size() || sample_.delimiter == kWhitespace) {
      return false;
    }
    const Names& below = rows_[head_.size + 1].fields;
    return std::none_of(below.begin(), below.end(), ParseCount);
  }

  // ---- Edges

  bool AllHaveNumericEnds(std::size_t from) const {
    return from < rows_.size() &&
           std::all_of(rows_.begin() + static_cast<std::ptrdiff_t>(from),
                       rows_.end(), [](const Row& row) {
                         return row.size() < 2 || HasNumericEnds(row);
                       });
  }

  // Whether one of the first two fields of a row comes again as a vertex.
  bool EndsRecur(std::size_t index) const {
    const Names& own = rows_[index].fields;
    const auto ends = own.begin() + (own.size() < 2 ? 0 : 2);
    return std::any_of(rows_.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                       rows_.end(), [&](const Row& row) {
                         return row.size() >= 2 &&
                                std::find_first_of(
                                    own.begin(), ends, row.fields.begin(),
                                    row.fields.begin() + 2) != ends &&
                                (row.size() == 2 || HasWeight(row));
                       });
  }

  // R's write.table starts each row with its name, and has no heading for that.
  // Without quotes, only a count from 0 or 1 tells such a name from a vertex.
  bool HasRowNames() const {
    const std::size_t width = rows_[0].size() + 1;
    if (width < 3 || rows_.size() < 2 || !HasNoNumber(rows_[0].fields)) {
      return false;
    }
    Names names;
    bool are_quoted = rows_[0].starts_with_quote;
    for (std::size_t i = 1; i < rows_.size(); ++i) {
      if (rows_[i].size() > width || rows_[i].width < width) return false;
      names.push_back(rows_[i].fields[0]);
      are_quoted &= rows_[i].starts_with_quote;
    }
    if (CountsUp(names)) {
      return are_quoted || (width > 3 && IsBlank(sample_.delimiter) &&
                            NamesEdgeColumns(rows_[0].fields, options_));
    }
    return are_quoted && width > 3 &&
           std::set(names.begin(), names.end()).size() == names.size();
  }

  std::optional<std::size_t> FindKnownNames() const {
    for (std::size_t i = 0; i < max_titles_; ++i) {
      const Row& row = rows_[i];
      const bool is_above_points =
          i + 1 < rows_.size() && NamesPointColumns(row.fields) &&
          (HasNumericEnds(rows_[i + 1]) || HasWeight(rows_[i + 1]));
      if (row.size() + 1 >= sample_.usual_width &&
          (is_above_points || NamesEdgeColumns(row.fields, options_)) &&
          (!EndsRecur(i) || (row.size() > 2 && i == 0))) {
        return i;
      }
      if (HasNumericEnds(row) ||
          (row.size() >= sample_.usual_width && EndsRecur(i))) {
        break;
      }
    }
    return std::nullopt;
  }

  // The text above the first row that is plainly an edge, or counts.
  void TakeUnknownText() {
    std::size_t end = 0;
    const auto is_text = [&](const Row& row) {
      const bool is_edge = row.size() == sample_.usual_width && HasWeight(row);
      return !is_edge && !HasNumericEnds(row) && !IsCounts(row, 1) &&
             !EndsRecur(end);
    };
    while (end < max_titles_ && is_text(rows_[end])) ++end;
    const bool numeric = AllHaveNumericEnds(end);
    if (HasLaterTwins()) {
      TakeDoubtfulHeader();
    } else if (end == 0 || end == rows_.size() ||
               !(numeric || HasWeight(rows_[end]))) {
      DoubtAnOddFirstEdge();
    } else if (rows_[end - 1].size() == rows_[end].size()) {
      TakeTitles(end - 1);
      TakeDoubtfulHeader();
    } else if ((numeric || rows_[end - 1].size() == 1) &&
               !options_.skip_lines) {
      TakeTitles(end);
    }
  }

  void TakeDoubtfulHeader() {
    Doubt(next(), "was read as the names of the columns",
          "--header=no makes it an edge");
    TakeHeader();
  }

  // Such as "name,bus0,bus1", where neither twin comes again below.
  bool HasLaterTwins() const {
    const Names& names = rows_[0].fields;
    const auto twin =
        std::adjacent_find(names.begin() + 1, names.end(), AreTwins);
    if (twin == names.end() || rows_.size() < 2 ||
        names.size() != rows_[1].width || !HasNoNumber(names)) {
      return false;
    }
    return std::none_of(rows_.begin() + 1, rows_.end(), [&](const Row& row) {
      return std::find_first_of(row.fields.begin(), row.fields.end(), twin,
                                twin + 2) != row.fields.end();
    });
  }

  void DoubtAnOddFirstEdge() {
    const Row& first = rows_[0];
    const bool among_numbers = rows_.size() > 3 && AllHaveNumericEnds(1);
    const bool could_be_names =
        first.size() == 2 && sample_.usual_width == 2 && rows_.size() > 1;
    if (first.size() >= 2 && !IsNumber(first.fields[0]) && !EndsRecur(0) &&
        (among_numbers || could_be_names)) {
      Doubt(first, "was read as an edge", "--header=yes makes it a header");
    }
  }

  // "N" and "M" on a line each, "N M" on one, or "N" alone.
  void TakeCountsOfEdges(bool is_forest) {
    const Row& row = next();
    if (IsCounts(row, 1) && head_.size + 1 < rows_.size()) {
      const Row& below = rows_[head_.size + 1];
      const auto num_edges =
          below.size() == 1 ? ParseCount(below.fields[0]) : std::nullopt;
      TakeCounts(ParseCount(row.fields[0]), num_edges, num_edges ? 2 : 1);
    } else if (IsCounts(row, 2) &&
               (options_.header || sample_.usual_width > 2 ||
                (!is_forest && CountsFit()))) {
      TakeCounts(ParseCount(row.fields[0]), ParseCount(row.fields[1]), 1);
    }
  }

  // In a list without weights, two counts look just like an edge.
  bool CountsFit() {
    const std::uint64_t num_vertices = *ParseCount(next().fields[0]);
    const std::uint64_t num_edges = *ParseCount(next().fields[1]);
    std::set<std::string_view> labels;
    for (std::size_t i = head_.size + 1; i < rows_.size(); ++i) {
      for (const std::string& label : rows_[i].fields) {
        labels.insert(label);
        if (labels.size() > num_vertices || ParseCount(label) > num_vertices) {
          return false;
        }
      }
    }
    const std::size_t listed = rows_.size() - head_.size - 1;
    const bool fit =
        sample_.is_whole ? listed == num_edges : listed <= num_edges;
    if (fit) {
      Doubt(next(), "was read as the counts of vertices and edges",
            "--header=no makes it an edge");
    } else if (listed > 0) {
      Doubt(next(), "was read as an edge, since as counts it does not fit",
            "--header=yes makes it a header");
    }
    return fit;
  }

  const TableSample& sample_;
  const std::vector<Row>& rows_;
  const ReadOptions& options_;
  const std::size_t max_titles_;  // A header is among so many first rows.
  Head head_;
  std::size_t num_titles_ = 0;
  Choice header_;
};

}  // namespace

Head HeadOfEdges(const TableSample& sample, const ReadOptions& options,
                 bool is_forest) {
  return HeadFinder(sample, options).OfEdges(is_forest);
}

Head HeadOfPoints(const TableSample& sample, const ReadOptions& options) {
  return HeadFinder(sample, options).OfPoints();
}

std::vector<Head> HeadsOfMatrix(const TableSample& sample,
                                const ReadOptions& options) {
  return HeadFinder(sample, options).OfMatrix();
}

bool NamesEdgeColumns(const Names& fields, const ReadOptions& options) {
  // An option that gives a number says nothing about a header.
  const auto names = [&](const EdgeRole& role) {
    const std::string& asked = options.*role.option;
    const std::vector<std::size_t> found = ColumnsFor(role, fields, options);
    return !found.empty() &&
           (asked.empty() || EqualsIgnoringCase(fields[found[0]], asked));
  };
  const auto names_end = [&](const EdgeRole& role) {
    return names(role) || !ColumnsNamed(fields, role.weak).empty();
  };
  return fields.size() >= 2 && HasNoNumber(fields) &&
         ((names_end(kSource) && names_end(kTarget)) ||
          (names(kWeight) &&
           (fields.size() > 2 || IsNamed(fields.back(), kWeight.best))));
}

}  // namespace mst::io::internal
