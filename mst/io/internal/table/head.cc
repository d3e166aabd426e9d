#include "mst/io/internal/table/head.h"

#include <algorithm>
#include <set>
#include <string>
#include <string_view>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

constexpr char kMakesAnEdge[] = "--header=no makes it an edge";
constexpr char kMakesAHeader[] = "--header=yes makes it a header";

// ---- What a row looks like

bool IsCounts(const Row& row, std::size_t size) {
  return row.size() == size && ParseCount(row[0]) && ParseCount(row[size - 1]);
}

bool CouldBeTitle(const Row& row) {
  return HasNoNumber(row.fields) || (!IsNumber(row[0]) && IsText(row[1]));
}

bool HasNumericEnds(const Row& row) {
  return IsNumber(row[0]) && IsNumber(row[1]);
}

bool HasWeight(const Row& row) {
  return row.size() > 2 &&
         (IsAttributes(row[2]) || row[2] == "NA" ||
          std::any_of(row.fields.begin() + 2, row.fields.end(), IsNumber));
}

// Whether `fields` name two coordinates, or a strain before its loci.
bool NamesPointColumns(const Names& fields) {
  const auto has = [&](const char* list) {
    return !ColumnsNamed(fields, list).empty();
  };
  return HasNoNumber(fields) && ((has(kPlaneAxes[0]) && has(kPlaneAxes[1])) ||
                                 (has(kGlobeAxes[0]) && has(kGlobeAxes[1])) ||
                                 (fields.size() > 3 && has(kStrains)));
}

bool NamesTheRows(std::string_view name) {
  return IsNamed(name, kIds) || IsNamed(name, kStrains) ||
         IsNamed(name, kDates);
}

// ---- The parts of any head, from the top down

// A header is among so many first rows.
std::size_t MaxTitles(Rows rows, const ReadOptions& options) {
  return std::min<std::size_t>(rows.size(), options.skip_lines ? 1 : 10);
}

void TakeTitles(std::size_t count, Head& head) {
  head.size = count;
  if (count == 0) return;
  const std::uint64_t first = head.rows[0].line;
  head.titles = {
      {absl::StrCat("--skip-lines=", head.body()[0].line - 1)},
      count == 1
          ? absl::StrCat("line ", first, " was skipped as a title")
          : absl::StrCat("lines ", first, " to ", head.rows[count - 1].line,
                         " were skipped as a title")};
}

// Of the vertices, and then perhaps of the edges, on so many `rows`.
void TakeCounts(std::string_view vertices, std::string_view edges,
                std::size_t rows, Head& head) {
  head.num_vertices = ParseCount(vertices);
  head.num_edges = ParseCount(edges);
  head.counts_line = head.body()[0].line;
  head.header.flags = {"--header=yes"};
  head.size += rows;
}

void TakeHeader(Head& head) {
  head.names = head.body()[0].fields;
  head.names_line = head.body()[0].line;
  head.header.flags = {"--header=yes"};
  ++head.size;
}

// Above points, R leaves out the heading of the rows' names.
void AddMissingHeading(char delimiter, Head& head) {
  const Rows body = head.body();
  if (!body.empty() && body[0].size() == head.names.size() + 1 &&
      (IsBlank(delimiter) || body[0].starts_with_quote)) {
    head.names.emplace(head.names.begin());
  }
}

// The last comment above the rows, such as "# source,target".
void TakeNamesInComment(const TableSample& sample, const ReadOptions& options,
                        bool needs_known_names, Head& head) {
  if (sample.leading_comments.empty()) return;
  const Row& comment = sample.leading_comments.back();
  const TableSample split =
      ReadTableSample({std::string(Trim(Trim(comment.text).substr(1))), true},
                      sample.delimiter, false, 1);
  // The last fields of a row may be empty.
  if (split.usual_width < std::max<std::size_t>(sample.usual_width, 2) ||
      split.usual_width > std::max(sample.usual_width, sample.rows[0].width)) {
    return;
  }
  const Names& names = split.rows[0].fields;
  if (NamesEdgeColumns(names, options) || NamesPointColumns(names) ||
      (!needs_known_names && (HasNoNumber(names) || NamesTheRows(names[0])))) {
    head.names = names;
    head.names_line = comment.line;
  }
}

void DoubtNextRow(const char* what, const Names& advice, Head& head) {
  head.header.doubt = absl::StrCat("line ", head.body()[0].line, " ", what);
  head.header.advice = advice;
}

