#include "mst/io/internal/table/headings.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {

std::string Simplified(std::string_view name) {
  // Neo4j puts a role or a type behind a colon.
  const std::size_t colon = std::min(name.rfind(':'), name.size());
  const std::string_view suffix =
      name.substr(colon, name.find('(', colon) - colon);
  if (IsOneOf(suffix, ":START_ID :END_ID")) name = suffix;
  if (IsOneOf(suffix, ":int :long :float :double :short :byte")) {
    name = name.substr(0, colon);
  }
  std::string simple;
  for (const char c : name.substr(0, name.find_first_of("(["))) {
    const auto byte = static_cast<unsigned char>(c);
    if (absl::ascii_isalnum(byte) || byte >= 0x80) {
      simple += absl::ascii_tolower(byte);
    }
  }
  return simple;
}

bool IsNamed(std::string_view name, std::string_view list) {
  return IsOneOf(Simplified(name), list);
}

std::vector<std::size_t> ColumnsNamed(const Names& names,
                                      std::string_view list) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (IsNamed(names[i], list)) found.push_back(i);
  }
  return found;
}

bool AreTwins(const std::string& first, const std::string& second) {
  constexpr std::pair<const char*, const char*> kPairs[] = {
      {"0", "1"},       {"1", "2"},
      {"2", "3"},       {"a", "b"},
      {"b", "c"},       {"from", "to"},
      {"start", "end"}, {"source", "target"},
      {"src", "dst"},   {"origin", "destination"}};
  const std::string a = Simplified(first);
  const std::string b = Simplified(second);
  return std::any_of(
      std::begin(kPairs), std::end(kPairs), [&](const auto& pair) {
        const std::string mark = pair.first;
        return (absl::EndsWith(a, mark) &&
                b == a.substr(0, a.size() - mark.size()) + pair.second) ||
               (absl::StartsWith(a, mark) &&
                b == pair.second + a.substr(mark.size()));
      });
}

std::vector<std::size_t> ColumnsFor(const EdgeRole& role, const Names& names,
                                    const ReadOptions& options) {
  const std::string& asked = options.*role.option;
  if (!asked.empty()) return FindColumns(names, asked);
  const std::vector<std::size_t> best = ColumnsNamed(names, role.best);
  return best.empty() ? ColumnsNamed(names, role.usual) : best;
}

std::vector<std::size_t> FindColumns(const Names& names,
                                     std::string_view asked) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (EqualsIgnoringCase(names[i], asked)) found.push_back(i);
  }
  const std::size_t dash = asked.find('-');
  const std::uint64_t first = ParseCount(asked.substr(0, dash)).value_or(0);
  const std::uint64_t last = ParseCount(asked.substr(dash + 1)).value_or(0);
  if (!found.empty() || first == 0 || last > names.size()) return found;
  for (std::size_t i = first; i <= last; ++i) found.push_back(i - 1);
  return found;
}

std::string ValueFor(const Names& names, std::size_t first, std::size_t last) {
  for (const std::string& value : {names[first], absl::StrCat(first + 1)}) {
    if (first == last && !value.empty() && value != "none" &&
        !Contains(value, ",") &&
        FindColumns(names, value) == std::vector{first}) {
      return value;
    }
  }
  return absl::StrCat(first + 1, "-", last + 1);
}

std::string DescribeColumns(const Names& names,
                            const std::vector<std::size_t>& columns) {
  constexpr std::size_t kMost = 20;
  Names some;
  for (const std::size_t i : columns) {
    if (some.size() == kMost) return absl::StrJoin(some, ", ") + " and more";
    some.push_back(names[i].empty() ? absl::StrCat(i + 1) : Shown(names[i]));
  }
  return absl::StrJoin(some, ", ");
}

absl::Status NoSuchColumnError(const std::string& flag,
                               const std::string& asked, const Names& names) {
  std::vector<std::size_t> all(names.size());
  std::iota(all.begin(), all.end(), std::size_t{0});
  return absl::InvalidArgumentError(absl::StrCat(
      flag, " is ", Shown(asked), ", which is no free column; there are ",
      DescribeColumns(names, all)));
}

OtherColumns NameOtherColumns(const Names& names,
                              const std::vector<std::size_t>& others) {
  Names kept;
  for (const std::size_t i : others) {
    const bool clashes = IsNamed(names[i], "source target weight");
    kept.push_back(names[i].empty() || IsNumber(names[i])
                       ? absl::StrCat("column_", i + 1)
                       : (clashes ? "other_" : "") + names[i]);
  }
  return OtherColumns(std::move(kept));
}

}  // namespace mst::io::internal
