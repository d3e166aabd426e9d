#include "mst/io/internal/table/rules.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/table/edge_columns.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/table/point_columns.h"

namespace mst::io::internal {
namespace {

// Widths: two ends and a weight; those with a few more columns; and the most
// that a list of edges without known headings usually has.
constexpr std::size_t kEdgeWidth = 3;
constexpr std::size_t kNarrow = 5;
constexpr std::size_t kWide = 12;

// From so many rows on, a column can show a pattern, and then a share means
// something.
constexpr std::size_t kPattern = 3;
constexpr std::size_t kSomeRows = 10;
constexpr std::size_t kManyRows = 40;

// The loci of the least profile, and of a classic typing scheme.
constexpr std::size_t kLeastLoci = 3;
constexpr std::size_t kClassicLoci = 7;

// Of pairs that hardly recur; 2 if none does.
constexpr double kManyNamesPerPair = 1.85;

class Rules {
 public:
  Rules(const Table& table, const MatrixGuess& matrix,
        const ReadOptions& options, Wanted wanted)
      : table_(table),
        matrix_(matrix),
        options_(options),
        wanted_(wanted),
        loci_(FindLoci(table)) {
    if (const auto columns = ChooseEdgeColumns(table_, options_);
        columns.ok()) {
      columns_ = *columns;
      source_ = table_[columns_.source];
      target_ = table_[columns_.target];
      ends_ = table_.OverlapOf(columns_.source, columns_.target);
    } else {
      // The parser of edges will explain.
      columns_.names_ends = NamesEdgeColumns(table_.names(), options_);
    }
    if (wanted_ != Wanted::kForest) axes_ = FindAxes(table_);
  }

  Decision Decide() const {
    if (const auto content = Flagged()) return {"flag", {*content}};
    if (DeclaresEdges()) return {"declared edges", {Content::kEdges}};
    if (matrix_.evidence.has_labels) {
      return {"labelled matrix", {Content::kMatrix}};
    }
    if (HasShapeOfMatrix()) return {"shape of a matrix", ByShape()};
    if (HasNamedEnds()) return {"named ends", {Content::kEdges}};
    if (wanted_ == Wanted::kForest) return {"forest", {Content::kEdges}};
    if (table_.sample().usual_width == 0 && source_.reals > 0) {
      return {"single column", {Content::kUnclear, Content::kPoints}};
    }
    if (!axes_.empty()) return {"named coordinates", ByAxes()};
    if (HasProfiles()) return {"allele profiles", ByAlleles()};
    if (HasFractions() && target_.numbers >= kMost && !CountsEdges()) {
      return {"fractions", ByFractions()};
    }
    if (HasNumberedPoints()) return {"numbered points", LikelyPoints()};
    if (table_.head().num_edges || columns_.names_weight) {
      return {"counts or weight", {Content::kEdges}};
    }
    if (HasManyColumns()) return {"many columns", ByManyColumns()};
    return {"anything else", EdgesAndRivals()};
  }

 private:
  // ---- For each rule, whether it applies and what it then says

  std::optional<Content> Flagged() const {
    if (options_.format == Format::kMatrix) return Content::kMatrix;
    if (options_.format == Format::kPoints) return Content::kPoints;
    if (options_.format != Format::kAuto) return Content::kEdges;
    if (!options_.columns.empty()) return Content::kPoints;
    for (const ColumnRole& role : {kSource, kTarget, kWeight}) {
      if (!(options_.*role.option).empty()) return Content::kEdges;
    }
    return std::nullopt;
  }

  bool DeclaresEdges() const {
    const Names& names = table_.names();
    return !KonectKind(table_.sample()).empty() ||
           (FieldAt(names, 0) == kSource.best &&
            FieldAt(names, 1) == kTarget.best &&
            FieldAt(names, 2) == kWeight.best);
  }

  // The columns of a matrix may be called I and J, or Sample1 and Sample2.
  bool HasShapeOfMatrix() const {
    const auto& [layout, evidence] = matrix_;
    if (!LooksLikeMatrix(matrix_, wanted_ == Wanted::kForest)) return false;
    if (!columns_.names_ends) return axes_.empty();
    const std::size_t least =
        evidence.is_symmetric ? kEdgeWidth + columns_.names_weight : kNarrow;
    return evidence.fits && evidence.has_even_diagonal && layout.size >= least;
  }

