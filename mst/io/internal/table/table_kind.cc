#include "mst/io/internal/table/table_kind.h"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/table/columns.h"
#include "mst/io/internal/table/ends_profile.h"
#include "mst/io/internal/table/matrix_guess.h"
#include "mst/io/internal/table/points_layout.h"
#include "mst/io/internal/table/preamble.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

// Lists of edges without known names are hardly ever wider.
constexpr std::size_t kWide = 12;

constexpr char kAsMatrix[] = "--format=matrix";
constexpr char kAsPoints[] = "--format=points";

class Decider {
 public:
  Decider(const TableSample& table, const ReadOptions& options, bool is_forest)
      : table_(table),
        options_(options),
        is_forest_(is_forest),
        guess_(GuessMatrix(table, options)),
        preamble_(FindPreamble(table, options, is_forest)),
        names_(preamble_.names) {
    if (names_.empty()) names_.resize(table_.usual_width);
  }

  absl::StatusOr<TableKind> Decide() const {
    if (options_.format == Format::kMatrix) return AskedMatrix();
    if (!KonectKind(table_).empty()) return TableKind{};
    if (guess_.evidence.has_labels) return Matrix();
    const absl::StatusOr<Columns> columns = ChooseColumns(names_, options_);
    const bool names_ends =
        columns.ok() ? columns->names_ends : NamesTheColumns(names_, options_);
    if (names_ends &&
        IsMatrixDespiteNames(columns.ok() && columns->names_weight)) {
      return Matrix();
    }
    if (names_ends && (is_forest_ || !columns.ok())) return TableKind{};
    const absl::StatusOr<PointsLayout> points =
        FindPointsLayout(table_, options_);
    const bool names_points =
        !is_forest_ && points.ok() && points->names_coordinates;
    if (names_ends && (!columns->has_doubtful_ends || columns->names_weight)) {
      return TableKind{};
    }
    if (!names_ends && !names_points && IsMatrix()) return Matrix();
    if (is_forest_) return TableKind{};
    if (!columns.ok()) return OneColumn();
    const EndsProfile ends(table_, preamble_.first_edge, columns->source,
                           columns->target);
    if (names_points) return NamedCoordinates(*points, *columns, ends);
    if (!points.ok() || (names_ends && !HasFractions(ends))) return TableKind{};
    return ByTheEnds(ends, *columns, names_.size());
  }

 private:
  std::string AsEdges() const {
    const Format format = EdgeFormatOf(table_.delimiter);
    return format == Format::kCsv   ? "--format=csv"
           : format == Format::kTsv ? "--format=tsv"
                                    : "--format=edges";
  }

  TableKind Edges(const std::string& other, const char* flag) const {
    return {TableKind::kEdges,
            absl::StrCat("each row was read as an edge; if this is ", other,
                         ", ", flag, " says so")};
  }

  TableKind Points() const {
    const std::string or_matrix =
        IsSquare() ? absl::StrCat(", and ", kAsMatrix, " a row of a matrix")
                   : "";
    return {TableKind::kPoints, "each row was read as a point; " + AsEdges() +
                                    " makes it an edge" + or_matrix};
  }

  TableKind Matrix() const {
    const MatrixLayout& layout = guess_.layout;
    const bool is_bare = layout.shape == MatrixLayout::Shape::kSquare &&
                         !guess_.evidence.has_labels;
    std::string note;
    if (is_bare && layout.size <= (layout.has_names ? 2U : 4U)) {
      note =
          "this was read as a matrix; " + AsEdges() + " makes each row an edge";
    } else if (is_bare && !layout.has_names && layout.column_names.empty() &&
               !options_.header &&
               CountsUp(table_.rows[layout.first_row].fields)) {
      note =
          "the first row and column were read as entries; --header=yes makes "
          "them names";
    }
    return {TableKind::kMatrix, note, layout};
  }

  absl::StatusOr<TableKind> AskedMatrix() const {
    if (guess_.evidence.rows > 0 || table_.rows.empty()) {
      return TableKind{TableKind::kMatrix, "", guess_.layout};
    }
    return absl::InvalidArgumentError(
        "a matrix must be square or a triangle, and hold numbers, but the "
        "first rows are no part of one");
  }

  bool IsSquare() const {
    return guess_.evidence.fits &&
           guess_.layout.shape == MatrixLayout::Shape::kSquare &&
           guess_.layout.size > 2;
  }

