#include "mst/io/internal/table/points_layout.h"

#include <algorithm>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/table/columns.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

using Names = std::vector<std::string>;

constexpr std::size_t kMaxTitles = 10;
constexpr std::size_t kMaxRows = 1000;  // That are looked into.

constexpr char kIds[] =
    "id name index unnamed0 sample st file node nodeid pointid label";
constexpr char kClasses[] = "label labels class cluster target category group";
constexpr char kLatitudes[] =
    "lat latitude decimallatitude latdeg latitudedeg stoplat";
constexpr char kLongitudes[] =
    "lon lng long longitude decimallongitude londeg longitudedeg stoplon";
constexpr const char* kAxes[] = {
    "x xcoord xcoordinate coordx xpos posx pointx easting xm xkm",
    "y ycoord ycoordinate coordy ypos posy pointy northing ym ykm",
    "z zcoord zcoordinate coordz zpos posz pointz zm zkm"};

bool IsText(const std::string& field) {
  return !IsNumber(field) && !IsGap(field);
}

bool IsIdName(const std::string& name) {
  return name.empty() || IsOneOf(Simplified(name), kIds);
}

class LayoutFinder {
 public:
  LayoutFinder(const TableSample& table, const ReadOptions& options)
      : table_(table), rows_(table.rows), options_(options) {}

  absl::StatusOr<PointsLayout> Find() && {
    SkipTitlesAndCount();
    ReadHeader();
    if (layout_.first_row >= rows_.size()) return std::move(layout_);
    absl::Status status = ChooseAskedColumns();
    if (!status.ok()) return status;
    if (layout_.coordinates.empty()) ChooseNamedCoordinates();
    if (options_.id_column.empty()) ChooseIds();
    if (layout_.coordinates.empty()) ChooseNumbers();
    if (layout_.coordinates.empty()) {
      return absl::InvalidArgumentError(
          "no column has numbers, so these are no points");
    }
    if (options_.columns.empty()) NoteWhatIsLeftOut();
    return std::move(layout_);
  }

 private:
  void Note(const Row& row, const std::string& what) {
    layout_.notes.push_back(absl::StrCat("line ", row.line, " ", what));
  }

  // "N", or "N D" above rows of D numbers.
  void SkipTitlesAndCount() {
    const std::size_t usual = table_.usual_width;
    if (options_.header == false) return;
    for (std::size_t& i = layout_.first_row;
         i + 1 < std::min(rows_.size(), kMaxTitles); ++i) {
      const Row& row = rows_[i];
      if (row.size() >= rows_[i + 1].size() && row.size() >= usual) break;
      if (IsCounts(row, 1) ||
          (IsCounts(row, 2) && ParseCount(row.fields[1]) == usual)) {
        layout_.count = ParseCount(row.fields[0]);
      } else if (IsText(row.fields[0]) &&
                 (row.size() == 1 ||
                  (row.size() + 1 < usual && IsText(row.fields[1])))) {
        Note(row, "was skipped as a title");
      } else {
        break;
      }
    }
  }

  // A header has no number but perhaps 0, 1, 2 and so on. So one bad cell among
  // numbers is an error, and cannot make its row pass for a header.
  bool LooksLikeHeader(const Row& row) const {
    const Names& fields = row.fields;
    if (HasNoNumber(row)) {
      return std::any_of(fields.begin() + (row.size() > 1), fields.end(),
                         IsText);
    }
    if (IsIdName(fields[0]) && !IsNumber(fields[0])) {
      return !fields[0].empty() || row.size() > 2;
    }
    // pandas numbers the columns, and writes its reals with a point.
    if (row.size() < 2 || fields[0] != "0" || !CountsUp(fields) ||
        layout_.first_row + 1 == rows_.size()) {
      return false;
    }
    const Names& next = rows_[layout_.first_row + 1].fields;
    return table_.delimiter != kWhitespace &&
           std::all_of(next.begin(), next.end(), [](const std::string& field) {
             return !ParseCount(field);
           });
  }

  void ReadHeader() {
    std::size_t& first = layout_.first_row;
    if (first >= rows_.size()) return;
    if (options_.header.value_or(true) &&
        (LooksLikeHeader(rows_[first]) ||
         (options_.header && !layout_.count))) {
      if (!options_.header && IsNumber(rows_[first].fields[0])) {
        Note(rows_[first],
             "was read as a header; --header=no makes it a point");
      }
      names_ = rows_[first++].fields;
    } else if (const std::optional<Row> comment = HeaderInComment(table_);
               comment && !options_.header) {
      names_ = comment->fields;
      if (!FindNamed(kAxes[0]) && !FindNamed(kLatitudes)) names_.clear();
    }
    has_header_ = !names_.empty();
    if (first >= rows_.size()) return;
    // R leaves out the heading of the rows' names.
    if (has_header_ && rows_[first].size() == names_.size() + 1 &&
        (IsBlank(table_.delimiter) || rows_[first].starts_with_quote)) {
      names_.emplace(names_.begin());
    }
    if (!has_header_) names_.resize(rows_[first].size());
    layout_.width = names_.size();
  }

  Names Cells(std::size_t column) const {
    Names cells;
    for (std::size_t i = layout_.first_row;
         i < std::min(rows_.size(), kMaxRows); ++i) {
      cells.push_back(column < rows_[i].size() ? rows_[i].fields[column] : "");
    }
    return cells;
  }

