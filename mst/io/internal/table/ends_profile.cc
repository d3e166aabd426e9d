#include "mst/io/internal/table/ends_profile.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

// "007" and "0704.0001" are names.
bool HasLeadingZero(std::string_view field) {
  return field.size() > 1 && field[0] == '0' && field[1] >= '0' &&
         field[1] <= '9';
}

// Such as "1503.02531", for a year and a month.
bool IsArxivId(std::string_view field) {
  return (field.size() == 9 || field.size() == 10) && field[4] == '.' &&
         field.substr(2, 2) >= "01" && field.substr(2, 2) <= "12";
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

}  // namespace

EndsProfile::EndsProfile(const TableSample& table, std::size_t first_row,
                         std::size_t source_column, std::size_t target_column) {
  constexpr std::size_t kMaxRows = 10000;
  std::set<std::array<std::string_view, 2>> pairs;
  std::vector<std::string> sources;
  for (std::size_t i = first_row;
       i < table.rows.size() && pairs.size() < kMaxRows; ++i) {
    const std::vector<std::string>& fields = table.rows[i].fields;
    if (std::max(source_column, target_column) >= fields.size()) continue;
    pairs.insert({fields[source_column], fields[target_column]});
    sources.push_back(fields[source_column]);
  }
  rows = pairs.size();
  source.counts_up = CountsUp(sources);
  std::map<std::string_view, std::array<int, 2>> uses;
  for (const auto& pair : pairs) {
    for (const std::size_t side : {0U, 1U}) ++uses[pair[side]][side];
  }
  const double share = 1 / static_cast<double>(std::max<std::size_t>(rows, 1));
  vertices_per_row = share * static_cast<double>(uses.size());
  std::vector<double> values;
  for (const auto& pair : pairs) {
    const int is_loop = pair[0] == pair[1];
    loops += share * is_loop;
    linked +=
        share * (uses[pair[0]][1] > is_loop || uses[pair[1]][0] > is_loop);
    for (const std::size_t side : {0U, 1U}) {
      const std::string_view field = pair[side];
      End& end = side == 0 ? source : target;
      end.recurring += share * (uses[field][0] + uses[field][1] > 1 + is_loop);
      are_arxiv_ids &= IsArxivId(field);
      const std::optional<double> value = RoughValue(field, table.delimiter);
      if (!value || !std::isfinite(*value) || HasLeadingZero(field)) continue;
      end.numbers += share;
      end.fractions += share * (*value != std::floor(*value));
      end.reals +=
          share * (field.find_first_of(".,eE") != std::string_view::npos);
      has_negatives |= *value < 0;
      values.push_back(*value);
    }
  }
  density = Density(std::move(values));
}

}  // namespace mst::io::internal
