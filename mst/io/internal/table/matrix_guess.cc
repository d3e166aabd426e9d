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

// Reads the sample by one layout, and gathers the evidence for that.
class Trial {
 public:
  Trial(const TableSample& sample, const ReadOptions& options,
        const MatrixLayout& layout)
      : sample_(sample), options_(options), layout_(layout) {}

  // Nothing if the sample is plainly laid out in another way.
  std::optional<MatrixGuess> Run() && {
    ReadRows();
    if (evidence_.rows == 0 || StartsWithNames() || !WeighCells() ||
        !HasRightNames()) {
      return std::nullopt;
    }
    MatrixGuess guess = {layout_, evidence_};
    if (layout_.head.names.empty()) return guess;
    Names headings = layout_.head.names;
    // The first vertex needs no column, and then the corner stands in its
    // place.
    if (layout_.indent && !names_.empty() && headings.size() == layout_.size) {
      headings[0] = layout_.head.body()[0][0];
    }
    const std::size_t start = FirstColumnName(headings);
    if (start >= headings.size() || !WeighHeader(headings, start)) {
      return std::nullopt;
    }
    // A comment is a header only if it repeats the names of the rows.
    if (layout_.head.size == 0 && !evidence_.has_labels) return std::nullopt;
    guess.evidence = evidence_;
    guess.layout.is_shuffled = evidence_.has_labels && !evidence_.has_one_order;
    guess.layout.column_names.assign(
        headings.begin() + static_cast<std::ptrdiff_t>(start), headings.end());
    return guess;
  }

 private:
  // Up to the first that does not fit.
  void ReadRows() {
    const Rows body = layout_.head.body();
    std::size_t& rows = evidence_.rows;
    for (auto next = body.begin(); next != body.end(); ++rows) {
      const std::size_t length = layout_.LengthOf(rows);
      const Row& row = *next++;
      std::vector<std::string_view> cells(row.fields.begin(), row.fields.end());
      std::string name = layout_.TakeName(rows, row.text, cells);
      for (; layout_.wraps && cells.size() < length && next != body.end();
           ++next) {
        cells.insert(cells.end(), next->fields.begin(), next->fields.end());
      }
      if (layout_.wraps && cells.size() < length && !sample_.is_whole) break;
      if (!layout_.Fits(rows, cells.size(), row.width)) return;
      cells.resize(std::min(length, kCorner));
      if (rows < kCorner) corner_.push_back(std::move(cells));
      if (layout_.num_names > 0) names_.push_back(std::move(name));
    }
    evidence_.fits = !sample_.is_whole || layout_.IsComplete(rows);
  }