  // The narrower a square is, the more it takes to tell it from a few edges.
  bool IsMatrix() const {
    const auto& [layout, evidence] = guess_;
    if (layout.shape != MatrixLayout::Shape::kSquare) {
      return evidence.rows > (evidence.fits ? 2U : 4U) ||
             (evidence.fits && layout.has_names && evidence.rows > 1 &&
              layout.wraps);
    }
    const bool is_blank = evidence.has_blank_diagonal;
    const bool is_typical =
        ((is_blank || evidence.has_even_diagonal) && evidence.is_symmetric) ||
        (is_blank && evidence.has_one_triangle && layout.size > 2);
    if (!evidence.fits) {
      return is_typical && evidence.rows > 2 && evidence.rows < layout.size;
    }
    if (is_forest_ && is_blank &&
        (evidence.is_symmetric || evidence.filled_entries < layout.size)) {
      return layout.size > 1;
    }
    if (layout.size > 3) {
      return is_blank || evidence.is_symmetric ||
             (evidence.has_even_diagonal && layout.size > 4);
    }
    if (layout.size == 3) return is_typical || (is_blank && layout.has_names);
    return is_typical && is_blank &&
           (layout.has_names || !layout.column_names.empty());
  }

  // The columns of a matrix may be called I and J, or Sample1 and Sample2.
  bool IsMatrixDespiteNames(bool names_weight) const {
    const auto& [layout, evidence] = guess_;
    const std::size_t least = !evidence.is_symmetric ? 5 : names_weight ? 4 : 3;
    return evidence.fits && evidence.has_even_diagonal &&
           layout.size >= least && IsMatrix();
  }

  // Such as "station_a" and "station_b".
  bool AreTwins(const Columns& columns) const {
    std::string source = Simplified(names_[columns.source]);
    if (source.empty() || (source.back() != 'a' && source.back() != '1')) {
      return false;
    }
    ++source.back();
    return source == Simplified(names_[columns.target]);
  }

  static bool HasFractions(const EndsProfile& ends) {
    return std::max(ends.source.fractions, ends.target.fractions) > 0.2;
  }

  absl::StatusOr<TableKind> OneColumn() const {
    const auto is_fraction = [](const Row& row) {
      return row.size() == 1 && IsNumber(row.fields[0]) &&
             !ParseCount(row.fields[0]);
    };
    if (table_.usual_width > 0 ||
        std::none_of(table_.rows.begin(), table_.rows.end(), is_fraction)) {
      return TableKind{};
    }
    return absl::InvalidArgumentError(
        absl::StrCat("this is a single column of numbers; ", kAsPoints,
                     " makes each a point on a line"));
  }

  // The columns x and y can also be the ends, or be beside them.
  TableKind NamedCoordinates(const PointsLayout& points, const Columns& columns,
                             const EndsProfile& ends) const {
    const auto is_coordinate = [&](std::size_t column) {
      return std::count(points.coordinates.begin(), points.coordinates.end(),
                        column) > 0;
    };
    const bool are_whole = ends.source.fractions + ends.target.fractions == 0;
    const bool are_the_ends = is_coordinate(columns.source) &&
                              is_coordinate(columns.target) && are_whole;
    const bool are_beside = !is_coordinate(columns.source) &&
                            !is_coordinate(columns.target) && are_whole;
    // Whatever the ends are called, x or lat is no weight.
    if (columns.names_ends && columns.weight &&
        is_coordinate(*columns.weight)) {
      return Points();
    }
    const bool could_be_edges =
        are_the_ends
            ? ends.source.recurring + ends.target.recurring > 0
            : columns.names_ends || (are_beside && columns.names_weight);
    if ((are_the_ends && columns.names_weight && !points.on_globe) ||
        (are_beside && ends.linked >= 0.5 && ends.loops < 0.1) ||
        (are_beside && columns.names_weight && AreTwins(columns))) {
      return Edges("a table of points", kAsPoints);
    }
    return could_be_edges ? Points() : TableKind{TableKind::kPoints};
  }

  // Labels such as "1.2" are vertices if they recur more than chance explains.
  bool AreVertices(const EndsProfile& ends, const Columns& columns,
                   std::size_t width) const {
    if (ends.are_arxiv_ids) return true;
    if (width > 3 || ends.loops > 0 || ends.has_negatives) return false;
    const bool recur = ends.rows > 2 && ends.vertices_per_row > 1 &&
                       ends.source.recurring + ends.target.recurring > 0.99;
    const bool has_weight =
        columns.weight && (columns.names_weight || IsWhole(*columns.weight));
    if (ends.rows < 40) {
      return ends.linked > 0.9 || (recur && (ends.linked > 0.5 || has_weight));
    }
    if (columns.names_weight && AreTwins(columns) &&
        std::max(ends.source.recurring, ends.target.recurring) > 0.5) {
      return true;
    }
    return ends.density < 0.2 &&
           std::min(ends.source.recurring, ends.target.recurring) > 0.25;
  }

