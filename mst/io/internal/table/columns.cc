#include "mst/io/internal/table/columns.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <string_view>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

using Names = std::vector<std::string>;

struct Role {
  const char* name;  // Which beats the other names, and is in the flag.
  const char* other_names;
  const char*
      weak_names;  // For lack of those. The first column with one is taken.
  std::string ReadOptions::*option;
};

constexpr std::array<Role, 3> kRoles = {{
    {"source",
     "src from origin start tail u i row node1 vertex1 nodea fromnode "
     "fromnodeid fromid sourceid sourcenode startnode",
     "startid initnode protein1 proteina gene1 genea interactora id1 item1 "
     "var1 name1 sample1 city1 node1id",
     &ReadOptions::source_column},
    {"target",
     "dst dest destination to end head v j col column node2 vertex2 nodeb "
     "tonode tonodeid toid targetid targetnode endnode",
     "endid termnode protein2 proteinb gene2 geneb interactorb id2 item2 var2 "
     "name2 sample2 city2 node2id",
     &ReadOptions::target_column},
    {"weight",
     "w wt weights edgeweight cost distance dist length value capacity",
     "combinedscore score similarity correlation strength km miles metres "
     "meters lengthm distancekm distancem traveltime duration latency price "
     "count freq frequency rating amount costs",
     &ReadOptions::weight_column},
}};

// Not taken for the weight, unless an option says so.
constexpr char kBookkeeping[] =
    "id edgeid gid fid objectid osmid index key type label name unnamed0";

// These are as often the names of something else.
constexpr char kDoubtfulEnds[] = "u v i j row col column start end";

constexpr char kDates[] = "year date timestamp";

std::vector<std::size_t> Matching(const Names& names, std::string_view words) {
  const std::vector<std::string_view> known = SplitWords(words);
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (std::find(known.begin(), known.end(), Simplified(names[i])) !=
        known.end()) {
      found.push_back(i);
    }
  }
  return found;
}

std::vector<std::size_t> Candidates(const Names& names, const Role& role,
                                    const ReadOptions& options) {
  const std::string& asked = options.*role.option;
  if (asked.empty()) {
    const std::vector<std::size_t> exact = Matching(names, role.name);
    return exact.empty() ? Matching(names, role.other_names) : exact;
  }
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (EqualsIgnoringCase(names[i], asked)) found.push_back(i);
  }
  return found;
}

class ColumnChooser {
 public:
  ColumnChooser(const Names& names, const Names& first_row,
                const ReadOptions& options)
      : names_(names),
        first_row_(first_row),
        options_(options),
        taken_(names.size(), false) {}

  absl::StatusOr<Columns> Choose() {
    const bool unweighted = options_.weight_column == "none";
    const std::size_t roles = unweighted ? 2 : 3;
    for (const bool asked : {true, false}) {
      for (std::size_t r = 0; r < roles; ++r) {
        if ((options_.*kRoles[r].option).empty() == asked) continue;
        const absl::Status status = ChooseByName(r);
        if (!status.ok()) return status;
      }
    }
    const bool has_weak_ends =
        !chosen_[0] && !chosen_[1] && FindWeakName(0) && FindWeakName(1);
    if (has_weak_ends) {
      for (const std::size_t r : {0U, 1U}) Take(r, *FindWeakName(r));
    }
    const bool guessed =
        std::count(chosen_.begin(), chosen_.begin() + roles, std::nullopt) > 0;
    const bool names_ends = chosen_[0] && chosen_[1];
    if (names_ends) PassOverBookkeeping();
    if (names_ends && !unweighted && !chosen_[2] && FindWeakName(2) &&
        (has_weak_ends || !NextCouldBeWeight())) {
      Take(2, *FindWeakName(2));
    }
    const bool names_weight = chosen_[2].has_value();
    ChooseTheRestInOrder(roles);
    if (!chosen_[0] || !chosen_[1]) {
      return absl::InvalidArgumentError(
          "there are too few columns for the two ends of an edge");
    }
    Columns columns = {*chosen_[0], *chosen_[1], chosen_[2],
                       "",          names_ends,  names_weight};
    columns.has_doubtful_ends =
        has_weak_ends ||
        IsOneOf(Simplified(names_[columns.source]), kDoubtfulEnds);
    if (guessed && names_.size() > (columns.weight ? 3U : 2U)) {
      columns.note = absl::StrCat(
          "of ", names_.size(), " columns, ",
          DescribeColumn(names_, columns.source), " and ",
          DescribeColumn(names_, columns.target), " were used as the ends and ",
          columns.weight ? DescribeColumn(names_, *columns.weight) : "none",
          " as the weight; --source-column, --target-column and "
          "--weight-column choose others");
    }
    return columns;
  }

