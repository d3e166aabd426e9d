#include "mst/io/internal/table/headings.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/strip.h"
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

Columns ColumnsNamed(const Names& names, std::string_view list) {
  return ColumnsWhere(names.size(),
                      [&](std::size_t i) { return IsNamed(names[i], list); });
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
  for (const auto& [mark, twin] : kPairs) {
    if ((absl::EndsWith(a, mark) &&
         b == std::string(absl::StripSuffix(a, mark)) + twin) ||
        (absl::StartsWith(a, mark) &&
         b == twin + std::string(absl::StripPrefix(a, mark)))) {
      return true;
    }
  }
  return false;
}

Columns ColumnsFor(const ColumnRole& role, const Names& names,
                   const ReadOptions& options) {
  const std::string& asked = options.*role.option;
  if (!asked.empty()) return FindColumns(names, asked);
  const Columns best = ColumnsNamed(names, role.best);
  return best.empty() ? ColumnsNamed(names, role.usual) : best;
}

Columns FindColumns(const Names& names, std::string_view asked) {
  Columns found = ColumnsWhere(names.size(), [&](std::size_t i) {
    return EqualsIgnoringCase(names[i], asked);
  });
  const std::size_t dash = asked.find('-');
  const std::uint64_t first = ParseCount(asked.substr(0, dash)).value_or(0);
  const std::uint64_t last = ParseCount(asked.substr(dash + 1)).value_or(0);
  if (!found.empty() || first == 0 || last > names.size()) return found;
  for (std::size_t i = first; i <= last; ++i) found.push_back(i - 1);
  return found;
}

std::string ValueFor(const Names& names, Place column) {
  if (!column) return "none";
  const std::string number = absl::StrCat(*column + 1);
  for (const std::string& value : {names[*column], number}) {
    if (!value.empty() && value != "none" && !Contains(value, ",") &&
        FindColumns(names, value) == Columns{*column}) {
      return value;
    }
  }
  return number + "-" + number;
}

std::string DescribeColumns(const Names& names, const Columns& columns) {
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
  const Columns all =
      ColumnsWhere(names.size(), [](std::size_t) { return true; });
  return absl::InvalidArgumentError(absl::StrCat(
      flag, " is ", Shown(asked), ", which is no free column; there are ",
      DescribeColumns(names, all)));
}

OtherColumns NameOtherColumns(const Names& names, const Columns& others) {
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