  Contents ByShape() const {
    const MatrixLayout& layout = matrix_.layout;
    if (layout.is_square() && layout.size + 2 * layout.num_names < kNarrow) {
      return {Content::kMatrix, Content::kEdges};
    }
    return {Content::kMatrix};
  }

  bool HasNamedEnds() const {
    return columns_.names_ends &&
           (!columns_.has_loose_ends || columns_.names_weight ||
            (axes_.empty() && !HasFractions()));
  }

  // The columns x and y can also be the ends, or stand beside them.
  Contents ByAxes() const {
    const auto is_axis = [this](std::optional<std::size_t> column) {
      return std::count(axes_.begin(), axes_.end(), column) > 0;
    };
    // Whatever the ends are called, x or lat is no weight.
    if (columns_.names_ends && is_axis(columns_.weight)) return LikelyPoints();
    const int num_axes = is_axis(columns_.source) + is_axis(columns_.target);
    const bool are_whole = source_.fractions + target_.fractions == 0;
    const bool recur = ends_.recurring[0] + ends_.recurring[1] > 0;
    if (are_whole && num_axes == 2) {
      const bool on_globe = IsNamed(table_.names()[axes_[0]], kGlobeAxes[0]);
      if (columns_.names_weight && !on_globe) return LikelyEdges();
      return recur ? PointsUnlessAskedForAGraph() : Contents{Content::kPoints};
    }
    const bool are_beside = are_whole && num_axes == 0;
    if (are_beside && ((ends_.linked >= kMost && ends_.loops < kFew) ||
                       HasTwinsAndWeight())) {
      return LikelyEdges();
    }
    if (columns_.names_ends || (are_beside && columns_.names_weight)) {
      return PointsUnlessAskedForAGraph();
    }
    const bool could_be_edges =
        are_beside && recur && !is_axis(columns_.weight);
    if (could_be_edges && wanted_ == Wanted::kGraph) return LikelyEdges();
    return {Content::kPoints};
  }

  bool HasProfiles() const {
    if (loci_.size() < kLeastLoci || columns_.names_weight) return false;
    // Two columns of names are rather the ends.
    if (table_[1].holds_text() && !table_[0].is_unique) return false;
    double zeros = 0;
    for (const std::size_t i : loci_) {
      if (table_[i].fractions > 0 || table_[i].type == ColumnFacts::kText) {
        return false;
      }
      zeros += table_[i].zeros / static_cast<double>(loci_.size());
    }
    const Columns strains = ColumnsNamed(table_.names(), kStrains);
    const bool names_strains = !strains.empty() && strains[0] < loci_.back();
    const bool is_typing = loci_[0] == 1 && loci_.size() >= kClassicLoci &&
                           zeros < kSome && table_.has_header() &&
                           table_[0].holds_text() && !table_[1].is_unique &&
                           table_[1].reals == 0 && wanted_ != Wanted::kGraph;
    return HasAlleleCodes() ||
           (table_[0].is_unique && (names_strains || is_typing));
  }

  bool HasAlleleCodes() const {
    return std::any_of(loci_.begin(), loci_.end(), [this](std::size_t i) {
      return table_[i].has_allele_codes ||
             (table_[i].type == ColumnFacts::kLetters &&
              loci_.size() + 1 >= table_.width());
    });
  }

  Contents ByAlleles() const {
    if (HasAlleleCodes()) return OrEdges({Content::kProfiles});
    return OrEdges({Content::kProfiles, Content::kPoints});
  }

  // Above points, the counts would be those of the rows and the columns.
  bool CountsEdges() const {
    const Head& head = table_.head();
    return head.num_edges && (head.num_edges != table_.width() ||
                              (table_.sample().is_whole &&
                               head.num_vertices != table_.body().size()));
  }

