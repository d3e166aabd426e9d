#include "mst/io/internal/table/table_sample.h"

#include <algorithm>
#include <map>
#include <set>
#include <string_view>
#include <tuple>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

constexpr std::size_t kRowsForDelimiter = 200;

// Excel writes and obeys a first line like "sep=;".
std::optional<char> DeclaredDelimiter(std::string_view line) {
  constexpr std::string_view kPrefix = "sep=";
  if (line.size() != kPrefix.size() + 1 ||
      !EqualsIgnoringCase(line.substr(0, kPrefix.size()), kPrefix)) {
    return std::nullopt;
  }
  return line.back();
}

// Where widths tie, three is the likeliest, and else the last row's.
std::size_t UsualWidth(Rows rows) {
  std::map<std::size_t, std::size_t> counts = {{0, 0}};
  for (const Row& row : rows) {
    if (row.size() > 1) ++counts[row.size()];
  }
  const auto merit = [&](const auto& entry) {
    const auto [width, count] = entry;
    return std::tuple(count, width == 3, width == rows.back().size());
  };
  return std::max_element(
             counts.begin(), counts.end(),
             [&](const auto& a, const auto& b) { return merit(a) < merit(b); })
      ->first;
}

bool IsValue(std::string_view field) {
  return IsNumber(field) || IsAttributes(field);
}

// A row of the usual width counts once, twice if it has a weight, and three
// times if it is all numbers. So "1 2 0,5" is three fields, not two.
std::size_t Merit(const TableSample& table) {
  std::size_t merit = 0;
  for (const Row& row : table.rows) {
    if (!row.well_formed || row.size() < 2) continue;
    const bool weighted =
        row.size() > 2 && (IsValue(row[2]) || IsNumber(row.fields.back()));
    merit += std::size_t{row.size() == table.usual_width} + weighted +
             std::all_of(row.fields.begin(), row.fields.end(), IsValue);
  }
  return merit;
}

bool CouldBeData(const RowReader& row) {
  const std::vector<std::string_view>& fields = row.fields();
  return row.problem().empty() && fields.size() >= 2 && fields[0].size() > 1 &&
         std::string_view(" \t#%").find(fields[0][1]) ==
             std::string_view::npos &&
         (fields.size() == 2 ||
          std::any_of(fields.begin() + 2, fields.end(), IsNumber));
}

}  // namespace

bool IsText(std::string_view field) {
  return !IsNumber(field) && !IsGap(field);
}

bool CountsUp(const Names& fields, std::size_t first) {
  if (first >= fields.size()) return false;
  const std::size_t from = fields[first] == "1";
  for (std::size_t i = first; i < fields.size(); ++i) {
    if (ParseCount(fields[i]) != from + i - first) return false;
  }
  return true;
}

bool HasNoNumber(const Names& fields) {
  return std::none_of(fields.begin(), fields.end(), IsNumber);
}

bool AreDistinct(const Names& names) {
  return std::set(names.begin(), names.end()).size() == names.size();
}

std::string_view KonectKind(const TableSample& table) {
  if (table.leading_comments.empty()) return "";
  const std::vector<std::string_view> words =
      SplitWords(table.leading_comments[0].text);
  const bool is_banner = (words.size() == 2 || words.size() == 3) &&
                         words[0] == "%" && IsOneOf(words[1], "sym asym bip");
  return is_banner ? words[1] : "";
}

bool IsComment(const RowReader& row, std::optional<bool> comments) {
  if (!row.is_commented()) return false;
  return comments.value_or(IsBlank(row.delimiter()) || !CouldBeData(row));
}

std::optional<Choice> DoubtIfComment(const RowReader& row, std::size_t width,
                                     const std::string& items) {
  if (!row.is_commented() || row.fields().size() != width ||
      !CouldBeData(row)) {
    return std::nullopt;
  }
  const std::string start = absl::StrCat(
      "line ", row.line(), " starts with # or %, and rows like it were ");
  if (IsComment(row, std::nullopt)) {
    return Choice{{"--comments=yes"},
                  start + "skipped",
                  {"--comments=no makes them " + items}};
  }
  return Choice{{"--comments=no"},
                start + "read as " + items,
                {"--comments=yes skips them"}};
}

TableSample ReadTableSample(const Sample& sample, char delimiter,
                            std::optional<bool> comments,
                            std::size_t max_rows) {
  TableSample table;
  table.delimiter = delimiter;
  LineReader lines(sample);
  RowReader reader(lines, delimiter);
  while (table.rows.size() < max_rows && reader.Next()) {
    if (reader.is_blank() ||
        (reader.line() == 1 && DeclaredDelimiter(lines.line()))) {
      continue;
    }
    Row row = {reader.line(),
               {reader.fields().begin(), reader.fields().end()},
               reader.problem().empty() && !reader.has_stray_quote(),
               reader.width(),
               reader.starts_with_quote(),
               std::string(lines.line()),
               lines.number() + 1};
    if (row.fields.empty()) row.fields.emplace_back();
    if (!IsComment(reader, comments)) {
      table.rows.push_back(std::move(row));
    } else if (table.rows.empty()) {
      table.leading_comments.push_back(std::move(row));
    }
  }
  table.end_line = lines.number() + 1;
  table.usual_width = UsualWidth(table.rows);
  table.is_whole = sample.is_whole && table.rows.size() < max_rows;
  return table;
}

char ChooseDelimiter(const Sample& sample, bool allow_whitespace,
                     std::optional<bool> comments) {
  if (LineReader lines(sample); lines.Next()) {
    if (const std::optional<char> declared = DeclaredDelimiter(lines.line())) {
      return *declared;
    }
  }
  char best = allow_whitespace ? kWhitespace : ',';
  std::size_t best_merit = 0;
  for (const char delimiter : {'\t', ';', ',', '|', kWhitespace}) {
    if (delimiter == kWhitespace && !allow_whitespace) break;
    const std::size_t merit =
        Merit(ReadTableSample(sample, delimiter, comments, kRowsForDelimiter));
    if (merit > best_merit) {
      std::tie(best, best_merit) = std::tie(delimiter, merit);
    }
  }
  return best;
}

}  // namespace mst::io::internal
