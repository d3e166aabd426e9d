#include "mst/io/internal/table/edge_columns.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

constexpr std::array kRoles = {kSource, kTarget, kWeight};

// Not taken for the weight once the ends have headings.
constexpr char kBookkeeping[] =
    "id edgeid gid fid objectid osmid index key type label name unnamed0";

// Numbers that measure nothing. They yield to a later column with one of the
// weight's weak headings, or with one for a time.
constexpr char kCodes[] = "line route zone mode layer";
constexpr char kTimes[] = "time minutes seconds";

constexpr char kLooseEnds[] = "u v i j row col column start end";

// Ends without known headings are sought among so many columns.
constexpr std::size_t kMaxEndColumn = 12;

class EdgeColumnChooser {
 public:
  EdgeColumnChooser(const Table& table, const ReadOptions& options)
      : table_(table),
        names_(table.names()),
        options_(options),
        taken_(table.width(), false),
        num_roles_(options.weight_column == "none" ? 2 : 3) {}

  absl::StatusOr<EdgeColumns> Choose() && {
    for (const bool asked : {true, false}) {
      for (std::size_t r = 0; r < num_roles_; ++r) {
        if ((options_.*kRoles[r].option).empty() == asked) continue;
        const absl::Status status = ChooseByHeading(r);
        if (!status.ok()) return status;
      }
    }
    const bool has_weak_ends = !chosen_[0] && !chosen_[1] && ChooseWeakEnds();
    const std::array<Place, 3> named = chosen_;
    columns_.names_ends = chosen_[0] && chosen_[1];
    columns_.names_weight = chosen_[2].has_value();
    // pandas and R write their row numbers under no name.
    if (names_.size() > 2 && names_[0].empty() && !names_[1].empty()) {
      taken_[0] = true;
    }
    if (!chosen_[0] && !chosen_[1]) ChooseAlikeColumns();
    if (!chosen_[0]) Take(0, FirstFree());
    if (!chosen_[1]) Take(1, FirstFree());
    if (!chosen_[0] || !chosen_[1]) {
      return absl::InvalidArgumentError(
          "there are too few columns for the two ends of an edge");
    }
    if (num_roles_ == 3 && !chosen_[2]) Take(2, ChooseWeight(has_weak_ends));
    columns_.source = *chosen_[0];
    columns_.target = *chosen_[1];
    columns_.weight = chosen_[2];
    columns_.has_loose_ends =
        has_weak_ends || IsNamed(names_[columns_.source], kLooseEnds);
    MakeChoices(named);
    return std::move(columns_);
  }

