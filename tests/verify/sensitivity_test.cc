#include "mst/verify/sensitivity.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "absl/numeric/int128.h"
#include "gtest/gtest.h"
#include "mst/graph/total_weight.h"
#include "mst/spanning_forest.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

using Ids = std::vector<EdgeId>;

bool Contains(const Ids& ids, EdgeId id) {
  return std::binary_search(ids.begin(), ids.end(), id);
}

Ids Swapped(Ids forest, EdgeId remove, EdgeId add) {
  std::replace(forest.begin(), forest.end(), remove, add);
  std::sort(forest.begin(), forest.end());
  return forest;
}

// Every spanning forest of a small graph, best first.
class Enumeration {
 public:
  Enumeration(const Graph<int>& graph, Objective objective)
      : graph_(graph),
        objective_(objective),
        all_(AllSpanningForests(graph.num_vertices(), EndsOf(graph))) {
    std::stable_sort(
        all_.begin(), all_.end(),
        [this](const Ids& a, const Ids& b) { return Cost(a) < Cost(b); });
    for (const Ids& forest : all_) {
      if (Cost(forest) == Cost(all_[0])) optimal_.push_back(forest);
    }
  }

  const std::vector<Ids>& optimal() const { return optimal_; }

  void ExpectAgreement(const Ids& forest) const {
    const Sensitivity found =
        Sensitivity::Analyze({graph_, objective_}, forest).value();
    EXPECT_EQ(found.unique(), optimal_.size() == 1);
    for (EdgeId id = 0; id < graph_.num_edges(); ++id) {
      EXPECT_EQ(found.in_forest(id), Contains(forest, id));
      EXPECT_EQ(found.status(id), Status(id)) << id;
      EXPECT_EQ(found.is_bridge(id), Count(all_, id) == all_.size()) << id;
      EXPECT_EQ(found.replacement(id), Replacement(forest, id)) << id;
    }
    const std::optional<Swap> swap = SecondBestSwap(graph_, found);
    ASSERT_EQ(swap.has_value(), all_.size() > 1);
    if (swap) {
      EXPECT_EQ(Cost(Swapped(forest, swap->remove, swap->add)), Cost(all_[1]));
    }
  }

 private:
  absl::int128 Cost(const Ids& forest) const {
    return TotalWeight(graph_, forest) *
           (objective_ == Objective::kMinimum ? 1 : -1);
  }

  static std::size_t Count(const std::vector<Ids>& forests, EdgeId id) {
    return std::count_if(
        forests.begin(), forests.end(),
        [id](const Ids& forest) { return Contains(forest, id); });
  }

  EdgeStatus Status(EdgeId id) const {
    const std::size_t count = Count(optimal_, id);
    if (count == 0) return EdgeStatus::kNever;
    return count == optimal_.size() ? EdgeStatus::kAlways
                                    : EdgeStatus::kSometimes;
  }

  // Of the edges whose swap with `id` gives a forest, the first to come in or
  // the first to go.
  EdgeId Replacement(const Ids& forest, EdgeId id) const {
    const bool leaves = Contains(forest, id);
    const EdgeOrder precedes = OrderOf(graph_, objective_);
    EdgeId best = kNoEdge;
    for (EdgeId other = 0; other < graph_.num_edges(); ++other) {
      if (Contains(forest, other) == leaves) continue;
      const Ids swapped =
          leaves ? Swapped(forest, id, other) : Swapped(forest, other, id);
      if (std::find(all_.begin(), all_.end(), swapped) != all_.end() &&
          (best == kNoEdge || precedes(other, best) == leaves)) {
        best = other;
      }
    }
    return best;
  }

  const Graph<int>& graph_;
  Objective objective_;
  std::vector<Ids> all_;
  std::vector<Ids> optimal_;
};

TEST(SensitivityTest, AgreesWithAnEnumerationOfAllForests) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto graph = WithTies(
        generators::RandomGraph(1 + random.Below(7), random.Below(11), random),
        2 + seed % 5, random);
    const Enumeration forests(graph, kBothObjectives[seed % 2]);
    forests.ExpectAgreement(forests.optimal().front());
    forests.ExpectAgreement(forests.optimal().back());
  }
}

// The replacement of a forest edge is what the forest takes in without it.
TEST(SensitivityTest, AgreesWithSolvingAgainOnALargeGraph) {
  Random random(1);
  const auto graph = generators::WithUniformWeights<double>(
      generators::RandomGraph(20000, 70000, random), random);
  const Ids forest = MinimumSpanningForest(graph).edges;
  const Sensitivity found =
      AnalyzeMinimumSpanningForest(graph, forest, {{2}}).value();
  for (std::size_t i = 0; i < forest.size(); i += 2500) {
    std::vector<Edge<double>> edges(graph.edges().begin(), graph.edges().end());
    edges[forest[i]].weight = 2;
    const EdgeId expected =
        found.is_bridge(forest[i]) ? forest[i] : found.replacement(forest[i]);
    EXPECT_TRUE(MinimumSpanningForest(MakeGraph(20000, edges)).edges ==
                Swapped(forest, forest[i], expected));
  }
}