// No flag says that the names or the counts stand in a comment.
Head Finished(Head head) {
  if (head.names.empty() && !head.num_vertices) {
    head.header.flags = {"--header=no"};
  }
  return head;
}

// ---- Above edges

// "# Nodes: 7115 Edges: 103689"
void TakeSnapCounts(Rows comments, Head& head) {
  for (const Row& comment : comments) {
    const std::vector<std::string_view> words = SplitWords(comment.text);
    if (words.size() == 5 && words[1] == "Nodes:" && words[3] == "Edges:") {
      head.num_vertices = ParseCount(words[2]);
      head.num_edges = ParseCount(words[4]);
      head.counts_line = comment.line;
    }
  }
}

bool AllHaveNumericEnds(Rows rows) {
  return std::all_of(rows.begin(), rows.end(), [](const Row& row) {
    return row.size() < 2 || HasNumericEnds(row);
  });
}

// Whether one of the first two fields of row `i` comes again as a vertex.
bool EndsRecur(Rows rows, std::size_t i) {
  const auto is_end = [&own = rows[i]](std::string_view field) {
    return own.size() >= 2 && (field == own[0] || field == own[1]);
  };
  return std::any_of(rows.begin() + i + 1, rows.end(), [&](const Row& row) {
    return (is_end(row[0]) || is_end(row[1])) &&
           (row.size() == 2 || HasWeight(row));
  });
}

// R's write.table starts each row with its name, and has no heading for that.
// Without quotes, only a count from 0 or 1 tells such a name from a vertex.
bool HasRowNames(const TableSample& sample, const ReadOptions& options) {
  const Row& header = sample.rows[0];
  const std::size_t width = header.size() + 1;
  if (width < 3 || sample.rows.size() < 2 || !HasNoNumber(header.fields)) {
    return false;
  }
  Names names;
  bool are_quoted = header.starts_with_quote;
  for (const Row& row : Rows(sample.rows).subspan(1)) {
    if (row.size() > width || row.width < width) return false;
    names.push_back(row.fields[0]);
    are_quoted &= row.starts_with_quote;
  }
  if (!CountsUp(names)) return are_quoted && width > 3 && AreDistinct(names);
  return are_quoted || (width > 3 && IsBlank(sample.delimiter) &&
                        NamesEdgeColumns(header.fields, options));
}

std::optional<std::size_t> FindKnownNames(const TableSample& sample,
                                          const ReadOptions& options) {
  const Rows rows = sample.rows;
  for (std::size_t i = 0; i < MaxTitles(rows, options); ++i) {
    const Row& row = rows[i];
    const bool is_above_points =
        i + 1 < rows.size() && NamesPointColumns(row.fields) &&
        (HasNumericEnds(rows[i + 1]) || HasWeight(rows[i + 1]));
    if (row.size() + 1 >= sample.usual_width &&
        (is_above_points || NamesEdgeColumns(row.fields, options)) &&
        (!EndsRecur(rows, i) || (row.size() > 2 && i == 0))) {
      return i;
    }
    if (HasNumericEnds(row) ||
        (row.size() >= sample.usual_width && EndsRecur(rows, i))) {
      break;
    }
  }
  return std::nullopt;
}

// Such as "name,bus0,bus1", where neither twin comes again below.
bool HasLaterTwins(Rows rows) {
  const Names& names = rows[0].fields;
  const auto twin =
      std::adjacent_find(names.begin() + 1, names.end(), AreTwins);
  const auto has_twin = [&](const Row& row) {
    return std::find_first_of(row.fields.begin(), row.fields.end(), twin,
                              twin + 2) != row.fields.end();
  };
  return twin != names.end() && rows.size() > 1 &&
         names.size() == rows[1].width && HasNoNumber(names) &&
         std::none_of(rows.begin() + 1, rows.end(), has_twin);
}

// Whether the first row is unlike the edges below, or they are all bare pairs.
bool CouldStartWithNames(const TableSample& sample) {
  const Rows rows = sample.rows;
  const bool among_numbers =
      rows.size() > 3 && AllHaveNumericEnds(rows.subspan(1));
  const bool among_pairs =
      rows[0].size() == 2 && sample.usual_width == 2 && rows.size() > 1;
  return rows[0].size() >= 2 && !IsNumber(rows[0][0]) && !EndsRecur(rows, 0) &&
         (among_numbers || among_pairs);
}