  Contents ByFractions() const {
    if (FractionsAreNames()) return LikelyEdges();
    if (options_.directed && IsSquare()) {
      return {Content::kMatrix, Content::kEdges};
    }
    const bool could_be_names =
        table_.width() <= kEdgeWidth || HasWholeWeight() || RecurBeyondChance();
    return could_be_names ? PointsUnlessAskedForAGraph() : LikelyPoints();
  }

  // Such as "1 565.0 575.0".
  bool HasNumberedPoints() const {
    return source_.counts_up && target_.reals > kNearlyAll &&
           ends_.pairs >= kPattern && table_.width() >= kEdgeWidth &&
           ends_.density < kMost;
  }

  bool HasManyColumns() const {
    if (target_.numbers < kMost || table_.width() <= kNarrow) return false;
    if (source_.counts_up) {
      return table_.width() > kWide || ends_.pairs > kPattern;
    }
    return table_.width() > kWide &&
           (ends_.linked <= kQuarter || ends_.loops >= kFew);
  }

  Contents ByManyColumns() const {
    const std::size_t width = table_.width();
    std::size_t reals = 0;
    for (std::size_t i = 0; i < width; ++i) reals += table_[i].reals > kMost;
    if (reals + 1 >= width) return LikelyPoints();
    const Names& names = table_.names();
    const bool is_series =
        AreTwins(names[1], names[2]) && AreTwins(names[2], names[3]);
    const bool are_no_ends =
        ends_.loops >= kQuarter ||
        static_cast<double>(ends_.pairs) <
            kFew * static_cast<double>(table_.body().size());
    if (is_series || (width > kWide && (are_no_ends || IsSquare()))) {
      return OrEdges(
          OrMatrix({Content::kUnclear, Content::kPoints, Content::kProfiles}));
    }
    return OrMatrix({Content::kEdges, Content::kPoints, Content::kProfiles});
  }

  Contents EdgesAndRivals() const {
    const std::size_t width = table_.width();
    const bool starts_with_names =
        source_.is_unique && ends_.recurring[0] == 0 && ends_.pairs >= kPattern;
    if (target_.numbers < kMost) {
      // A name and a class may stand before coordinates.
      return EdgesOrPointsIf(starts_with_names && width > kEdgeWidth &&
                             columns_.source == 0);
    }
    if (IsSquare() && (matrix_.evidence.has_blank_diagonal ||
                       matrix_.evidence.is_symmetric || width > kEdgeWidth)) {
      return {Content::kEdges, Content::kMatrix};
    }
    const bool has_named_rows = starts_with_names && source_.numbers < kMost;
    if (has_named_rows && width > kEdgeWidth) {
      return {Content::kEdges, Content::kPoints, Content::kProfiles};
    }
    const bool hardly_recur =
        ends_.names_per_pair > kManyNamesPerPair && ends_.density < kSome &&
        table_.sample().is_whole && source_.numbers > kMost &&
        ends_.pairs >= (table_.has_header() ? kPattern : kSomeRows);
    return EdgesOrPointsIf((has_named_rows && width == kEdgeWidth) ||
                           hardly_recur || HasNegatives() ||
                           target_.reals > kMost);
  }

  // ---- What several rules share

  static Contents EdgesOrPointsIf(bool could_be_points) {
    if (could_be_points) return {Content::kEdges, Content::kPoints};
    return {Content::kEdges};
  }

  Contents LikelyEdges() const {
    return OrMatrix({Content::kEdges, Content::kPoints});
  }
  Contents LikelyPoints() const {
    return OrEdges(OrMatrix({Content::kPoints}));
  }
  Contents PointsUnlessAskedForAGraph() const {
    return wanted_ == Wanted::kGraph ? LikelyEdges() : LikelyPoints();
  }

  // Advice must work, so edges are a rival only if the first row could be one.
  Contents OrEdges(Contents contents) const {
    const Rows body = table_.body();
    if (!body.empty() && body[0].size() == table_.width() &&
        (!columns_.weight || !IsText(body[0][*columns_.weight]))) {
      contents.push_back(Content::kEdges);
    }
    return contents;
  }

  Contents OrMatrix(Contents contents) const {
    if (IsSquare()) contents.push_back(Content::kMatrix);
    return contents;
  }