  // A column of numbers with one bad cell holds no text.
  bool HoldsText(std::size_t column) const {
    const Names cells = Cells(column);
    const auto is_text = [this](const std::string& cell) {
      return IsText(cell) && options_.missing != cell;
    };
    return std::count_if(cells.begin(), cells.end(), is_text) >
           std::count_if(cells.begin(), cells.end(), IsNumber);
  }

  bool IsUnique(std::size_t column) const {
    Names cells = Cells(column);
    std::sort(cells.begin(), cells.end());
    return !cells[0].empty() &&
           std::adjacent_find(cells.begin(), cells.end()) == cells.end();
  }

  std::optional<std::size_t> FindNamed(const char* known) const {
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (IsOneOf(Simplified(names_[i]), known)) return i;
    }
    return std::nullopt;
  }

  absl::Status ChooseAskedColumns() {
    for (const std::string& asked : options_.columns) {
      const std::optional<std::size_t> column = FindColumn(names_, asked);
      if (!column) return NoSuchColumnError("one of --columns", asked, names_);
      layout_.coordinates.push_back(*column);
    }
    std::vector<std::size_t>& chosen = layout_.coordinates;
    if (chosen.size() == 2 && FindNamed(kLatitudes) == chosen[1]) {
      std::swap(chosen[0], chosen[1]);
    }
    layout_.on_globe = chosen.size() == 2 &&
                       FindNamed(kLatitudes) == chosen[0] &&
                       FindNamed(kLongitudes) == chosen[1];
    if (options_.id_column.empty() || options_.id_column == "none") {
      return absl::OkStatus();
    }
    layout_.id_column = FindColumn(names_, options_.id_column);
    return layout_.id_column
               ? absl::OkStatus()
               : NoSuchColumnError("--id-column", options_.id_column, names_);
  }

  void ChooseNamedCoordinates() {
    for (const auto& axes : {std::vector<const char*>{kLatitudes, kLongitudes},
                             {kAxes[0], kAxes[1], kAxes[2]}}) {
      std::vector<std::size_t> found;
      for (const char* const axis : axes) {
        const std::optional<std::size_t> column = FindNamed(axis);
        if (!column || HoldsText(*column)) break;
        found.push_back(*column);
      }
      if (found.size() < 2) continue;
      layout_.coordinates = found;
      layout_.names_coordinates = true;
      layout_.on_globe = axes[0] == kLatitudes;
      return;
    }
  }

  bool IsCoordinate(std::size_t column) const {
    return std::find(layout_.coordinates.begin(), layout_.coordinates.end(),
                     column) != layout_.coordinates.end();
  }

  // Numbers without a heading are ids if they count the rows, beside reals.
  bool CountsTheRows() const {
    if (names_.size() < 3 || !CountsUp(Cells(0)) || Cells(0).size() < 3) {
      return false;
    }
    const Names next = Cells(1);
    return !std::all_of(next.begin(), next.end(), [](const std::string& cell) {
      return ParseNumber(cell).kind == Number::Kind::kInteger;
    });
  }

  void ChooseIds() {
    const auto choose = [this](auto is_id) {
      for (std::size_t i = 0;
           i < names_.size() && names_.size() > 1 && !layout_.id_column; ++i) {
        if (is_id(i) && !IsCoordinate(i) && IsUnique(i)) layout_.id_column = i;
      }
    };
    choose([this](std::size_t i) {
      return has_header_ && IsIdName(names_[i]) &&
             (i == 0 || !IsOneOf(Simplified(names_[i]), kClasses) ||
              HoldsText(i));
    });
    choose([this](std::size_t i) {
      return (i == 0 || layout_.names_coordinates) && HoldsText(i);
    });
    choose([this](std::size_t i) { return i == 0 && CountsTheRows(); });
  }

  void ChooseNumbers() {
    for (std::size_t i = 0; i < names_.size(); ++i) {
      const bool is_aside =
          has_header_ && names_.size() > 1 && options_.id_column != "none" &&
          (IsIdName(names_[i]) || IsOneOf(Simplified(names_[i]), kClasses));
      if (i != layout_.id_column && !is_aside && !HoldsText(i)) {
        layout_.coordinates.push_back(i);
      }
    }
  }

  void NoteWhatIsLeftOut() {
    std::vector<bool> is_used(names_.size());
    for (const std::size_t column : layout_.coordinates) is_used[column] = true;
    std::vector<std::size_t> left_out;
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (!is_used[i] && i != layout_.id_column) left_out.push_back(i);
    }
    const std::string flags = "; --columns and --id-column choose others";
    if (!left_out.empty()) {
      layout_.notes.push_back(
          absl::StrCat("the coordinates are the columns ",
                       DescribeColumns(names_, layout_.coordinates),
                       ", and not ", DescribeColumns(names_, left_out), flags));
    } else if (layout_.id_column == 0U && !has_header_ && !HoldsText(0)) {
      layout_.notes.push_back(
          "the first column was read as the names of the points" + flags);
    } else if (is_used[0] && has_header_ && !layout_.names_coordinates &&
               options_.id_column.empty() && ParseCount(Cells(0)[0]) &&
               IsUnique(0)) {
      layout_.notes.push_back(
          "the column " + DescribeColumn(names_, 0) +
          " is a coordinate; --id-column=1 makes it the names of the points");
    }
  }

  const TableSample& table_;
  const std::vector<Row>& rows_;
  const ReadOptions& options_;
  PointsLayout layout_;
  Names names_;  // All empty without a header.
  bool has_header_ = false;
};

}  // namespace

absl::StatusOr<PointsLayout> FindPointsLayout(const TableSample& table,
                                              const ReadOptions& options) {
  return LayoutFinder(table, options).Find();
}

}  // namespace mst::io::internal