// The text above the first row that is plainly an edge, or counts.
void TakeUnknownText(const TableSample& sample, const ReadOptions& options,
                     Head& head) {
  const Rows rows = sample.rows;
  const auto is_text = [&](std::size_t i) {
    return !(rows[i].size() == sample.usual_width && HasWeight(rows[i])) &&
           !HasNumericEnds(rows[i]) && !IsCounts(rows[i], 1) &&
           !EndsRecur(rows, i);
  };
  std::size_t end = 0;
  while (end < MaxTitles(rows, options) && is_text(end)) ++end;
  const bool numeric = AllHaveNumericEnds(rows.subspan(end));
  const bool has_text =
      end > 0 && end < rows.size() && (numeric || HasWeight(rows[end]));
  const bool has_twins = HasLaterTwins(rows);
  if (has_twins || (has_text && rows[end - 1].size() == rows[end].size())) {
    TakeTitles(has_twins ? 0 : end - 1, head);
    DoubtNextRow("was read as the names of the columns", {kMakesAnEdge}, head);
    TakeHeader(head);
  } else if (!has_text && CouldStartWithNames(sample)) {
    DoubtNextRow("was read as an edge", {kMakesAHeader}, head);
  } else if (has_text && (numeric || rows[end - 1].size() == 1) &&
             !options.skip_lines) {
    TakeTitles(end, head);
  }
}

// In a list without weights, two counts look just like an edge.
bool CountsFit(bool is_whole, Head& head) {
  const std::uint64_t num_vertices = *ParseCount(head.body()[0][0]);
  const std::uint64_t num_edges = *ParseCount(head.body()[0][1]);
  const Rows edges = head.body().subspan(1);
  std::set<std::string_view> labels;
  for (const Row& row : edges) {
    for (const std::string& label : row.fields) {
      labels.insert(label);
      if (labels.size() > num_vertices || ParseCount(label) > num_vertices) {
        return false;
      }
    }
  }
  const bool fit =
      is_whole ? edges.size() == num_edges : edges.size() <= num_edges;
  if (fit) {
    DoubtNextRow("was read as the counts of vertices and edges", {kMakesAnEdge},
                 head);
  } else if (!edges.empty()) {
    DoubtNextRow("was read as an edge, since as counts it does not fit",
                 {kMakesAHeader}, head);
  }
  return fit;
}

// "N" and "M" on a line each, "N M" on one, or "N" alone.
void TakeCountsOfEdges(const TableSample& sample, const ReadOptions& options,
                       bool is_forest, Head& head) {
  const Rows body = head.body();
  if (IsCounts(body[0], 1) && body.size() > 1) {
    const bool has_m = IsCounts(body[1], 1);
    TakeCounts(body[0][0], has_m ? body[1][0] : "", has_m ? 2 : 1, head);
  } else if (IsCounts(body[0], 2) &&
             (options.header || sample.usual_width > 2 ||
              (!is_forest && CountsFit(sample.is_whole, head)))) {
    TakeCounts(body[0][0], body[0][1], 1, head);
  }
}

// ---- Above points

// One bad cell among numbers must not make its row pass for a header. So a
// header has no number, or starts with a heading for names, or is pandas' 0,
// 1, 2 above reals.
bool StartsWithHeaderOfPoints(Rows rows, char delimiter) {
  const Names& fields = rows[0].fields;
  if (HasNoNumber(fields)) {
    return std::any_of(fields.begin() + (fields.size() > 1), fields.end(),
                       IsText);
  }
  if (fields[0].empty()) return fields.size() > 2;
  return NamesTheRows(fields[0]) ||
         (fields.size() > 1 && fields[0] == "0" && CountsUp(fields) &&
          delimiter != kWhitespace && rows.size() > 1 &&
          std::none_of(rows[1].fields.begin(), rows[1].fields.end(),
                       ParseCount));
}

// ---- Above a matrix

// "N" or "N N". Mash puts a tab before the N.
bool IsSizeOfMatrix(const Row& row) {
  return row.fields.back() != "0" && ParseCount(row.fields.back()) &&
         (row.size() == 1 ||
          (row.size() == 2 && (row[0] == row[1] || Trim(row.text) == row[1])));
}

}  // namespace

