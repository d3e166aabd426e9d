#include "mst/io/internal/table/matrix_guess.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "mst/io/internal/missing_value.h"
#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

using Shape = MatrixLayout::Shape;

// Only so many rows and columns are looked into.
constexpr std::size_t kCorner = 24;

constexpr std::size_t kMaxNameColumns = 4;
constexpr double kGap = std::numeric_limits<double>::lowest();
constexpr double kTolerance = 1e-6;

bool AreClose(double a, double b) {
  return a == b || std::abs(a - b) <= kTolerance * std::abs(a) ||
         (std::isnan(a) && std::isnan(b));
}

// The start of the sample, as one layout sees it.
class Corner {
 public:
  Corner(const TableSample& sample, const MatrixLayout& layout)
      : layout_(layout) {
    for (std::size_t i = layout.head.size; i < sample.rows.size(); ++rows) {
      const std::size_t length = layout.LengthOf(rows);
      const Row& row = sample.rows[i++];
      std::vector<std::string_view> cells(row.fields.begin(), row.fields.end());
      std::string name = layout.TakeName(rows, row.text, cells);
      for (; layout.wraps && cells.size() < length && i < sample.rows.size();
           ++i) {
        cells.insert(cells.end(), sample.rows[i].fields.begin(),
                     sample.rows[i].fields.end());
      }
      if (layout.wraps && cells.size() < length && !sample.is_whole) break;
      if (!layout.Fits(rows, cells.size(), row.width)) return;
      cells.resize(std::min(length, kCorner));
      if (rows < kCorner) cells_.push_back(std::move(cells));
      if (layout.num_names > 0) names.push_back(std::move(name));
    }
    fits = !sample.is_whole || layout.IsComplete(rows);
  }

  // Nothing if the layout has no such entry.
  std::optional<std::string_view> Find(std::size_t u, std::size_t v) const {
    const std::size_t row = u - layout_.VertexOf(0);
    const std::size_t place = v - layout_.FirstColumnOf(row);
    if (row >= cells_.size() || place >= cells_[row].size()) {
      return std::nullopt;
    }
    return cells_[row][place];
  }
  std::string_view at(std::size_t u, std::size_t v) const {
    return Find(u, v).value_or("");
  }

  // Whether the entries are rather names or a header. One word may stand for no
  // edge, but not two.
  bool StartsWithNames() const {
    const auto differ = [](std::string_view a, std::string_view b) {
      return IsText(a) && IsText(b) && a != b;
    };
    const auto is_lone_text = [this](std::size_t u, std::size_t v) {
      return IsText(at(u, v)) && at(u, v) != at(v, u);
    };
    const std::size_t top = layout_.VertexOf(0);
    return (IsText(at(top, 0)) &&
            (is_lone_text(top + 1, 0) || is_lone_text(top, 1))) ||
           differ(at(0, 1), at(0, 2)) ||
           differ(at(0, layout_.FirstColumnOf(0)),
                  at(1, layout_.FirstColumnOf(1)));
  }

  Names names;
  std::size_t rows = 0;
  bool fits = false;

 private:
  const MatrixLayout& layout_;
  std::vector<std::vector<std::string_view>> cells_;
};

// Numbers pass for names if all else is plainly a matrix of distances.
bool AreIdsOfDistances(const Names& names, const MatrixEvidence& evidence) {
  return evidence.fits && evidence.rows > 2 && evidence.is_symmetric &&
         evidence.has_blank_diagonal && evidence.filled_entries > 5 &&
         std::all_of(names.begin(), names.end(), ParseCount) &&
         std::set(names.begin(), names.end()).size() == names.size();
}

// Tries each head, each kind of names, each shape and each size.
class Guesser {
 public:
  Guesser(const TableSample& sample, const ReadOptions& options)
      : sample_(sample), options_(options), missing_(options) {}

