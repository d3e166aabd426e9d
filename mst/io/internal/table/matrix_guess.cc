#include "mst/io/internal/table/matrix_guess.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

using Shape = MatrixLayout::Shape;
using Names = std::vector<std::string>;

constexpr std::size_t kMaxTitles = 3;

// Only this corner of the matrix is looked into.
constexpr std::size_t kCorner = 24;

// The start of the sample, as one layout sees it.
struct Corner {
  std::string_view at(std::size_t u, std::size_t v) const {
    return cells[u][v].value_or("");
  }

  std::optional<std::string_view> cells[kCorner][kCorner];
  Names names;
  std::size_t rows = 0;
  bool fits = false;
};

Corner ReadCorner(const TableSample& table, const MatrixLayout& layout) {
  Corner corner;
  for (std::size_t i = layout.first_row; i < table.rows.size(); ++corner.rows) {
    const std::size_t length = layout.LengthOf(corner.rows);
    const Row& row = table.rows[i++];
    // A name can have several words, but hardly ten.
    const std::size_t head =
        std::min(row.size(), kCorner + 10 + (layout.indent ? corner.rows : 0));
    std::vector<std::string_view> cells(
        row.fields.begin(),
        row.fields.begin() + static_cast<std::ptrdiff_t>(head));
    std::string name = layout.TakeHead(corner.rows, cells);
    std::size_t entries = row.size() - (head - cells.size());
    for (; layout.wraps && entries < length && i < table.rows.size(); ++i) {
      entries += table.rows[i].size();
      const Names& more = table.rows[i].fields;
      if (cells.size() < kCorner) {
        cells.insert(cells.end(), more.begin(), more.end());
      }
    }
    if (layout.wraps && entries < length && !table.is_whole) break;
    if (!layout.Fits(corner.rows, entries, row.width)) {
      return corner;
    }
    const std::size_t u = layout.VertexOf(corner.rows);
    const std::size_t first = layout.FirstColumnOf(corner.rows);
    for (std::size_t j = 0; j < length && std::max(u, first + j) < kCorner;
         ++j) {
      corner.cells[u][first + j] = j < cells.size() ? cells[j] : "";
    }
    if (layout.has_names) corner.names.push_back(std::move(name));
  }
  corner.fits = !table.is_whole || layout.IsComplete(corner.rows);
  return corner;
}

class Guesser {
 public:
  Guesser(const TableSample& table, const ReadOptions& options)
      : table_(table), rows_(table.rows), options_(options) {}

  MatrixGuess Guess() && {
    for (std::size_t titles = 0;
         titles < std::min(rows_.size(), kMaxTitles + 1); ++titles) {
      layout_.num_titles = titles;
      TryHeaders(titles, 0);
      const Row& row = rows_[titles];
      const bool is_count =
          IsCounts(row, 1) ||
          (IsCounts(row, 2) && row.fields[0] == row.fields[1]);
      if (is_count && options_.header != false && row.fields[0] != "0") {
        TryHeaders(titles + 1, *ParseCount(row.fields[0]));
      }
      const bool is_title = !IsNumber(row.fields[0]) &&
                            (row.size() == 1 || !IsNumber(row.fields[1]));
      if (!is_title || options_.header == false) break;
    }
    return std::move(best_);
  }

 private:
  // `count` is 0 if the file gives none.
  void TryHeaders(std::size_t row, std::size_t count) {
    for (const bool has_header : {false, true}) {
      if (row + has_header >= rows_.size() ||
          (options_.header == !has_header && (has_header || count == 0))) {
        continue;
      }
      layout_.first_row = row + has_header;
      for (const bool has_names : {false, true}) {
        layout_.has_names = has_names;
        layout_.wraps = count > 0 && IsBlank(table_.delimiter);
        layout_.takes_empty_cells = table_.delimiter != kWhitespace;
        for (const bool fixed : {false, true}) {
          layout_.has_fixed_names = fixed;
          if (!fixed || (layout_.wraps && has_names)) {
            TryShapes(has_header ? &rows_[row] : nullptr, count);
          }
        }
      }
    }
  }

  void TryShapes(const Row* header, std::size_t count) {
    const Row& first = rows_[layout_.first_row];
    std::vector<std::size_t> sizes = {count};
    if (count == 0 && header != nullptr) {
      sizes = {header->size(), header->size() - 1, header->size() + 1};
    } else if (count == 0) {
      const std::size_t entries = first.size() - layout_.has_names;
      const std::size_t width = first.width - layout_.has_names;
      sizes = {entries, entries + 1, width, width - 1, 0};
    }
    for (const Shape shape :
         {Shape::kSquare, Shape::kLower, Shape::kBelow, Shape::kBelowFromRow1,
          Shape::kUpper, Shape::kAbove}) {
      layout_.shape = shape;
      for (auto size = sizes.begin(); size != sizes.end(); ++size) {
        layout_.size = *size;
        const bool can_be_open =
            layout_.is_lower() && count == 0 && header == nullptr;
        if (std::find(sizes.begin(), size, *size) == size &&
            can_be_open == (*size == 0)) {
          Try(header, count);
          if (shape == Shape::kAbove) TryIndented(header, count);
        }
      }
    }
  }