 private:
  std::optional<std::size_t> FindWeakName(std::size_t r) const {
    for (const std::size_t i : Matching(names_, kRoles[r].weak_names)) {
      if (!taken_[i]) return i;
    }
    return std::nullopt;
  }

  absl::Status ChooseByName(std::size_t r) {
    const Role& role = kRoles[r];
    const std::string& asked = options_.*role.option;
    const std::string flag = absl::StrCat("--", role.name, "-column");
    std::vector<std::size_t> found = Candidates(names_, role, options_);
    const std::uint64_t number = ParseCount(asked).value_or(0);
    if (found.empty() && number - 1 < names_.size()) found = {number - 1};
    found.erase(std::remove_if(found.begin(), found.end(),
                               [this](std::size_t i) { return taken_[i]; }),
                found.end());
    if (found.size() > 1) {
      return absl::InvalidArgumentError(
          absl::StrCat("the ", role.name, " could be column ",
                       DescribeColumn(names_, found[0]), " or ",
                       DescribeColumn(names_, found[1]), "; ", flag,
                       " says which, by name or number"));
    }
    if (!found.empty()) Take(r, found[0]);
    if (!found.empty() || asked.empty()) return absl::OkStatus();
    return NoSuchColumnError(flag, asked, names_);
  }

  // What is plainly a row number or a remark.
  void PassOverBookkeeping() {
    for (const std::size_t i : Matching(names_, kBookkeeping)) taken_[i] = true;
  }

  // pandas and R write their row numbers under no name.
  bool HasUnnamedIndex() const {
    return names_.size() > 2 && names_[0].empty() && !names_[1].empty();
  }

  // Requires a free column.
  bool NextCouldBeWeight() const {
    std::size_t next = HasUnnamedIndex();
    while (taken_[next]) ++next;
    return !IsOneOf(Simplified(names_[next]), kDates) &&
           (next >= first_row_.size() || IsNumber(first_row_[next]));
  }

  void ChooseTheRestInOrder(std::size_t roles) {
    if (HasUnnamedIndex()) taken_[0] = true;
    for (std::size_t r = 0; r < roles; ++r) {
      const auto free = std::find(taken_.begin(), taken_.end(), false);
      if (!chosen_[r] && free != taken_.end()) {
        Take(r, static_cast<std::size_t>(free - taken_.begin()));
      }
    }
  }

  void Take(std::size_t role, std::size_t column) {
    chosen_[role] = column;
    taken_[column] = true;
  }

  const Names& names_;
  const Names& first_row_;
  const ReadOptions& options_;
  std::array<std::optional<std::size_t>, 3> chosen_;
  std::vector<bool> taken_;
};

}  // namespace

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

std::optional<std::size_t> FindColumn(const Names& names,
                                      const std::string& asked) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (EqualsIgnoringCase(names[i], asked)) return i;
  }
  const std::uint64_t number = ParseCount(asked).value_or(0);
  return number - 1 < names.size() ? std::optional(number - 1) : std::nullopt;
}

std::string DescribeColumn(const Names& names, std::size_t column) {
  return names[column].empty() ? absl::StrCat(column + 1)
                               : Shown(names[column]);
}

std::string DescribeColumns(const Names& names,
                            const std::vector<std::size_t>& columns) {
  constexpr std::size_t kMost = 20;
  Names some;
  for (std::size_t i = 0; i < std::min(columns.size(), kMost); ++i) {
    some.push_back(DescribeColumn(names, columns[i]));
  }
  return absl::StrJoin(some, ", ") +
         (columns.size() > kMost ? " and more" : "");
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
    const bool clashes = IsOneOf(Simplified(names[i]), "source target weight");
    kept.push_back(names[i].empty() || IsNumber(names[i])
                       ? absl::StrCat("column_", i + 1)
                       : (clashes ? "other_" : "") + names[i]);
  }
  return OtherColumns(std::move(kept));
}

std::vector<std::size_t> FindWeightColumns(const Names& names,
                                           const ReadOptions& options) {
  const std::vector<std::size_t> found = Candidates(names, kRoles[2], options);
  return found.empty() && options.weight_column.empty()
             ? Matching(names, kRoles[2].weak_names)
             : found;
}

bool NamesTheColumns(const Names& fields, const ReadOptions& options) {
  const auto names = [&](std::size_t r) {
    return !Candidates(fields, kRoles[r], options).empty() ||
           (r < 2 && !Matching(fields, kRoles[r].weak_names).empty());
  };
  return fields.size() >= 2 &&
         std::none_of(fields.begin(), fields.end(), IsNumber) &&
         ((names(0) && names(1)) ||
          (names(2) &&
           (fields.size() > 2 || Simplified(fields.back()) == "weight")));
}

absl::StatusOr<Columns> ChooseColumns(const Names& names,
                                      const ReadOptions& options,
                                      const Names& first_row) {
  return ColumnChooser(names, first_row, options).Choose();
}

}  // namespace mst::io::internal
