#include "mst/io/internal/table/point_columns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "mst/io/internal/table/cells.h"

namespace mst::io::internal {
namespace {

constexpr char kClasses[] = "label labels class cluster target category group";
constexpr char kAboutStrains[] =
    "hc0 hc2 hc5 hc10 hc20 hc50 hc100 hc200 hc400 hc900 hc1100 ebg "
    "collectionyear month day age clonalcomplex cc rst lineage clade mlstclade "
    "serotype species scheme country";

// Text is taken for alleles only if it has so many times the columns of
// numbers.
constexpr std::size_t kTextPerNumbers = 3;

bool IsIdHeading(const Table& table, std::size_t i) {
  return table.has_header() &&
         (table.names()[i].empty() || IsNamed(table.names()[i], kIds));
}

// Whether the heading says that the column describes the row, and is no part of
// it.
bool IsAside(const Table& table, std::size_t i) {
  return IsIdHeading(table, i) || IsNamed(table.names()[i], kClasses);
}

class PointColumnChooser {
 public:
  PointColumnChooser(const Table& table, std::optional<Metric> metric,
                     const ReadOptions& options)
      : table_(table),
        names_(table.names()),
        metric_(metric),
        options_(options) {}

  absl::StatusOr<PointColumns> Choose() && {
    for (const std::string& asked : options_.columns) {
      const Columns found = FindColumns(names_, asked);
      if (found.empty()) {
        return NoSuchColumnError("one of --columns", asked, names_);
      }
      chosen_.insert(chosen_.end(), found.begin(), found.end());
    }
    if (chosen_.empty() && !has_profiles() && !options_.transpose) {
      chosen_ = FindAxes(table_);
    }
    const bool has_axes = options_.columns.empty() && !chosen_.empty();
    if (has_axes && metric_ == Metric::kGreatCircle) chosen_.resize(2);
    if (options_.id_column.empty()) {
      id_ = GuessId(has_axes);
    } else if (options_.id_column != "none") {
      const Columns found = FindColumns(names_, options_.id_column);
      if (found.empty()) {
        return NoSuchColumnError("--id-column", options_.id_column, names_);
      }
      id_ = found[0];
    }
    if (chosen_.empty()) ChooseTheRest();
    if (chosen_.empty()) {
      return absl::InvalidArgumentError(
          "no column has numbers, so these are no points");
    }
    const bool on_globe =
        chosen_.size() == 2 && !options_.transpose && PutLatitudeFirst();
    return PointColumns{id_,
                        chosen_,
                        on_globe,
                        {{ColumnsFlag()},
                         Doubt(has_axes),
                         {"--columns and --id-column choose others"}}};
  }

 private:
  bool has_profiles() const { return metric_ == Metric::kHamming; }

  std::vector<bool> WhichAreChosen() const {
    std::vector<bool> is_chosen(names_.size(), false);
    for (const std::size_t column : chosen_) is_chosen[column] = true;
    return is_chosen;
  }

  // The first unique column with a heading for names, or else of text, or else
  // a first column that counts the rows beside reals.
  Place GuessId(bool has_axes) const {
    const std::vector<bool> is_used = WhichAreChosen();
    const Columns unique = ColumnsWhere(names_.size(), [&](std::size_t i) {
      return table_[i].is_unique && !is_used[i];
    });
    if (unique.empty() || names_.size() == 1) return std::nullopt;
    for (const std::size_t i : unique) {
      if (IsMeantForNames(i)) return i;
    }
    for (const std::size_t i : unique) {
      if ((i == 0 || has_axes) && table_[i].holds_text()) return i;
    }
    const bool counts_rows = unique[0] == 0 && table_[0].counts_up &&
                             names_.size() > 2 && table_.body().size() > 2 &&
                             (table_[1].reals > 0 || table_[1].holds_text());
    return counts_rows ? Place(0) : std::nullopt;
  }

  bool IsMeantForNames(std::size_t i) const {
    const bool names_strains = IsNamed(names_[i], kStrains) ||
                               (i == 0 && table_[i].type == ColumnFacts::kText);
    return (has_profiles() && names_strains) ||
           (options_.transpose && IsNamed(names_[i], kDates)) ||
           (IsIdHeading(table_, i) &&
            (i == 0 || !IsNamed(names_[i], kClasses) ||
             table_[i].holds_text()));
  }

  void ChooseTheRest() {
    const bool takes_all = names_.size() == 1 || options_.id_column == "none";
    const auto has_coordinates = [&](std::size_t i) {
      return table_[i].type == ColumnFacts::kNumbers &&
             (takes_all || !IsAside(table_, i));
    };
    chosen_ = has_profiles() && !takes_all
                  ? FindLoci(table_)
                  : ColumnsWhere(names_.size(), has_coordinates);
    chosen_.erase(std::remove(chosen_.begin(), chosen_.end(), id_),
                  chosen_.end());
  }

