#include "mst/io/internal/table/table.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>

#include "mst/io/internal/missing_value.h"
#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

// More rows would hardly change a share.
constexpr std::size_t kMaxRows = 10000;

// Nothing for a name that looks like a number, such as "007".
std::optional<double> PlainValue(std::string_view cell, char delimiter) {
  if (cell.size() > 1 && cell[0] == '0' && cell[1] >= '0' && cell[1] <= '9') {
    return std::nullopt;
  }
  const std::optional<double> value = RoughValue(cell, delimiter);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

bool IsDated(std::string_view cell) {
  return (cell.size() == 9 || cell.size() == 10) && cell[4] == '.' &&
         cell.substr(2, 2) >= "01" && cell.substr(2, 2) <= "12";
}

double Density(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  if (values.size() < 2) return 1;
  double gap = values.back() - values.front();
  for (std::size_t i = 1; i < values.size(); ++i) {
    gap = std::min(gap, values[i] - values[i - 1]);
  }
  return gap * static_cast<double>(values.size() - 1) /
         (values.back() - values.front());
}

ColumnFacts FactsOf(const Names& cells, char delimiter,
                    const MissingValues& missing) {
  ColumnFacts facts;
  if (cells.empty()) return facts;
  const double share = 1 / static_cast<double>(cells.size());
  std::array<std::size_t, ColumnFacts::kEmpty> of_type = {};
  std::size_t codes = 0;
  for (const std::string& cell : cells) {
    if (const std::optional<double> value = PlainValue(cell, delimiter)) {
      ++of_type[ColumnFacts::kNumbers];
      facts.numbers += share;
      facts.fractions += share * (*value != std::floor(*value));
      facts.reals += share * (cell.find_first_of(".,eE") != std::string::npos);
      facts.zeros += share * (*value == 0);
      facts.has_negatives |= *value < 0;
    } else if (IsAlleleCode(cell)) {
      ++codes;
    } else if (!IsGap(cell) && !missing.MatchAsText(cell)) {
      ++of_type[IsNumber(cell)     ? ColumnFacts::kNumbers
                : cell.size() == 1 ? ColumnFacts::kLetters
                                   : ColumnFacts::kText];
    }
  }
  const auto [numbers, letters, texts] = of_type;
  facts.has_allele_codes = codes > 0 && numbers > 0 && letters + texts == 0;
  if (letters + texts > numbers) {
    facts.type = letters > texts ? ColumnFacts::kLetters : ColumnFacts::kText;
  }
  if (numbers + letters + texts + codes == 0) facts.type = ColumnFacts::kEmpty;
  facts.counts_up = CountsUp(cells);
  facts.is_unique =
      std::count(cells.begin(), cells.end(), "") == 0 && AreDistinct(cells);
  return facts;
}

}  // namespace

Table::Table(const TableSample& sample, Head head, std::size_t least_width,
             const ReadOptions& options)
    : sample_(sample), head_(std::move(head)), names_(head_.names) {
  if (names_.empty()) names_.resize(std::max(sample.usual_width, least_width));
  const MissingValues missing(options);
  for (std::size_t i = 0; i < width(); ++i) {
    Names cells;
    for (const Row& row : body().subspan(0, kMaxRows)) {
      cells.emplace_back(row[i]);
    }
    columns_.push_back(FactsOf(cells, sample.delimiter, missing));
  }
}

std::uint64_t Table::first_line() const {
  if (has_header() && head_.size > 0) {
    return head_.rows[head_.size - 1].next_line;
  }
  return body().empty() ? sample_.end_line : body()[0].line;
}

Overlap Table::OverlapOf(std::size_t a, std::size_t b) const {
  std::set<std::array<std::string_view, 2>> pairs;
  for (const Row& row : body().subspan(0, kMaxRows)) {
    if (std::max(a, b) < row.size()) pairs.insert({row[a], row[b]});
  }
  std::map<std::string_view, std::array<int, 2>> uses;
  for (const auto& pair : pairs) {
    for (const std::size_t side : {0U, 1U}) ++uses[pair[side]][side];
  }
  Overlap overlap = {pairs.size()};
  const double share =
      1 / static_cast<double>(std::max<std::size_t>(pairs.size(), 1));
  overlap.names_per_pair = share * static_cast<double>(uses.size());
  for (const auto& pair : pairs) {
    const int is_loop = pair[0] == pair[1];
    const std::array<int, 2> both[] = {uses[pair[0]], uses[pair[1]]};
    overlap.loops += share * is_loop;
    overlap.linked += share * (both[0][1] > is_loop || both[1][0] > is_loop);
    for (const std::size_t side : {0U, 1U}) {
      overlap.recurring[side] +=
          share * (both[side][0] + both[side][1] > 1 + is_loop);
    }
  }
  std::vector<double> values;
  for (const auto& [name, counts] : uses) {
    overlap.are_dated &= IsDated(name);
    if (const auto value = PlainValue(name, sample_.delimiter)) {
      values.push_back(*value);
    }
  }
  overlap.density = Density(std::move(values));
  return overlap;
}

}  // namespace mst::io::internal