  // Nothing if the layout has no such entry.
  std::optional<std::string_view> Find(std::size_t u, std::size_t v) const {
    const std::size_t row = u - layout_.VertexOf(0);
    const std::size_t place = v - layout_.FirstColumnOf(row);
    if (row >= corner_.size() || place >= corner_[row].size()) {
      return std::nullopt;
    }
    return corner_[row][place];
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

  // Returns false if too many are no numbers. A few are the parser's to name.
  bool WeighCells() {
    const MissingValues missing(options_);
    const auto value = [&](std::size_t u, std::size_t v) {
      return RoughValue(at(u, v), sample_.delimiter).value_or(kGap);
    };
    std::size_t cells = 0;
    std::size_t texts = IsText(at(0, 0)) && at(0, 0) != at(1, 1);
    std::size_t diagonal = 0;
    std::size_t mirrored = 0;
    bool has_values[] = {false, false};  // Below the diagonal, and above.
    evidence_.has_blank_diagonal = evidence_.has_even_diagonal =
        evidence_.is_symmetric = true;
    for (std::size_t u = 0;
         u < std::min(layout_.VertexOf(evidence_.rows), kCorner); ++u) {
      for (std::size_t v = layout_.FirstColumnOf(u); v < kCorner && Find(u, v);
           ++v) {
        const double entry = value(u, v);
        const bool is_blank =
            entry == kGap || std::abs(entry) < kTolerance || std::isnan(entry);
        if (u == v) {
          ++diagonal;
          evidence_.has_blank_diagonal &= is_blank;
          evidence_.has_even_diagonal &= AreClose(entry, value(0, 0));
          continue;
        }
        ++cells;
        texts += IsText(at(u, v)) && !missing.MatchAsText(at(u, v));
        evidence_.filled_entries += !is_blank;
        has_values[u < v] |= entry != kGap;
        mirrored += Find(v, u).has_value();
        evidence_.is_symmetric &= !Find(v, u) || AreClose(entry, value(v, u));
      }
    }
    evidence_.has_blank_diagonal &= diagonal > 0;
    evidence_.has_even_diagonal &= diagonal > 1;
    evidence_.is_symmetric &= mirrored > 0;
    evidence_.has_one_triangle = has_values[0] != has_values[1];
    return evidence_.is_symmetric ? texts < cells : 4 * texts <= cells;
  }

  // Whether what the layout takes for the names of the rows can be names.
  bool HasRightNames() const {
    if (layout_.num_names > 1 &&
        !(evidence_.fits && evidence_.rows > 2 &&
          (evidence_.has_blank_diagonal || evidence_.has_even_diagonal))) {
      return false;
    }
    const Head& head = layout_.head;
    if (names_.empty() || !head.names.empty() || head.num_vertices > 0U) {
      return true;
    }
    const auto texts = static_cast<std::size_t>(
        std::count_if(names_.begin(), names_.end(), IsText));
    const bool is_count =
        head.body()[0].size() == 1 && ParseCount(head.body()[0][0]);
    return (2 * texts > names_.size() && !is_count) ||
           (names_.size() > 2 && CountsUp(names_)) || AreIdsOfDistances(names_);
  }

  // Numbers pass for names if all else is plainly a matrix of distances.
  bool AreIdsOfDistances(const Names& names) const {
    return evidence_.fits && evidence_.rows > 2 && evidence_.is_symmetric &&
           evidence_.has_blank_diagonal && evidence_.filled_entries > 5 &&
           std::all_of(names.begin(), names.end(), ParseCount) &&
           AreDistinct(names);
  }

  // Where the names start in a header, after corner cells or not. Its size if
  // they cannot be there.
  std::size_t FirstColumnName(const Names& headings) const {
    const std::size_t size = layout_.size;
    if (layout_.num_names > 0 && headings.size() == size + layout_.num_names) {
      return layout_.num_names;
    }
    // R prints distances without the first row and the last column.
    const bool is_from_r =
        layout_.shape == Shape::kBelowFromRow1 && layout_.num_names > 0;
    if (is_from_r && headings.size() + 1 == size) return 0;
    if (headings.size() != size) return headings.size();
    if (is_from_r &&
        (headings[0].empty() || (size > 2 && headings[2] == names_[0]))) {
      return 1;
    }
    return headings[0].empty() ? size : 0;
  }

  // Returns false if `headings` are no header with names from `start` on.
  bool WeighHeader(const Names& headings, std::size_t start) {
    // Such a row is the first of a symmetric matrix, and matches its column.
    if (start > 1 && IsNumber(headings[start - 1]) && !options_.header) {
      return false;
    }
    const auto first =
        headings.begin() + static_cast<std::ptrdiff_t>(std::min(
                               start + layout_.VertexOf(0), headings.size()));
    const auto [name, heading] =
        std::mismatch(names_.begin(), names_.end(), first, headings.end());
    const bool match = heading - first > 1 &&
                       (name == names_.end() || heading == headings.end());
    const bool has_corner = start > 0 && !IsNumber(headings[0]);
    const std::multiset<std::string_view> all(headings.begin(), headings.end());
    const auto is_heading = [&](const std::string& one) {
      return (IsText(one) ||
              (has_corner && layout_.is_square() && !IsGap(one))) &&
             all.count(one) == 1;
    };
    evidence_.has_one_order = match && (start == 0 || has_corner);
    evidence_.has_labels =
        match ? evidence_.has_one_order && !CountsUp(names_)
              : evidence_.fits && names_.size() > 2 &&
                    std::all_of(names_.begin(), names_.end(), is_heading);
    if (options_.header == true ||
        (has_corner &&
         (IsText(headings[0]) || (!match && evidence_.has_labels)))) {
      return true;
    }
    if (std::any_of(headings.begin(), headings.end(), IsText)) {
      return match || std::none_of(headings.begin(), headings.end(), IsNumber);
    }
    // The first row and column of any symmetric matrix match, too.
    if (start > 0 && !headings[0].empty()) return false;
    return CountsUp(headings, start) ||
           (match && (start == 0 || !at(0, 0).empty())) ||
           (names_.empty() && AreIdsOfDistances(headings));
  }

  const TableSample& sample_;
  const ReadOptions& options_;
  const MatrixLayout& layout_;
  MatrixEvidence evidence_;
  Names names_;  // Of the rows.
  std::vector<std::vector<std::string_view>> corner_;
};

// Of two that are equally strong, the earlier and simpler layout stays. A
// triangle has a diagonal only if that looks like one.
std::tuple<bool, int, std::size_t> StrengthOf(const MatrixGuess& guess) {
  const auto& [layout, evidence] = guess;
  if (evidence.rows == 0) return {};
  const bool has_diagonal = evidence.has_blank_diagonal ||
                            (evidence.has_even_diagonal && evidence.rows > 2);
  const bool needs_diagonal = layout.shape == Shape::kLower ||
                              layout.shape == Shape::kUpper ||
                              (layout.is_square() && evidence.has_one_triangle);
  const int points =
      4 * evidence.has_labels + 2 * evidence.is_symmetric + 2 * has_diagonal +
      (evidence.has_one_order && !evidence.has_labels) + !needs_diagonal;
  return {evidence.fits &&
              (points > 1 || evidence.rows > 1 || layout.head.rows.size() == 1),
          points, evidence.rows};
}

// Tries each head, each kind of names, each shape and each size.
class Guesser {
 public:
  Guesser(const TableSample& sample, const ReadOptions& options)
      : sample_(sample), options_(options) {}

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
      while (names > 1 && !IsText(row(0)[names - 1])) --names;
      // A header can show that a column of numbers has names too.
      if (names > 1 || !header().empty()) {
        TryShapes(std::max<std::size_t>(names, 2));
      }
    }
    return std::move(best_);
  }

 private:
  const Row& row(std::size_t i) const { return layout_.head.body()[i]; }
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
      if (std::count(header().begin(), header().end(), row(0)[i]) > 0) {
        return i;
      }
    }
    return 0;
  }

  // Those that the head or the first row allow. 0 leaves the size open.
  std::vector<std::size_t> Sizes() const {
    if (count() > 0) return {count()};
    if (const std::size_t headings = header().size(); headings > 0) {
      const std::size_t corner = std::max<std::size_t>(layout_.num_names, 1);
      if (headings <= corner) return {headings, headings + 1};
      return {headings, headings - corner, headings + 1};
    }
    if (layout_.is_lower()) return {0};
    const std::size_t entries = row(0).size() - layout_.num_names;
    const std::size_t width = row(0).width - layout_.num_names;
    if (width == entries) return {entries, entries + 1};
    return {entries, entries + 1, width, width - 1};
  }

  void TryShapes(std::size_t num_names, bool has_fixed_names = false) {
    if (num_names > row(0).size()) return;
    layout_.num_names = num_names;
    layout_.name_column = NameColumn(num_names);
    layout_.has_fixed_names = has_fixed_names;
    for (const Shape shape :
         {Shape::kSquare, Shape::kLower, Shape::kBelow, Shape::kBelowFromRow1,
          Shape::kUpper, Shape::kAbove}) {
      layout_.shape = shape;
      for (const std::size_t size : Sizes()) {
        layout_.size = size;
        Try(/*indent=*/std::nullopt);
        if (shape == Shape::kAbove && StartsEmpty(1)) Try(StartsEmpty(0));
      }
    }
  }

  bool StartsEmpty(std::size_t i) const {
    return i < layout_.head.body().size() &&
           row(i).size() > layout_.num_names &&
           row(i)[layout_.num_names].empty();
  }

  void Try(std::optional<std::size_t> indent) {
    layout_.indent = indent;
    std::optional<MatrixGuess> guess = Trial(sample_, options_, layout_).Run();
    if (guess && StrengthOf(*guess) > StrengthOf(best_)) {
      best_ = *std::move(guess);
    }
  }

  const TableSample& sample_;
  const ReadOptions& options_;
  MatrixLayout layout_;
  MatrixGuess best_;
};

}  // namespace

MatrixGuess GuessMatrix(const TableSample& sample, const ReadOptions& options) {
  const bool is_ruled_out =
      options.format != Format::kAuto && options.format != Format::kMatrix;
  return is_ruled_out ? MatrixGuess() : Guesser(sample, options).Guess();
}

// The smaller a matrix is, the more it takes.
bool LooksLikeMatrix(const MatrixGuess& guess, bool is_forest) {
  const auto& [layout, evidence] = guess;
  const bool has_names = layout.num_names > 0;
  if (!layout.is_square()) {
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
  if (layout.size < 2) return false;
  if (is_blank && is_forest && is_sparse) return true;
  const bool has_any_names = has_names || !layout.column_names.empty();
  if (layout.size == 2) return is_blank && is_typical && has_any_names;
  if (layout.size == 3) return is_typical || (is_blank && has_names);
  return is_blank || evidence.is_symmetric ||
         (layout.size > 4 && evidence.has_even_diagonal);
}

}  // namespace mst::io::internal