  MatrixGuess Guess() && {
    layout_.takes_empty_cells = sample_.delimiter != kWhitespace;
    for (Head& head : HeadsOfMatrix(sample_, options_)) {
      layout_.head = std::move(head);
      layout_.wraps = count() > 0 && IsBlank(sample_.delimiter);
      TryShapes(0);
      TryShapes(1);
      if (layout_.wraps) {
        TryShapes(1, /*has_fixed_names=*/true);
        continue;
      }
      std::size_t names = std::min(row(0).size(), kMaxNameColumns);
      while (names > 1 && !IsText(row(0).fields[names - 1])) --names;
      // A header can show that a column of numbers has names too.
      if (names > 1 || !header().empty()) {
        TryShapes(std::max<std::size_t>(names, 2));
      }
    }
    return std::move(best_);
  }

 private:
  const Row& row(std::size_t i) const {
    return sample_.rows[layout_.head.size + i];
  }
  const Names& header() const { return layout_.head.names; }
  std::size_t count() const { return layout_.head.num_vertices.value_or(0); }

  // The first column of names that the header repeats, or that an option asks
  // for.
  std::size_t NameColumn(std::size_t num_names) const {
    Names headings = header();
    headings.resize(num_names);
    const Columns asked = FindColumns(headings, options_.id_column);
    if (!options_.id_column.empty() && !asked.empty()) return asked[0];
    for (std::size_t i = 0; i < num_names && num_names > 1; ++i) {
      if (std::count(header().begin(), header().end(), row(0).fields[i]) > 0) {
        return i;
      }
    }
    return 0;
  }

  void TryShapes(std::size_t num_names, bool has_fixed_names = false) {
    if (num_names > row(0).size()) return;
    layout_.num_names = num_names;
    layout_.name_column = NameColumn(num_names);
    layout_.has_fixed_names = has_fixed_names;
    const std::size_t entries = row(0).size() - num_names;
    const std::size_t width = row(0).width - num_names;
    Columns sizes = {entries, entries + 1, width, width - 1};
    if (!header().empty()) {
      sizes = {header().size(),
               header().size() - std::max<std::size_t>(num_names, 1),
               header().size() + 1};
    }
    if (count() > 0) sizes = {count()};
    for (const Shape shape :
         {Shape::kSquare, Shape::kLower, Shape::kBelow, Shape::kBelowFromRow1,
          Shape::kUpper, Shape::kAbove}) {
      layout_.shape = shape;
      const bool is_open =
          layout_.is_lower() && count() == 0 && header().empty();
      for (auto size = sizes.begin(); size != sizes.end(); ++size) {
        layout_.size = is_open ? 0 : *size;
        if (is_open
                ? size != sizes.begin()
                : *size == 0 || std::find(sizes.begin(), size, *size) != size) {
          continue;
        }
        Try(header());
        if (shape == Shape::kAbove) TryIndented();
      }
    }
  }

  void TryIndented() {
    const auto starts_empty = [this](std::size_t i) {
      return layout_.head.size + i < sample_.rows.size() &&
             row(i).size() > layout_.num_names &&
             row(i).fields[layout_.num_names].empty();
    };
    if (!starts_empty(1)) return;
    layout_.indent = starts_empty(0);
    // The first vertex needs no column, and then the corner stands in its
    // place.
    Names headings = header();
    if (layout_.num_names > 0 && headings.size() == layout_.size) {
      headings[0] = row(0).fields[0];
    }
    Try(headings);
    layout_.indent.reset();
  }