 private:
  template <typename Fits>
  Place FirstFree(Fits fits) const {
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (!taken_[i] && fits(i)) return i;
    }
    return std::nullopt;
  }
  Place FirstFree() const {
    return FirstFree([](std::size_t) { return true; });
  }
  Place FirstNamed(const char* list) const {
    return FirstFree([&](std::size_t i) { return IsNamed(names_[i], list); });
  }

  void Take(std::size_t role, Place column) {
    chosen_[role] = column;
    if (column) taken_[*column] = true;
  }

  absl::Status ChooseByHeading(std::size_t r) {
    const std::string& asked = options_.*kRoles[r].option;
    const std::string flag = kRoles[r].Flag();
    Columns found = ColumnsFor(kRoles[r], names_, options_);
    found.erase(std::remove_if(found.begin(), found.end(),
                               [this](std::size_t i) { return taken_[i]; }),
                found.end());
    if (found.size() > 1) {
      return absl::InvalidArgumentError(
          absl::StrCat("the ", kRoles[r].best, " could be column ",
                       DescribeColumns(names_, {found[0]}), " or ",
                       DescribeColumns(names_, {found[1]}), "; ", flag,
                       " says which, by name or number"));
    }
    if (!found.empty()) Take(r, found[0]);
    return !found.empty() || asked.empty()
               ? absl::OkStatus()
               : NoSuchColumnError(flag, asked, names_);
  }

  bool ChooseWeakEnds() {
    const Place source = FirstNamed(kSource.weak);
    const Place target = FirstNamed(kTarget.weak);
    if (!source || !target || AreInSeries(*source, *target)) return false;
    Take(0, source);
    Take(1, target);
    return true;
  }

  // Such as two of "gene1", "gene2" and "gene3".
  bool AreInSeries(std::size_t a, std::size_t b) const {
    return (a > 0 && AreTwins(names_[a - 1], names_[a])) ||
           (b + 1 < names_.size() && AreTwins(names_[b], names_[b + 1]));
  }

  // Whether two columns could be the ends: neighbours that draw on the same
  // names, or twins. Numbers under "x1" and "x2" must do both, or stand before
  // a weight.
  bool AreAlike(std::size_t a, std::size_t b) const {
    if (taken_[a] || taken_[b] || table_[a].reals + table_[b].reals > 0) {
      return false;
    }
    const bool have_text = table_[a].holds_text() && table_[b].holds_text();
    if (AreTwins(names_[a], names_[b]) && !AreInSeries(a, b)) {
      const bool differ_by_words = names_[a].size() != names_[b].size();
      const Place weight = std::max(chosen_[2], FirstNamed(kWeight.weak));
      if (have_text || differ_by_words || weight > b) return true;
    } else if (!have_text || b != a + 1) {
      return false;
    }
    const Overlap overlap = table_.OverlapOf(a, b);
    return overlap.loops < kFew && overlap.linked > (have_text ? 0 : kMost);
  }

  // The ends are the first two free columns, unless those are not alike, and
  // either the first names the rows or a later pair tells more rows apart.
  void ChooseAlikeColumns() {
    const std::size_t first = FirstFree().value_or(0);
    const std::size_t end = std::min(names_.size(), kMaxEndColumn);
    if (first + 2 >= end || AreAlike(first, first + 1)) return;
    const Overlap usual = table_.OverlapOf(first, first + 1);
    const bool is_id =
        table_[first].is_unique && IsNamed(names_[first], kBookkeeping);
    for (std::size_t a = first; a < end; ++a) {
      const bool follows_id =
          a == first + 1 &&
          (is_id || (table_[first].is_unique && usual.linked == 0));
      for (std::size_t b = a + 1; b < end && (follows_id || usual.linked == 0);
           ++b) {
        if (!AreAlike(a, b) || !(follows_id || is_id ||
                                 table_.OverlapOf(a, b).pairs > usual.pairs)) {
          continue;
        }
        std::fill_n(taken_.begin(), a, true);
        Take(0, a);
        return Take(1, b);
      }
    }
  }

  // The next free column, unless that measures nothing and a later one does.
  Place ChooseWeight(bool has_weak_ends) {
    if (columns_.names_ends) {
      for (const std::size_t i : ColumnsNamed(names_, kBookkeeping)) {
        taken_[i] = true;
      }
    }
    const Place next = FirstFree();
    if (!next) return next;
    const auto has_numbers = [this](Place i) {
      return i && table_[*i].type == ColumnFacts::kNumbers;
    };
    const bool measures = has_numbers(next) &&
                          !IsNamed(names_[*next], kDates) &&
                          !IsNamed(names_[*next], kCodes);
    const Place weak = FirstNamed(kWeight.weak);
    columns_.names_weight =
        columns_.names_ends && weak && (has_weak_ends || !measures);
    if (columns_.names_weight) return weak;
    if (measures) return next;
    for (const Place later :
         {weak, FirstNamed(kTimes), FirstFree(has_numbers)}) {
      if (has_numbers(later)) return later;
    }
    const bool is_blank =
        table_[*next].type == ColumnFacts::kEmpty && !names_[*next].empty();
    return is_blank && !IsNamed(names_[*next], kWeight.weak) ? std::nullopt
                                                             : next;
  }

  // A role without a heading is a guess if columns are left over.
  void MakeChoices(const std::array<Place, 3>& named) {
    const bool has_spare = names_.size() > (chosen_[2] ? 3U : 2U);
    const auto shown = [this](Place i) {
      return i ? DescribeColumns(names_, {*i}) : "none";
    };
    Choice certain;
    Choice guess = {
        {},
        absl::StrCat("of ", names_.size(), " columns, ", shown(chosen_[0]),
                     " and ", shown(chosen_[1]), " were used as the ends and ",
                     shown(chosen_[2]), " as the weight"),
        {"--source-column, --target-column and --weight-column choose others"}};
    for (std::size_t r = 0; r < num_roles_; ++r) {
      Choice& choice = named[r] || !has_spare ? certain : guess;
      choice.flags.push_back(kRoles[r].Flag() + "=" +
                             ValueFor(names_, chosen_[r]));
    }
    columns_.choices = {certain, guess};
  }

  const Table& table_;
  const Names& names_;
  const ReadOptions& options_;
  std::vector<bool> taken_;
  const std::size_t num_roles_;
  std::array<Place, 3> chosen_;  // By kRoles.
  EdgeColumns columns_;
};

}  // namespace

absl::StatusOr<EdgeColumns> ChooseEdgeColumns(const Table& table,
                                              const ReadOptions& options) {
  return EdgeColumnChooser(table, options).Choose();
}

absl::StatusOr<EdgeColumns> ChooseEdgeColumns(const Names& names,
                                              const ReadOptions& options) {
  return ChooseEdgeColumns(Table({}, {{}, 0, names}, 0, options), options);
}

}  // namespace mst::io::internal