  void TryIndented(const Row* header, std::size_t count) {
    const std::size_t second = layout_.first_row + 1;
    if (second >= rows_.size() ||
        rows_[second].size() <= layout_.has_names + 1U ||
        !rows_[second].fields[layout_.has_names].empty()) {
      return;
    }
    // The first vertex needs no column, and then the corner stands in its
    // place.
    layout_.indent = rows_[layout_.first_row].size() > layout_.has_names &&
                     rows_[layout_.first_row].fields[layout_.has_names].empty();
    if (header != nullptr && layout_.has_names &&
        header->size() == layout_.size) {
      Row named = *header;
      named.fields[0] = rows_[layout_.first_row].fields[0];
      Try(&named, count);
    } else {
      Try(header, count);
    }
    layout_.indent.reset();
  }

  // Returns where the names start in the header, after a corner cell or not.
  std::optional<std::size_t> FindColumnNames(const Names& header,
                                             const Names& row_names) const {
    const std::size_t size = layout_.size;
    if (header.size() == size + 1) {
      return layout_.has_names ? std::optional<std::size_t>(1) : std::nullopt;
    }
    if (layout_.shape == Shape::kBelowFromRow1 && layout_.has_names) {
      // R prints distances without the first row and the last column.
      if (header.size() + 1 == size) return 0;
      if (header.size() != size) return std::nullopt;
      if (header[0].empty() || (size > 2 && header[2] == row_names[0])) {
        return 1;
      }
    }
    return header.size() == size && !header[0].empty()
               ? std::optional<std::size_t>(0)
               : std::nullopt;
  }

  void Try(const Row* header, std::size_t count) {
    const Corner corner = ReadCorner(table_, layout_);
    MatrixEvidence evidence = {corner.rows, corner.fits};
    if (corner.rows == 0 || !WeighCells(corner, evidence)) return;
    const Names& names = corner.names;
    const bool has_text_names = 2 * static_cast<std::size_t>(std::count_if(
                                        names.begin(), names.end(), IsText)) >
                                names.size();
    if (layout_.has_names && !has_text_names && header == nullptr &&
        count == 0 && !(names.size() > 2 && CountsUp(names)) &&
        !AreIdsOfDistances(names, evidence)) {
      return;
    }
    std::optional<std::size_t> start;
    if (header != nullptr) {
      const Names& fields = header->fields;
      start = FindColumnNames(fields, names);
      if (!start || *start >= fields.size()) return;
      if (!WeighHeader(fields, *start, corner, evidence)) return;
    }
    if (StrengthOf(evidence) <= best_strength_) return;
    best_strength_ = StrengthOf(evidence);
    best_ = {layout_, evidence};
    if (start) {
      best_.layout.column_names.assign(
          header->fields.begin() + static_cast<std::ptrdiff_t>(*start),
          header->fields.end());
    }
  }

  // Returns false if `fields` are no header with names from `start` on.
  bool WeighHeader(const Names& fields, std::size_t start, const Corner& corner,
                   MatrixEvidence& evidence) const {
    const Names& names = corner.names;
    const std::size_t first = start + layout_.VertexOf(0);
    const std::size_t shared =
        std::min(names.size(), fields.size() - std::min(first, fields.size()));
    const bool match =
        shared > 1 &&
        std::equal(names.begin(),
                   names.begin() + static_cast<std::ptrdiff_t>(shared),
                   fields.begin() + static_cast<std::ptrdiff_t>(first));
    // The parser will tell of names in another order.
    const auto is_heading = [&](const std::string& name) {
      return IsText(name) &&
             std::count(fields.begin(), fields.end(), name) == 1;
    };
    evidence.has_labels =
        match ? !CountsUp(names)
              : evidence.fits && names.size() > 2 &&
                    std::all_of(
                        names.begin(),
                        names.begin() + static_cast<std::ptrdiff_t>(
                                            std::min(names.size(), kCorner)),
                        is_heading);
    evidence.has_numbering = match && CountsUp(names);
    if (options_.header == true) return true;
    if (start == 1 && IsText(fields[0])) return true;
    if (std::any_of(fields.begin(), fields.end(), IsText)) {
      return match || std::none_of(fields.begin(), fields.end(), IsNumber);
    }
    // The first row and column of any symmetric matrix match, too.
    if (start == 1 && !fields[0].empty()) return false;
    return CountsUp(fields, start) ||
           (match && (start == 0 || !corner.at(0, 0).empty())) ||
           (!layout_.has_names && AreIdsOfDistances(fields, evidence));
  }

