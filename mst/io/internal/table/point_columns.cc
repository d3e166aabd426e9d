#include "mst/io/internal/table/point_columns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/table/headings.h"

namespace mst::io::internal {
namespace {

constexpr char kClasses[] = "label labels class cluster target category group";
constexpr char kAboutStrains[] =
    "hc0 hc2 hc5 hc10 hc20 hc50 hc100 hc200 hc400 hc900 hc1100 ebg "
    "collectionyear month day age clonalcomplex cc rst lineage clade mlstclade "
    "serotype species scheme "
    "country";

// Text is taken for alleles only if it has so many times the columns of
// numbers.
constexpr std::size_t kTextPerNumbers = 3;

bool IsIdHeading(const Table& table, std::size_t i) {
  return !table.head().names.empty() &&
         (table.names()[i].empty() || IsNamed(table.names()[i], kIds));
}

// Whether the heading says that the column describes the row, and is no part of
// it.
bool IsAside(const Table& table, std::size_t i, bool has_profiles) {
  const std::string& name = table.names()[i];
  return IsIdHeading(table, i) || IsNamed(name, kClasses) ||
         (has_profiles &&
          (IsNamed(name, kStrains) || IsNamed(name, kAboutStrains) ||
           IsNamed(name, kDates)));
}

class ColumnChooser {
 public:
  ColumnChooser(const Table& table, std::optional<Metric> metric,
                const ReadOptions& options)
      : table_(table),
        names_(table.names()),
        metric_(metric),
        options_(options) {}