  // Returns whether the two coordinates are degrees. On the globe, x is the
  // longitude, unless y is too large for a latitude or numbers chose the order.
  bool PutLatitudeFirst() {
    const std::string first = Simplified(names_[chosen_[0]]);
    const std::string second = Simplified(names_[chosen_[1]]);
    const auto is_latitude = [this](const Row& row) {
      const auto y = RoughValue(row[chosen_[1]], table_.sample().delimiter);
      return std::abs(y.value_or(0)) <= 90;
    };
    const bool x_is_longitude =
        IsOneOf(first, kPlaneAxes[0]) && IsOneOf(second, kPlaneAxes[1]) &&
        (options_.columns.empty() ||
         IsNamed(options_.columns[0], kPlaneAxes[0])) &&
        std::all_of(table_.body().begin(), table_.body().end(), is_latitude);
    const bool is_great_circle = metric_ == Metric::kGreatCircle;
    if (IsOneOf(second, kGlobeAxes[0]) ||
        (is_great_circle && (StartsWith(first, "lon") ||
                             StartsWith(second, "lat") || x_is_longitude))) {
      std::swap(chosen_[0], chosen_[1]);
    }
    return is_great_circle || (IsNamed(names_[chosen_[0]], kGlobeAxes[0]) &&
                               IsNamed(names_[chosen_[1]], kGlobeAxes[1]));
  }

  // Neighbours make a range.
  std::string ColumnsFlag() const {
    Names runs;
    for (auto first = chosen_.begin(); first != chosen_.end();) {
      auto last = first;
      while (last + 1 != chosen_.end() && last[1] == *last + 1) ++last;
      runs.push_back(first == last ? ValueFor(names_, *first)
                                   : absl::StrCat(*first + 1, "-", *last + 1));
      first = last + 1;
    }
    return "--columns=" + absl::StrJoin(runs, ",");
  }

  std::string Doubt(bool has_axes) const {
    const std::vector<bool> is_used = WhichAreChosen();
    const Columns left_out = ColumnsWhere(
        names_.size(), [&](std::size_t i) { return !is_used[i] && i != id_; });
    if (!left_out.empty()) {
      return absl::StrCat(options_.transpose ? "the points"
                          : has_profiles()   ? "the loci"
                                             : "the coordinates",
                          " are the columns ", DescribeColumns(names_, chosen_),
                          ", and not ", DescribeColumns(names_, left_out));
    }
    if (!options_.id_column.empty() || has_axes) return "";
    if (id_ == 0U && !table_.has_header() && !table_[0].holds_text()) {
      return "the first column was read as the names of the points";
    }
    const bool could_be_id = is_used[0] && table_[0].is_unique &&
                             table_[0].reals == 0 &&
                             (table_.has_header() || has_profiles());
    return could_be_id ? "the column " + DescribeColumns(names_, {0}) +
                             " is a coordinate, and not the names of the points"
                       : "";
  }

  const Table& table_;
  const Names& names_;
  const std::optional<Metric> metric_;
  const ReadOptions& options_;
  Place id_;
  Columns chosen_;
};

}  // namespace

absl::StatusOr<PointColumns> ChoosePointColumns(const Table& table,
                                                std::optional<Metric> metric,
                                                const ReadOptions& options) {
  return PointColumnChooser(table, metric, options).Choose();
}

Columns FindAxes(const Table& table) {
  for (const auto axes :
       {absl::MakeConstSpan(kGlobeAxes), absl::MakeConstSpan(kPlaneAxes)}) {
    Columns found;
    for (const char* const axis : axes) {
      const Columns named = ColumnsNamed(table.names(), axis);
      if (named.empty() || table[named[0]].type != ColumnFacts::kNumbers) break;
      found.push_back(named[0]);
    }
    if (found.size() > 1) return found;
  }
  return {};
}

// Loci are of one type, and columns of another type describe the strains.
Columns FindLoci(const Table& table) {
  std::array<Columns, ColumnFacts::kEmpty + 1> by_type;
  for (std::size_t i = 0; i < table.width(); ++i) {
    const std::string& name = table.names()[i];
    if (!IsAside(table, i) && !IsNamed(name, kStrains) &&
        !IsNamed(name, kAboutStrains) && !IsNamed(name, kDates)) {
      by_type[table[i].type].push_back(i);
    }
  }
  const auto& [numbers, letters, texts, empty] = by_type;
  const auto& others = letters.size() >= texts.size() ? letters : texts;
  return others.size() > kTextPerNumbers * numbers.size() ? others : numbers;
}

}  // namespace mst::io::internal
