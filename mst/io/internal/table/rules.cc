#include "mst/io/internal/table/rules.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "mst/io/internal/table/edge_columns.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/table/point_columns.h"

namespace mst::io::internal {
namespace {

using Outcome = std::optional<Decision>;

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

// Each rule returns nothing unless it applies.
class Rules {
 public:
  Rules(const Table& table, const MatrixGuess& matrix,
        const ReadOptions& options, Wanted wanted)
      : table_(table), matrix_(matrix), options_(options), wanted_(wanted) {}

  Decision Decide() && {
    constexpr std::pair<const char*, Outcome (Rules::*)() const> kRules[] = {
        {"flag", &Rules::Flag},
        {"declared edges", &Rules::DeclaredEdges},
        {"labelled matrix", &Rules::LabelledMatrix},
        {"shape of a matrix", &Rules::ShapeOfAMatrix},
        {"named ends", &Rules::NamedEnds},
        {"forest", &Rules::Forest},
        {"single column", &Rules::SingleColumn},
        {"named coordinates", &Rules::NamedCoordinates},
        {"allele profiles", &Rules::AlleleProfiles},
        {"fractions", &Rules::Fractions},
        {"numbered points", &Rules::NumberedPoints},
        {"counts or weight", &Rules::CountsOrWeight},
        {"many columns", &Rules::ManyColumns}};
    GatherEvidence();
    for (const auto& [name, rule] : kRules) {
      if (const Outcome outcome = (this->*rule)()) {
        return {outcome->content, outcome->rivals, name};
      }
    }
    return {Content::kEdges, RivalsOfEdges(), "anything else"};
  }