  absl::StatusOr<PointColumns> Choose() && {
    for (const std::string& asked : options_.columns) {
      const std::vector<std::size_t> found = FindColumns(names_, asked);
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
      ChooseId(has_axes);
    } else if (options_.id_column != "none") {
      const std::vector<std::size_t> found =
          FindColumns(names_, options_.id_column);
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

  // The first unique column with a heading for names, or else of text, or else
  // a first column that counts the rows beside reals.
  void ChooseId(bool has_axes) {
    const auto choose = [this](auto is_id) {
      for (std::size_t i = 0; i < names_.size() && names_.size() > 1 && !id_;
           ++i) {
        if (table_[i].is_unique && is_id(i) &&
            !std::count(chosen_.begin(), chosen_.end(), i)) {
          id_ = i;
        }
      }
    };
    choose([this](std::size_t i) {
      if (has_profiles() &&
          (IsNamed(names_[i], kStrains) ||
           (i == 0 && table_[i].type == ColumnFacts::kText))) {
        return true;
      }
      if (options_.transpose && IsNamed(names_[i], kDates)) return true;
      return IsIdHeading(table_, i) &&
             (i == 0 || !IsNamed(names_[i], kClasses) ||
              table_[i].holds_text());
    });
    choose([&](std::size_t i) {
      return (i == 0 || has_axes) && table_[i].holds_text();
    });
    choose([this](std::size_t i) {
      return i == 0 && table_[0].counts_up && names_.size() > 2 &&
             table_.body().size() > 2 &&
             (table_[1].reals > 0 || table_[1].holds_text());
    });
  }

  void ChooseTheRest() {
    const bool takes_all = names_.size() == 1 || options_.id_column == "none";
    if (has_profiles() && !takes_all) chosen_ = FindLoci(table_);
    for (std::size_t i = 0; i < names_.size() && (takes_all || !has_profiles());
         ++i) {
      if (table_[i].type == ColumnFacts::kNumbers &&
          (takes_all || !IsAside(table_, i, false))) {
        chosen_.push_back(i);
      }
    }
    chosen_.erase(std::remove(chosen_.begin(), chosen_.end(), id_),
                  chosen_.end());
  }

  // Returns whether the two coordinates are degrees. On the globe, x is the
  // longitude, unless y is too large for a latitude or numbers chose the order.
  bool PutLatitudeFirst() {
    const auto is = [this](std::size_t k, const char* axis) {
      return IsNamed(names_[chosen_[k]], axis);
    };
    const auto is_latitude = [this](const Row& row) {
      return chosen_[1] >= row.size() ||
             std::abs(
                 RoughValue(row.fields[chosen_[1]], table_.sample().delimiter)
                     .value_or(0)) <= 90;
    };
    const bool is_great_circle = metric_ == Metric::kGreatCircle;
    const auto starts_with = [this](std::size_t k, const char* start) {
      return StartsWith(Simplified(names_[chosen_[k]]), start);
    };
    if (is(1, kGlobeAxes[0]) ||
        (is_great_circle && (starts_with(0, "lon") || starts_with(1, "lat"))) ||
        (is_great_circle && is(0, kPlaneAxes[0]) && is(1, kPlaneAxes[1]) &&
         (options_.columns.empty() ||
          IsNamed(options_.columns[0], kPlaneAxes[0])) &&
         std::all_of(table_.body().begin(), table_.body().end(),
                     is_latitude))) {
      std::swap(chosen_[0], chosen_[1]);
    }
    return is_great_circle || (is(0, kGlobeAxes[0]) && is(1, kGlobeAxes[1]));
  }

  std::string ColumnsFlag() const {
    Names runs;
    for (std::size_t first = 0, last = 0; first < chosen_.size();
         first = ++last) {
      while (last + 1 < chosen_.size() &&
             chosen_[last + 1] == chosen_[last] + 1) {
        ++last;
      }
      runs.push_back(ValueFor(names_, chosen_[first], chosen_[last]));
    }
    return "--columns=" + absl::StrJoin(runs, ",");
  }

  std::string Doubt(bool has_axes) const {
    std::vector<bool> is_used(names_.size(), false);
    for (const std::size_t column : chosen_) is_used[column] = true;
    std::vector<std::size_t> left_out;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (!is_used[i] && i != id_) left_out.push_back(i);
    }
    if (!left_out.empty()) {
      return absl::StrCat(options_.transpose ? "the points"
                          : has_profiles()   ? "the loci"
                                             : "the coordinates",
                          " are the columns ", DescribeColumns(names_, chosen_),
                          ", and not ", DescribeColumns(names_, left_out));
    }
    const bool has_header = !table_.head().names.empty();
    if (!options_.id_column.empty() || has_axes) return "";
    if (id_ == 0U && !has_header && !table_[0].holds_text()) {
      return "the first column was read as the names of the points";
    }
    const bool could_be_id = is_used[0] && table_[0].is_unique &&
                             table_[0].reals == 0 &&
                             (has_header || has_profiles());
    return could_be_id ? "the column " + DescribeColumns(names_, {0}) +
                             " is a coordinate, and not the names of the points"
                       : "";
  }

  const Table& table_;
  const Names& names_;
  const std::optional<Metric> metric_;
  const ReadOptions& options_;
  std::optional<std::size_t> id_;
  std::vector<std::size_t> chosen_;
};

}  // namespace

absl::StatusOr<PointColumns> ChoosePointColumns(const Table& table,
                                                std::optional<Metric> metric,
                                                const ReadOptions& options) {
  return ColumnChooser(table, metric, options).Choose();
}

std::vector<std::size_t> FindAxes(const Table& table) {
  for (const auto axes :
       {absl::MakeConstSpan(kGlobeAxes), absl::MakeConstSpan(kPlaneAxes)}) {
    std::vector<std::size_t> found;
    for (const char* const axis : axes) {
      const std::vector<std::size_t> named = ColumnsNamed(table.names(), axis);
      if (named.empty() || table[named[0]].type != ColumnFacts::kNumbers) break;
      found.push_back(named[0]);
    }
    if (found.size() > 1) return found;
  }
  return {};
}

// Loci are of one type, and columns of another type describe the strains.
std::vector<std::size_t> FindLoci(const Table& table) {
  std::array<std::vector<std::size_t>, ColumnFacts::kEmpty + 1> by_type;
  for (std::size_t i = 0; i < table.width(); ++i) {
    if (!IsAside(table, i, true)) by_type[table[i].type].push_back(i);
  }
  const auto& [numbers, letters, texts, empty] = by_type;
  const auto& others = letters.size() >= texts.size() ? letters : texts;
  return others.size() > kTextPerNumbers * numbers.size() ? others : numbers;
}

}  // namespace mst::io::internal