  void Try(const Names& headings) {
    const Corner corner(sample_, layout_);
    MatrixEvidence evidence = {corner.rows, corner.fits};
    if (corner.rows == 0 ||
        (layout_.num_names > 1 && (!corner.fits || corner.rows < 3)) ||
        corner.StartsWithNames() || !WeighCells(corner, evidence)) {
      return;
    }
    if (layout_.num_names > 1 && !evidence.has_blank_diagonal &&
        !evidence.has_even_diagonal) {
      return;
    }
    const Names& names = corner.names;
    const auto texts = static_cast<std::size_t>(
        std::count_if(names.begin(), names.end(), IsText));
    const bool is_count = row(0).size() == 1 && ParseCount(row(0).fields[0]);
    const bool are_names = (2 * texts > names.size() && !is_count) ||
                           !headings.empty() || count() > 0 ||
                           (names.size() > 2 && CountsUp(names)) ||
                           AreIdsOfDistances(names, evidence);
    if (!names.empty() && !are_names) return;
    const std::size_t start = FirstColumnName(headings, names);
    if (!headings.empty() &&
        (start >= headings.size() ||
         !WeighHeader(headings, start, corner, evidence))) {
      return;
    }
    const bool has_idle_comment =
        !headings.empty() && layout_.head.size == 0 && !evidence.has_labels;
    if (has_idle_comment || StrengthOf(evidence) <= best_strength_) return;
    best_strength_ = StrengthOf(evidence);
    best_ = {layout_, evidence};
    best_.layout.is_shuffled = evidence.has_labels && !evidence.has_one_order;
    best_.layout.column_names.assign(
        headings.begin() + static_cast<std::ptrdiff_t>(start), headings.end());
  }

  // Where the names start in a header, after corner cells or not. Its size if
  // they cannot be there.
  std::size_t FirstColumnName(const Names& headings,
                              const Names& row_names) const {
    const std::size_t size = layout_.size;
    if (headings.empty()) return 0;
    if (layout_.num_names > 0 && headings.size() == size + layout_.num_names) {
      return layout_.num_names;
    }
    // R prints distances without the first row and the last column.
    const bool is_from_r =
        layout_.shape == Shape::kBelowFromRow1 && layout_.num_names > 0;
    if (is_from_r && headings.size() + 1 == size) return 0;
    if (headings.size() != size) return headings.size();
    if (is_from_r &&
        (headings[0].empty() || (size > 2 && headings[2] == row_names[0]))) {
      return 1;
    }
    return headings[0].empty() ? size : 0;
  }

  // Returns false if `headings` are no header with names from `start` on.
  bool WeighHeader(const Names& headings, std::size_t start,
                   const Corner& corner, MatrixEvidence& evidence) const {
    const Names& names = corner.names;
    const auto first =
        headings.begin() + static_cast<std::ptrdiff_t>(std::min(
                               start + layout_.VertexOf(0), headings.size()));
    const auto [name, heading] =
        std::mismatch(names.begin(), names.end(), first, headings.end());
    const bool match = heading - first > 1 &&
                       (name == names.end() || heading == headings.end());
    const bool has_corner = start > 0 && !IsNumber(headings[0]);
    const std::multiset<std::string_view> all(headings.begin(), headings.end());
    const auto is_heading = [&](const std::string& one) {
      return (IsText(one) ||
              (has_corner && layout_.shape == Shape::kSquare && !IsGap(one))) &&
             all.count(one) == 1;
    };
    evidence.has_one_order = match && (start == 0 || has_corner);
    evidence.has_labels =
        match ? evidence.has_one_order && !CountsUp(names)
              : evidence.fits && names.size() > 2 &&
                    std::all_of(names.begin(), names.end(), is_heading);
    if (options_.header == true ||
        (has_corner &&
         (IsText(headings[0]) || (!match && evidence.has_labels)))) {
      return true;
    }
    if (std::any_of(headings.begin(), headings.end(), IsText)) {
      return match || std::none_of(headings.begin(), headings.end(), IsNumber);
    }
    // The first row and column of any symmetric matrix match, too.
    if (start > 0 && !headings[0].empty()) return false;
    return CountsUp(headings, start) ||
           (match && (start == 0 || !corner.at(0, 0).empty())) ||
           (names.empty() && AreIdsOfDistances(headings, evidence));
  }