  bool IsSquare() const {
    for (std::size_t i = matrix_.layout.num_names; i < table_.width(); ++i) {
      if (table_[i].holds_text()) return false;
    }
    return matrix_.evidence.fits && matrix_.layout.is_square() &&
           matrix_.layout.size >= kPattern;
  }

  bool HasFractions() const {
    return std::max(source_.fractions, target_.fractions) > kSome;
  }

  bool HasNegatives() const {
    return source_.has_negatives || target_.has_negatives;
  }

  bool HasTwinsAndWeight() const {
    return columns_.names_weight && AreTwins(table_.names()[columns_.source],
                                             table_.names()[columns_.target]);
  }

  bool HasWholeWeight() const {
    if (!columns_.weight) return false;
    const ColumnFacts& weight = table_[*columns_.weight];
    return columns_.names_weight ||
           (weight.numbers > kNearlyAll && weight.reals == 0 &&
            !weight.has_negatives);
  }

  bool RecurBeyondChance() const {
    return ends_.density < kSome &&
           std::min(ends_.recurring[0], ends_.recurring[1]) > kQuarter;
  }

  // Labels such as "1.2" are vertices if they recur as vertices do.
  bool FractionsAreNames() const {
    if (ends_.are_dated) return true;
    if (table_.width() > kEdgeWidth || ends_.loops > 0 || HasNegatives()) {
      return false;
    }
    const auto [source, target] = ends_.recurring;
    if (ends_.pairs >= kManyRows) {
      return RecurBeyondChance() ||
             (HasTwinsAndWeight() && std::max(source, target) > kMost);
    }
    const bool one_end_recurs = ends_.pairs >= kPattern &&
                                ends_.names_per_pair > 1 &&
                                source + target > kEveryRow;
    return ends_.linked > kNearlyAll ||
           (one_end_recurs && (ends_.linked > kMost || HasWholeWeight()));
  }

  const Table& table_;
  const MatrixGuess& matrix_;
  const ReadOptions& options_;
  const Wanted wanted_;
  const Columns loci_;

  // The table as a list of edges would have it.
  EdgeColumns columns_;
  ColumnFacts source_;
  ColumnFacts target_;
  Overlap ends_;
  Columns axes_;
};

struct Wording {
  Format format;
  const char* flag;
  const char* row;  // What each row is.
};

Wording WordingOf(Content content, char delimiter) {
  if (content == Content::kMatrix) {
    return {Format::kMatrix, "--format=matrix", "a row of a matrix"};
  }
  if (content == Content::kPoints) {
    return {Format::kPoints, "--format=points", "a point"};
  }
  if (content == Content::kProfiles) {
    return {Format::kPoints, "--metric=hamming", "an allele profile"};
  }
  if (delimiter == kWhitespace) {
    return {Format::kEdgeList, "--format=edges", "an edge"};
  }
  return delimiter == '\t' ? Wording{Format::kTsv, "--format=tsv", "an edge"}
                           : Wording{Format::kCsv, "--format=csv", "an edge"};
}

}  // namespace

Decision Decide(const Table& table, const MatrixGuess& matrix,
                const ReadOptions& options, Wanted wanted) {
  return Rules(table, matrix, options, wanted).Decide();
}

absl::StatusOr<Format> Announce(const Decision& decision, char delimiter,
                                EdgeCollector& edges) {
  const Content content = decision.contents[0];
  const Wording chosen = WordingOf(content, delimiter);
  Choice choice = {{chosen.flag}};
  for (std::size_t i = 1; i < decision.contents.size(); ++i) {
    const Wording rival = WordingOf(decision.contents[i], delimiter);
    choice.advice.push_back(
        absl::StrCat(rival.flag, " makes each row ", rival.row));
    choice.doubt = absl::StrCat("each row was read as ", chosen.row);
  }
  if (content == Content::kProfiles) {
    choice.doubt =
        "each row was read as an allele profile, as with --metric=hamming";
  } else if (content == Content::kUnclear) {
    choice.doubt = "the rows do not look like edges";
    return edges.Error(choice.Note());
  }
  edges.reading().rule = decision.rule;
  edges.Record(std::move(choice));
  return chosen.format;
}

}  // namespace mst::io::internal
