#include "mst/io/internal/table/columns.h"

#include <algorithm>
#include <array>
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
  std::string ReadOptions::*option;
};

constexpr std::array<Role, 3> kRoles = {{
    {"source",
     "src from origin start tail u i row node1 vertex1 nodea fromnode "
     "fromnodeid fromid sourceid sourcenode startnode",
     &ReadOptions::source_column},
    {"target",
     "dst dest destination to end head v j col column node2 vertex2 nodeb "
     "tonode tonodeid toid targetid targetnode endnode",
     &ReadOptions::target_column},
    {"weight",
     "w wt weights edgeweight cost distance dist length value capacity",
     &ReadOptions::weight_column},
}};

// Not taken for the weight, unless an option says so.
constexpr char kBookkeeping[] = "id edgeid index key type label name unnamed0";

// "From Node" is "fromnode", and "Distance (km)" is "distance".
std::string Simplified(std::string_view name) {
  std::string simple;
  for (const char c : name.substr(0, name.find_first_of("(["))) {
    const auto byte = static_cast<unsigned char>(c);
    if (absl::ascii_isalnum(byte) || byte >= 0x80) {
      simple += absl::ascii_tolower(byte);
    }
  }
  return simple;
}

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

std::string Describe(const Names& names, std::size_t column) {
  return names[column].empty() ? absl::StrCat(column + 1)
                               : Shown(names[column]);
}

class ColumnChooser {
 public:
  ColumnChooser(const Names& names, const ReadOptions& options)
      : names_(names), options_(options), taken_(names.size(), false) {}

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
    const bool guessed =
        std::count(chosen_.begin(), chosen_.begin() + roles, std::nullopt) > 0;
    ChooseTheRestInOrder(roles);
    if (!chosen_[0] || !chosen_[1]) {
      return absl::InvalidArgumentError(
          "there are too few columns for the two ends of an edge");
    }
    Columns columns = {*chosen_[0], *chosen_[1], chosen_[2], ""};
    if (guessed && names_.size() > (columns.weight ? 3U : 2U)) {
      columns.note = absl::StrCat(
          "of ", names_.size(), " columns, ", Describe(names_, columns.source),
          " and ", Describe(names_, columns.target),
          " were used as the ends and ",
          columns.weight ? Describe(names_, *columns.weight) : "none",
          " as the weight; --source-column, --target-column and "
          "--weight-column choose others");
    }
    return columns;
  }

 private:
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
      return absl::InvalidArgumentError(absl::StrCat(
          "the ", role.name, " could be column ", Describe(names_, found[0]),
          " or ", Describe(names_, found[1]), "; ", flag,
          " says which, by name or number"));
    }
    if (!found.empty()) Take(r, found[0]);
    if (!found.empty() || asked.empty()) return absl::OkStatus();
    Names all;
    for (std::size_t i = 0; i < std::min<std::size_t>(names_.size(), 20); ++i) {
      all.push_back(Describe(names_, i));
    }
    return absl::InvalidArgumentError(absl::StrCat(
        flag, " is ", Shown(asked), ", which is no free column; there are ",
        absl::StrJoin(all, ", ")));
  }

  // Passes over what is plainly a row number or a remark.
  void ChooseTheRestInOrder(std::size_t roles) {
    if (chosen_[0] && chosen_[1]) {
      for (const std::size_t i : Matching(names_, kBookkeeping)) {
        taken_[i] = true;
      }
    }
    // pandas and R write their row numbers under no name.
    if (names_.size() > 2 && names_[0].empty() && !names_[1].empty()) {
      taken_[0] = true;
    }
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
  const ReadOptions& options_;
  std::array<std::optional<std::size_t>, 3> chosen_;
  std::vector<bool> taken_;
};

}  // namespace

bool NamesTheColumns(const Names& fields, const ReadOptions& options) {
  const auto names = [&](std::size_t r) {
    return !Candidates(fields, kRoles[r], options).empty();
  };
  return fields.size() >= 2 &&
         std::none_of(fields.begin(), fields.end(), IsNumber) &&
         ((names(0) && names(1)) ||
          (names(2) &&
           (fields.size() > 2 || Simplified(fields.back()) == "weight")));
}

absl::StatusOr<Columns> ChooseColumns(const Names& names,
                                      const ReadOptions& options) {
  return ColumnChooser(names, options).Choose();
}

}  // namespace mst::io::internal