  // Returns false if too many are no numbers. A few are the parser's to name.
  bool WeighCells(const Corner& corner, MatrixEvidence& evidence) const {
    const auto value = [&](std::size_t u, std::size_t v) {
      return RoughValue(corner.at(u, v), sample_.delimiter).value_or(kGap);
    };
    std::size_t cells = 0;
    std::size_t texts =
        IsText(corner.at(0, 0)) && corner.at(0, 0) != corner.at(1, 1);
    std::size_t diagonal = 0;
    std::size_t mirrored = 0;
    bool has_values[] = {false, false};  // Below the diagonal, and above.
    evidence.has_blank_diagonal = evidence.has_even_diagonal =
        evidence.is_symmetric = true;
    for (std::size_t u = 0;
         u < std::min(layout_.VertexOf(corner.rows), kCorner); ++u) {
      for (std::size_t v = layout_.FirstColumnOf(u);
           v < kCorner && corner.Find(u, v); ++v) {
        const double entry = value(u, v);
        const bool is_blank =
            entry == kGap || std::abs(entry) < kTolerance || std::isnan(entry);
        if (u == v) {
          ++diagonal;
          evidence.has_blank_diagonal &= is_blank;
          evidence.has_even_diagonal &= AreClose(entry, value(0, 0));
          continue;
        }
        ++cells;
        texts +=
            IsText(corner.at(u, v)) && !missing_.MatchAsText(corner.at(u, v));
        evidence.filled_entries += !is_blank;
        has_values[u < v] |= entry != kGap;
        mirrored += corner.Find(v, u).has_value();
        evidence.is_symmetric &=
            !corner.Find(v, u) || AreClose(entry, value(v, u));
      }
    }
    evidence.has_blank_diagonal &= diagonal > 0;
    evidence.has_even_diagonal &= diagonal > 1;
    evidence.is_symmetric &= mirrored > 0;
    evidence.has_one_triangle = has_values[0] != has_values[1];
    return evidence.is_symmetric ? texts < cells : 4 * texts <= cells;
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
    const int points =
        4 * evidence.has_labels + 2 * evidence.is_symmetric + 2 * has_diagonal +
        (evidence.has_one_order && !evidence.has_labels) + !needs_diagonal;
    return {evidence.fits &&
                (points > 1 || evidence.rows > 1 || sample_.rows.size() == 1),
            points, evidence.rows};
  }

  const TableSample& sample_;
  const ReadOptions& options_;
  const MissingValues missing_;
  MatrixLayout layout_;
  MatrixGuess best_;
  Strength best_strength_;
};

}  // namespace

MatrixGuess GuessMatrix(const TableSample& sample, const ReadOptions& options) {
  return Guesser(sample, options).Guess();
}

// The smaller a matrix is, the more it takes.
bool LooksLikeMatrix(const MatrixGuess& guess, bool is_forest) {
  const auto& [layout, evidence] = guess;
  const bool has_names = layout.num_names > 0;
  if (layout.shape != Shape::kSquare) {
    return evidence.rows > (!evidence.fits              ? 4U
                            : has_names && layout.wraps ? 1U
                                                        : 2U);
  }
  const bool is_blank = evidence.has_blank_diagonal;
  const bool is_typical =
      ((is_blank || evidence.has_even_diagonal) && evidence.is_symmetric) ||
      (is_blank && evidence.has_one_triangle && layout.size > 2);
  // A truncated matrix is still one.
  if (!evidence.fits) {
    return is_typical && evidence.rows > 2 && evidence.rows < layout.size;
  }
  const bool is_sparse =
      evidence.is_symmetric || evidence.filled_entries < layout.size;
  const std::pair<std::size_t, bool> from_size[] = {
      {2, is_blank && is_forest && is_sparse},
      {2,
       is_blank && is_typical && (has_names || !layout.column_names.empty())},
      {3, is_typical || (is_blank && has_names)},
      {4, is_blank || evidence.is_symmetric},
      {5, evidence.has_even_diagonal}};
  return std::any_of(std::begin(from_size), std::end(from_size),
                     [&guess](const auto& rule) {
                       return guess.layout.size >= rule.first && rule.second;
                     });
}

}  // namespace mst::io::internal