// The best edges lie among a few vertices, so they leave most of the forest to
// the others.
TEST(SensitivityTest, CoversWhatTheBestEdgesDoNot) {
  const Shape shape = generators::CompleteGraph(40);
  const auto weight = [&](std::size_t i) { return shape.edges[i].v / 2; };
  const auto graph = generators::WithWeights(shape, weight);
  const Ids forest = BruteForest(graph);
  const Sensitivity found = AnalyzeMinimumSpanningForest(graph, forest).value();
  for (const EdgeId id : forest) {
    const auto without = generators::WithWeights(
        shape, [&](std::size_t i) { return i == id ? 99 : weight(i); });
    EXPECT_EQ(Swapped(forest, id, found.replacement(id)), BruteForest(without));
  }
}

TEST(SensitivityTest, TellsWhichEdgesEveryTreeHas) {
  const auto graph = MakeGraph<std::string>(
      4, {{0, 1, "1"}, {1, 2, "3"}, {0, 2, "3"}, {2, 3, "2"}, {0, 3, "8"}});
  const Sensitivity found =
      AnalyzeMinimumSpanningForest(graph, {3, 1, 0}).value();
  const EdgeStatus expected[] = {EdgeStatus::kAlways, EdgeStatus::kSometimes,
                                 EdgeStatus::kSometimes, EdgeStatus::kAlways,
                                 EdgeStatus::kNever};
  for (EdgeId id = 0; id < 5; ++id) EXPECT_EQ(found.status(id), expected[id]);
  const auto gap = [](const std::string& a, const std::string& b) {
    return std::stoi(b) - std::stoi(a);
  };
  EXPECT_EQ(SecondBestSwap(graph, found, gap).value().add, 2U);
}

TEST(SensitivityTest, TheSecondBestGapDoesNotOverflow) {
  using Limits = std::numeric_limits<std::int64_t>;
  const auto graph = MakeGraph<std::int64_t>(
      3, {{0, 1, Limits::max()}, {0, 1, Limits::min()}, {1, 2, 9}, {1, 2, 0}});
  const Sensitivity found = AnalyzeMaximumSpanningForest(graph, {0, 2}).value();
  EXPECT_EQ(SecondBestSwap(graph, found).value().add, 3U);
}

// Of two pairs of parallel edges, the second has the smaller gap.
template <typename W>
void ExpectSecondGapIsLess(W low, W high, W second_low, W second_high) {
  const auto graph = MakeGraph<W>(
      3, {{0, 1, low}, {0, 1, high}, {1, 2, second_low}, {1, 2, second_high}});
  const Sensitivity found = AnalyzeMinimumSpanningForest(graph, {0, 2}).value();
  EXPECT_EQ(SecondBestSwap(graph, found).value().add, 3U);
}

template <typename W>
void ExpectExactWideGaps() {
  const W one = 1;
  ExpectSecondGapIsLess<W>(0, (one << 64) + 1, 0, 5);
  ExpectSecondGapIsLess<W>(0, (one << 100) + 1, 0, one << 100);
  ExpectSecondGapIsLess<W>(std::numeric_limits<W>::min(),
                           std::numeric_limits<W>::max(), 0, one << 126);
}

template <typename W>
void ExpectExactRealGaps() {
  using Limits = std::numeric_limits<W>;
  const W max = Limits::max();
  ExpectSecondGapIsLess<W>(0, 1, Limits::min(), 1);
  ExpectSecondGapIsLess<W>(-max, max, -max / 2, max);
  ExpectSecondGapIsLess<W>(-max, max, 0, max);
  ExpectSecondGapIsLess<W>(0, Limits::infinity(), -max, max);
  ExpectSecondGapIsLess<W>(0, 1, Limits::infinity(), Limits::infinity());
}

TEST(SensitivityTest, TheSecondBestGapIsExactForEveryKindOfNumber) {
  ExpectExactWideGaps<__int128>();
  ExpectExactWideGaps<unsigned __int128>();
  ExpectExactWideGaps<absl::int128>();
  ExpectExactRealGaps<float>();
  ExpectExactRealGaps<double>();
  ExpectExactRealGaps<long double>();
}

TEST(SensitivityTest, RefusesAForestThatIsNotOptimal) {
  const auto graph = MakeGraph<int>(3, {{0, 1, 1}, {1, 2, 5}, {0, 2, 3}});
  EXPECT_TRUE(IsInvalid(AnalyzeMinimumSpanningForest(graph, {0, 1}),
                        "edge 2 should replace edge 1"));
  EXPECT_TRUE(
      IsInvalid(AnalyzeMinimumSpanningForest(graph, {0}), "joins two trees"));
  EXPECT_TRUE(IsInvalid(AnalyzeMinimumSpanningForest(graph, {0, 1, 2}),
                        "closes a cycle"));
  EXPECT_TRUE(
      IsInvalid(AnalyzeMinimumSpanningForest(graph, {0, 7}), "names edge 7"));
}

}  // namespace
}  // namespace mst::testing
