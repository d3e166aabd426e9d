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
        preamble_(FindPreamble(table, options, is_forest)) {}

  absl::StatusOr<TableKind> Decide() const {
    if (options_.format == Format::kMatrix) return AskedMatrix();
    if (guess_.evidence.has_labels) return Matrix();
    std::vector<std::string> names = preamble_.names;
    if (names.empty()) names.resize(table_.usual_width);
    const absl::StatusOr<Columns> columns = ChooseColumns(names, options_);
    if (columns.ok() ? columns->names_ends : NamesTheColumns(names, options_)) {
      return TableKind{};
    }
    const absl::StatusOr<PointsLayout> points =
        FindPointsLayout(table_, options_);
    const bool names_points =
        !is_forest_ && points.ok() && points->names_coordinates;
    if (!names_points && IsMatrix()) return Matrix();
    if (is_forest_) return TableKind{};
    if (!columns.ok()) return OneColumn();
    const EndsProfile ends(table_, preamble_.first_edge, columns->source,
                           columns->target);
    if (names_points) return NamedCoordinates(*points, *columns, ends);
    return points.ok() ? ByTheEnds(ends, *columns, names.size()) : TableKind{};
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
    const bool could_be_edges =
        layout.shape == MatrixLayout::Shape::kSquare && layout.size <= 4 &&
        !guess_.evidence.has_labels && !layout.has_names;
    return {TableKind::kMatrix,
            could_be_edges ? "this was read as a matrix; " + AsEdges() +
                                 " makes each row an edge"
                           : "",
            layout};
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
        (is_blank || evidence.has_even_diagonal) && evidence.is_symmetric;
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
    if ((are_the_ends && columns.names_weight && !points.on_globe) ||
        (are_beside && ends.linked >= 0.5 && ends.loops < 0.1)) {
      return Edges("a table of points", kAsPoints);
    }
    return are_the_ends && ends.linked > 0 ? Points()
                                           : TableKind{TableKind::kPoints};
  }

  // Labels such as "1.2" are vertices if they recur more than chance explains.
  static bool AreVertices(const EndsProfile& ends, std::size_t width) {
    if (ends.are_arxiv_ids) return true;
    if (width > 3 || ends.loops > 0 || ends.has_negatives) return false;
    if (ends.rows < 40) {
      return ends.linked > 0.9 ||
             (ends.rows > 2 &&
              ends.source.recurring + ends.target.recurring > 0.99 &&
              ends.vertices_per_row > 1 && ends.linked > 0.5);
    }
    return ends.density < 0.2 &&
           std::min(ends.source.recurring, ends.target.recurring) > 0.25;
  }

  absl::StatusOr<TableKind> ByTheEnds(const EndsProfile& ends,
                                      const Columns& columns,
                                      std::size_t width) const {
    if (ends.rows == 0 || ends.target.numbers < 0.5) return TableKind{};
    const bool has_fractions =
        std::max(ends.source.fractions, ends.target.fractions) > 0.2;
    if (has_fractions) {
      return AreVertices(ends, width) ? Edges("a table of points", kAsPoints)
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
        (hardly_recur && ends.rows >= 10) ||
        (ends.source.numbers < 0.5 && ends.source.recurring == 0 && width > 2 &&
         ends.rows > 2);
    return are_odd ? Edges("a table of points", kAsPoints) : TableKind{};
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