Head HeadOfEdges(const TableSample& sample, const ReadOptions& options,
                 bool is_forest) {
  Head head = {sample.rows};
  if (options.header == false) return head;
  TakeSnapCounts(sample.leading_comments, head);
  if (sample.rows.empty()) return head;
  const Row& first = sample.rows[0];
  const std::optional<std::size_t> known = FindKnownNames(sample, options);
  if (HasRowNames(sample, options)) {
    DoubtNextRow(
        "names one column too few, so the first was read as the names of the "
        "rows",
        {}, head);
    TakeHeader(head);
    head.names.emplace(head.names.begin());
  } else if (first.size() > 2 && first[0].empty() &&
             CountsUp(first.fields, 1)) {
    TakeHeader(head);  // As pandas writes columns without names.
  } else if (known ||
             (options.header && !IsCounts(first, 1) && !IsCounts(first, 2))) {
    TakeTitles(known.value_or(0), head);
    TakeHeader(head);
    if (NamesPointColumns(head.names) && !NamesEdgeColumns(head.names, {})) {
      AddMissingHeading(sample.delimiter, head);
    }
  } else {
    TakeUnknownText(sample, options, head);
    if (!head.names.empty()) return head;
    TakeCountsOfEdges(sample, options, is_forest, head);
    TakeNamesInComment(sample, options, /*needs_known_names=*/true, head);
  }
  return Finished(head);
}

Head HeadOfPoints(const TableSample& sample, const ReadOptions& options) {
  const Rows rows = sample.rows;
  Head head = {rows};
  if (options.header == false || rows.empty()) return head;
  const auto is_short = [&](std::size_t i) {
    return i + 1 < rows.size() &&
           rows[i].size() < std::max(rows[i + 1].size(), sample.usual_width);
  };
  const auto is_title = [&](std::size_t i) {
    return is_short(i) && CouldBeTitle(rows[i]) &&
           (rows[i].size() == 1 || rows[i].size() + 1 < sample.usual_width ||
            NamesPointColumns(rows[i + 1].fields));
  };
  std::size_t titles = 0;
  while (titles + 1 < MaxTitles(rows, options) && is_title(titles)) ++titles;
  TakeTitles(titles, head);
  // "N", or "N D" above rows of D numbers.
  if (const Row& row = rows[titles];
      is_short(titles) &&
      (IsCounts(row, 1) ||
       (IsCounts(row, 2) && ParseCount(row[1]) == sample.usual_width))) {
    TakeCounts(row[0], "", 1, head);
  }
  if (StartsWithHeaderOfPoints(head.body(), sample.delimiter) ||
      (options.header && !head.num_vertices)) {
    if (IsNumber(head.body()[0][0])) {
      DoubtNextRow("was read as a header", {"--header=no makes it a point"},
                   head);
    }
    TakeHeader(head);
    AddMissingHeading(sample.delimiter, head);
  } else {
    const bool needs_known_names = sample.delimiter == kWhitespace;
    TakeNamesInComment(sample, options, needs_known_names, head);
  }
  return Finished(head);
}

std::vector<Head> HeadsOfMatrix(const TableSample& sample,
                                const ReadOptions& options) {
  const Rows rows = sample.rows;
  if (rows.empty()) return {};
  Head head = {rows};
  if (options.header == false) return {Finished(head)};
  std::vector<Head> heads;
  const auto add_with_and_without_header = [&](Head top) {
    if (!top.body().empty() && (!options.header || top.num_vertices)) {
      heads.push_back(Finished(top));
    }
    if (top.body().size() < 2) return;
    TakeHeader(top);
    heads.push_back(top);
  };
  for (std::size_t titles = 0; titles < MaxTitles(rows, options); ++titles) {
    Head top = head;
    TakeTitles(titles, top);
    add_with_and_without_header(top);
    if (IsSizeOfMatrix(rows[titles])) {
      TakeCounts(rows[titles].fields.back(), "", 1, top);
      add_with_and_without_header(top);
    }
    if (!CouldBeTitle(rows[titles])) break;
  }
  // Mash writes "#query".
  TakeNamesInComment(sample, options, /*needs_known_names=*/false, head);
  if (!head.names.empty() && !options.header) heads.push_back(head);
  return heads;
}

bool NamesEdgeColumns(const Names& fields, const ReadOptions& options) {
  // An option that gives a number says nothing about a header.
  const auto names = [&](const ColumnRole& role) {
    const std::string& asked = options.*role.option;
    const Columns found = ColumnsFor(role, fields, options);
    return !found.empty() &&
           (asked.empty() || EqualsIgnoringCase(fields[found[0]], asked));
  };
  const auto names_end = [&](const ColumnRole& role) {
    return names(role) || !ColumnsNamed(fields, role.weak).empty();
  };
  return fields.size() >= 2 && HasNoNumber(fields) &&
         ((names_end(kSource) && names_end(kTarget)) ||
          (names(kWeight) &&
           (fields.size() > 2 || IsNamed(fields.back(), kWeight.best))));
}

}  // namespace mst::io::internal