 private:
  void GatherEvidence() {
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

  // ---- The rules, in their order

  Outcome Flag() const {
    const bool is_free = options_.format == Format::kAuto;
    if (options_.format == Format::kMatrix) return Decision{Content::kMatrix};
    if (options_.format == Format::kPoints ||
        (is_free && !options_.columns.empty())) {
      return Decision{Content::kPoints};
    }
    return If(!is_free || !(options_.source_column + options_.target_column +
                            options_.weight_column)
                               .empty(),
              {Content::kEdges});
  }

  Outcome DeclaredEdges() const {
    const Names ours = {kSource.best, kTarget.best, kWeight.best};
    return If(
        !KonectKind(table_.sample()).empty() ||
            (table_.width() >= kEdgeWidth &&
             std::equal(ours.begin(), ours.end(), table_.names().begin())),
        {Content::kEdges});
  }

  Outcome LabelledMatrix() const {
    return If(matrix_.evidence.has_labels, {Content::kMatrix});
  }

  Outcome ShapeOfAMatrix() const {
    const auto& [layout, evidence] = matrix_;
    // The columns of a matrix may be called I and J, or Sample1 and Sample2.
    const std::size_t least =
        !evidence.is_symmetric ? kNarrow : kEdgeWidth + columns_.names_weight;
    const bool outweighs_names =
        columns_.names_ends ? evidence.fits && evidence.has_even_diagonal &&
                                  layout.size >= least
                            : axes_.empty();
    if (!outweighs_names ||
        !LooksLikeMatrix(matrix_, wanted_ == Wanted::kForest)) {
      return std::nullopt;
    }
    const bool is_small = layout.shape == MatrixLayout::Shape::kSquare &&
                          layout.size + 2 * layout.num_names < kNarrow;
    return is_small ? Decision{Content::kMatrix, {Content::kEdges}}
                    : Decision{Content::kMatrix};
  }

  Outcome NamedEnds() const {
    return If(columns_.names_ends &&
                  (!columns_.has_loose_ends || columns_.names_weight ||
                   (axes_.empty() && !HasFractions())),
              {Content::kEdges});
  }

  Outcome Forest() const {
    return If(wanted_ == Wanted::kForest, {Content::kEdges});
  }

  Outcome SingleColumn() const {
    return If(table_.sample().usual_width == 0 && source_.reals > 0,
              {Content::kUnclear, {Content::kPoints}});
  }

  // The columns x and y can also be the ends, or stand beside them.
  Outcome NamedCoordinates() const {
    if (axes_.empty()) return std::nullopt;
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
      return recur ? PointsUnlessAskedForAGraph() : Decision{Content::kPoints};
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
    return could_be_edges && wanted_ == Wanted::kGraph
               ? LikelyEdges()
               : Decision{Content::kPoints};
  }

  Outcome AlleleProfiles() const {
    const std::vector<std::size_t> loci = FindLoci(table_);
    if (loci.size() < kLeastLoci || columns_.names_weight) return std::nullopt;
    double zeros = 0;
    bool has_codes = false;
    for (const std::size_t i : loci) {
      if (table_[i].fractions > 0 || table_[i].type == ColumnFacts::kText) {
        return std::nullopt;
      }
      zeros += table_[i].zeros / static_cast<double>(loci.size());
      has_codes |= table_[i].has_allele_codes ||
                   (table_[i].type == ColumnFacts::kLetters &&
                    loci.size() + 1 >= table_.width());
    }
    const std::vector<std::size_t> strains =
        ColumnsNamed(table_.names(), kStrains);
    const bool names_strains =
        !strains.empty() && strains[0] < loci.back() && table_[0].is_unique;
    const bool is_typing = loci[0] == 1 && loci.size() >= kClassicLoci &&
                           zeros < kSome && !table_.head().names.empty() &&
                           table_[0].is_unique && !table_[1].is_unique &&
                           table_[1].reals == 0 && table_[0].holds_text() &&
                           wanted_ != Wanted::kGraph;
    const bool has_two_names = table_[1].holds_text() && !table_[0].is_unique;
    return If((has_codes || names_strains || is_typing) && !has_two_names,
              {Content::kProfiles,
               OrEdges(has_codes ? std::vector<Content>()
                                 : std::vector{Content::kPoints})});
  }

  Outcome Fractions() const {
    // Above points, the counts would be those of the rows and the columns.
    const Head& head = table_.head();
    const bool counts_edges =
        head.num_edges && (head.num_edges != table_.width() ||
                           (table_.sample().is_whole &&
                            head.num_vertices != table_.body().size()));
    if (target_.numbers < kMost || !HasFractions() || counts_edges) {
      return std::nullopt;
    }
    if (FractionsAreNames()) return LikelyEdges();
    if (options_.directed && IsSquare()) {
      return Decision{Content::kMatrix, {Content::kEdges}};
    }
    const bool could_be_names =
        table_.width() <= kEdgeWidth || HasWholeWeight() || RecurBeyondChance();
    return could_be_names ? PointsUnlessAskedForAGraph() : LikelyPoints();
  }

  // Such as "1 565.0 575.0".
  Outcome NumberedPoints() const {
    return If(source_.counts_up && target_.reals > kNearlyAll &&
                  ends_.pairs >= kPattern && table_.width() >= kEdgeWidth &&
                  ends_.density < kMost,
              LikelyPoints());
  }

  Outcome CountsOrWeight() const {
    return If(table_.head().num_edges || columns_.names_weight,
              {Content::kEdges});
  }

  Outcome ManyColumns() const {
    const std::size_t width = table_.width();
    const bool are_linked =
        ends_.linked > kQuarter && ends_.loops < kFew && !source_.counts_up;
    const bool is_wide =
        (width > kWide && !are_linked) ||
        (width > kNarrow && source_.counts_up && ends_.pairs > kPattern);
    if (!is_wide || target_.numbers < kMost) return std::nullopt;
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
    std::vector<Content> rivals =
        OrMatrix({Content::kPoints, Content::kProfiles});
    if (!is_series && !(width > kWide && (are_no_ends || IsSquare()))) {
      return Decision{Content::kEdges, rivals};
    }
    return Decision{Content::kUnclear, OrEdges(rivals)};
  }

  std::vector<Content> RivalsOfEdges() const {
    const std::size_t width = table_.width();
    const bool starts_with_names =
        source_.is_unique && ends_.recurring[0] == 0 && ends_.pairs >= kPattern;
    if (target_.numbers < kMost) {
      // A name and a class may stand before coordinates.
      if (starts_with_names && width > kEdgeWidth && columns_.source == 0) {
        return {Content::kPoints};
      }
      return {};
    }
    if (IsSquare() && (matrix_.evidence.has_blank_diagonal ||
                       matrix_.evidence.is_symmetric || width > kEdgeWidth)) {
      return {Content::kMatrix};
    }
    const bool hardly_recur =
        ends_.names_per_pair > kManyNamesPerPair && ends_.density < kSome &&
        table_.sample().is_whole && source_.numbers > kMost &&
        ends_.pairs >= (table_.head().names.empty() ? kSomeRows : kPattern);
    if (starts_with_names && source_.numbers < kMost && width >= kEdgeWidth) {
      if (width > kEdgeWidth) return {Content::kPoints, Content::kProfiles};
      return {Content::kPoints};
    }
    if (hardly_recur || source_.has_negatives || target_.has_negatives ||
        target_.reals > kMost) {
      return {Content::kPoints};
    }
    return {};
  }

  // ---- What several rules share

  static Outcome If(bool applies, Decision decision) {
    return applies ? Outcome(std::move(decision)) : std::nullopt;
  }

  Decision LikelyEdges() const {
    return {Content::kEdges, OrMatrix({Content::kPoints})};
  }
  Decision LikelyPoints() const {
    return {Content::kPoints, OrEdges(OrMatrix({}))};
  }

  Decision PointsUnlessAskedForAGraph() const {
    return wanted_ == Wanted::kGraph ? LikelyEdges() : LikelyPoints();
  }

  // Advice must work, so edges are a rival only if the first row could be one.
  std::vector<Content> OrEdges(std::vector<Content> rivals) const {
    const Row* const first =
        table_.body().empty() ? nullptr : &table_.body()[0];
    if (first != nullptr && first->size() == table_.width() &&
        (!columns_.weight || !IsText(first->fields[*columns_.weight]))) {
      rivals.push_back(Content::kEdges);
    }
    return rivals;
  }

  std::vector<Content> OrMatrix(std::vector<Content> rivals) const {
    if (IsSquare()) rivals.push_back(Content::kMatrix);
    return rivals;
  }

  bool IsSquare() const {
    for (std::size_t i = matrix_.layout.num_names; i < table_.width(); ++i) {
      if (table_[i].holds_text()) return false;
    }
    return matrix_.evidence.fits &&
           matrix_.layout.shape == MatrixLayout::Shape::kSquare &&
           matrix_.layout.size >= kPattern;
  }

  bool HasFractions() const {
    return std::max(source_.fractions, target_.fractions) > kSome;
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
    if (table_.width() > kEdgeWidth || ends_.loops > 0 ||
        source_.has_negatives || target_.has_negatives) {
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

  // The table as a list of edges would have it.
  EdgeColumns columns_;
  ColumnFacts source_;
  ColumnFacts target_;
  Overlap ends_;
  std::vector<std::size_t> axes_;
};

struct Wording {
  Format format;
  std::string flag;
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
  const Wording chosen = WordingOf(decision.content, delimiter);
  Choice choice = {{chosen.flag}};
  for (const Content rival : decision.rivals) {
    const Wording other = WordingOf(rival, delimiter);
    choice.advice.push_back(other.flag + " makes each row " + other.row);
  }
  if (decision.content == Content::kProfiles) {
    choice.doubt =
        "each row was read as an allele profile, as with --metric=hamming";
  } else if (!decision.rivals.empty()) {
    choice.doubt = std::string("each row was read as ") + chosen.row;
  }
  if (decision.content == Content::kUnclear) {
    choice.doubt = "the rows do not look like edges";
    return edges.Error(choice.Note());
  }
  edges.reading().rule = decision.rule;
  edges.Record(std::move(choice));
  return chosen.format;
}

}  // namespace mst::io::internal