  // Numbers pass for names if all else is plainly a matrix of distances.
  static bool AreIdsOfDistances(Names names, const MatrixEvidence& evidence) {
    const auto is_id = [](const std::string& name) {
      return ParseCount(name).has_value();
    };
    if (!evidence.fits || evidence.rows < 3 || !evidence.is_symmetric ||
        !evidence.has_blank_diagonal || evidence.filled_entries < 6 ||
        !std::all_of(names.begin(), names.end(), is_id)) {
      return false;
    }
    std::sort(names.begin(), names.end());
    return std::adjacent_find(names.begin(), names.end()) == names.end();
  }

  static bool IsText(std::string_view field) {
    return !IsNumber(field) && !IsGap(field);
  }

  // Returns false if too many are no numbers. A few are the parser's to name.
  bool WeighCells(const Corner& corner, MatrixEvidence& evidence) const {
    const auto value = [&](std::size_t u, std::size_t v) {
      return RoughValue(corner.at(u, v), table_.delimiter).value_or(kGap);
    };
    std::size_t cells = 0;
    std::size_t texts = 0;
    std::size_t diagonal = 0;
    std::size_t mirrored = 0;
    bool has_values[] = {false, false};  // Below the diagonal, and above.
    evidence.has_blank_diagonal = evidence.has_even_diagonal =
        evidence.is_symmetric = true;
    for (std::size_t u = 0; u < kCorner; ++u) {
      for (std::size_t v = 0; v < kCorner; ++v) {
        if (!corner.cells[u][v]) continue;
        const double entry = value(u, v);
        const bool is_blank =
            entry == kGap || std::abs(entry) < kTolerance || std::isnan(entry);
        if (u == v) {
          ++diagonal;
          evidence.has_blank_diagonal &= is_blank;
          evidence.has_even_diagonal &= AreClose(entry, value(0, 0));
          texts += u == 0 && IsText(corner.at(0, 0)) &&
                   corner.at(0, 0) != corner.at(1, 1);
          continue;
        }
        ++cells;
        texts += IsText(corner.at(u, v)) && options_.missing != corner.at(u, v);
        evidence.filled_entries += !is_blank;
        has_values[u < v] |= entry != kGap;
        mirrored += corner.cells[v][u].has_value();
        evidence.is_symmetric &=
            !corner.cells[v][u] || AreClose(entry, value(v, u));
      }
    }
    evidence.has_blank_diagonal &= diagonal > 0;
    evidence.has_even_diagonal &= diagonal > 1;
    evidence.is_symmetric &= mirrored > 0;
    evidence.has_one_triangle = has_values[0] != has_values[1];
    // Text all down the first column is names, and all along the first row a
    // header.
    const auto is_text_at = [&](std::size_t u, std::size_t v) {
      return IsText(corner.at(u, v)) && corner.at(u, v) != corner.at(v, u);
    };
    const std::size_t top = layout_.VertexOf(0);
    if (IsText(corner.at(top, 0)) &&
        (is_text_at(top + 1, 0) || is_text_at(top, 1))) {
      return false;
    }
    // One word may stand for no edge, but not two.
    if (IsText(corner.at(0, 1)) && IsText(corner.at(0, 2)) &&
        corner.at(0, 1) != corner.at(0, 2)) {
      return false;
    }
    return evidence.is_symmetric ? texts < cells : 4 * texts <= cells;
  }

  static bool AreClose(double a, double b) {
    return a == b || std::abs(a - b) <= kTolerance * std::abs(a) ||
           (std::isnan(a) && std::isnan(b));
  }

  // Of two that are equally strong, the earlier and simpler layout stays. A
  // triangle has a diagonal only if that looks like one.
  using Strength = std::tuple<bool, int, std::size_t>;
  Strength StrengthOf(const MatrixEvidence& evidence) const {
    const bool has_diagonal = evidence.has_blank_diagonal ||
                              (evidence.has_even_diagonal && evidence.rows > 2);
    const bool needs_diagonal =
        layout_.shape == Shape::kLower || layout_.shape == Shape::kUpper ||
        (layout_.shape == Shape::kSquare && evidence.has_one_triangle);
    const int points = 4 * evidence.has_labels + 2 * evidence.is_symmetric +
                       2 * has_diagonal + evidence.has_numbering +
                       !needs_diagonal;
    return {
        evidence.fits && (points > 1 || evidence.rows > 1 || rows_.size() == 1),
        points, evidence.rows};
  }

  static constexpr double kGap = std::numeric_limits<double>::lowest();
  static constexpr double kTolerance = 1e-6;

  const TableSample& table_;
  const std::vector<Row>& rows_;
  const ReadOptions& options_;
  MatrixLayout layout_;
  MatrixGuess best_;
  Strength best_strength_;
};

}  // namespace

MatrixGuess GuessMatrix(const TableSample& table, const ReadOptions& options) {
  return Guesser(table, options).Guess();
}

}  // namespace mst::io::internal