  absl::StatusOr<TableKind> ByTheEnds(const EndsProfile& ends,
                                      const Columns& columns,
                                      std::size_t width) const {
    if (ends.rows == 0) return TableKind{};
    if (ends.target.numbers < 0.5) {
      // Or a name and a class, before the coordinates.
      const bool are_odd = width > 3 && ends.rows > 2 &&
                           !columns.names_weight && ends.source.recurring == 0;
      return are_odd ? Edges("a table of points", kAsPoints) : TableKind{};
    }
    if (HasFractions(ends)) {
      return AreVertices(ends, columns, width)
                 ? Edges("a table of points", kAsPoints)
                 : Points();
    }
    // "1 565.0 575.0" is a point with its number.
    if (ends.source.reals == 0 && ends.target.reals > 0.9 &&
        ends.source.counts_up && ends.rows > 2 && width > 2 &&
        ends.density < 0.5) {
      return Points();
    }
    if (preamble_.num_edges || columns.names_weight) return TableKind{};

    const bool look_like_vertices =
        ends.linked > 0.25 && ends.loops < 0.1 && !ends.source.counts_up;
    const bool is_wide = (width > kWide && !look_like_vertices) ||
                         (width > 5 && ends.source.counts_up && ends.rows > 3);
    const bool hardly_recur = ends.vertices_per_row > 1.85 &&
                              ends.density < 0.2 && table_.is_whole &&
                              ends.source.numbers > 0.5;
    if (is_wide && HasReals()) return Points();
    if (is_wide || (hardly_recur && ends.rows >= 50 && width == 2)) {
      return absl::InvalidArgumentError(
          absl::StrCat(is_wide ? absl::StrCat("rows of ", width, " fields")
                               : "pairs of numbers that hardly ever recur",
                       " do not look like edges; ", kAsPoints,
                       IsSquare() ? absl::StrCat(", ", kAsMatrix) : "", " or ",
                       AsEdges(), " says what they are"));
    }
    if (IsSquare() && (guess_.evidence.has_blank_diagonal ||
                       guess_.evidence.is_symmetric || width > 3)) {
      return Edges("a matrix", kAsMatrix);
    }
    const bool are_odd =
        ends.has_negatives || ends.target.reals > 0.5 ||
        (hardly_recur && ends.rows >= (preamble_.names.empty() ? 10U : 3U)) ||
        (ends.source.numbers < 0.5 && ends.source.recurring == 0 && width > 2 &&
         ends.rows > 2);
    return are_odd ? Edges("a table of points", kAsPoints) : TableKind{};
  }

  bool IsWhole(std::size_t column) const {
    return std::all_of(
        table_.rows.begin() + static_cast<std::ptrdiff_t>(preamble_.first_edge),
        table_.rows.end(), [column](const Row& row) {
          return column < row.size() && ParseCount(row.fields[column]);
        });
  }

  // In all columns of the first row, but perhaps one.
  bool HasReals() const {
    const std::vector<std::string>& fields =
        table_.rows[preamble_.first_edge].fields;
    const auto reals = std::count_if(
        fields.begin(), fields.end(), [](const std::string& field) {
          return ParseNumber(field).kind == Number::Kind::kReal;
        });
    return static_cast<std::size_t>(reals) + 1 >= fields.size();
  }

  const TableSample& table_;
  const ReadOptions& options_;
  const bool is_forest_;
  const MatrixGuess guess_;
  const Preamble preamble_;
  std::vector<std::string> names_;  // All empty without a header.
};

}  // namespace

absl::StatusOr<TableKind> DecideTableKind(const TableSample& table,
                                          const ReadOptions& options,
                                          bool is_forest) {
  const bool is_free = options.format == Format::kAuto;
  if (options.format == Format::kPoints ||
      (is_free && !options.columns.empty())) {
    return TableKind{TableKind::kPoints};
  }
  const bool has_columns =
      !(options.source_column + options.target_column + options.weight_column)
           .empty();
  if (options.format != Format::kMatrix && (!is_free || has_columns)) {
    return TableKind{};
  }
  return Decider(table, options, is_forest).Decide();
}

Format EdgeFormatOf(char delimiter) {
  return delimiter == kWhitespace ? Format::kEdgeList
         : delimiter == '\t'      ? Format::kTsv
                                  : Format::kCsv;
}

}  // namespace mst::io::internal
