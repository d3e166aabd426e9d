#include "mst/oracle/internal/paper/3_5_leaf_to_ancestor.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "gtest/gtest.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::internal {
namespace {

using testing::CountedWeight;

enum class Weights { kRandom, kTied, kRising, kRisingThenRandom };

// A random forest of a given height, with about 6 more nodes on each level
// down, of which some are roots, and some edges artificial.
class TallForest {
 public:
  TallForest(std::size_t height, Weights weights) {
    forest_.levels.resize(height + 1);
    forest_.levels[height].size = 2;
    for (std::size_t t = height; t-- > 0;) {
      LeveledForest::Level& level = forest_.levels[t];
      const Node above = forest_.levels[t + 1].size;
      for (Node parent = 0; parent < above + 6; ++parent) {
        level.parents.push_back(parent < above ? parent : random_.Below(above));
        level.edges.push_back(AddEdge(t, height, weights));
      }
      std::sort(level.parents.begin(), level.parents.end());
      level.size = above + 6 + random_.Below(2);
    }
  }

  const LeveledForest& forest() const { return forest_; }
  GraphView<CountedWeight> graph() const {
    return GraphView<CountedWeight>::Create(1, edges_).value();
  }
  std::size_t num_edges() const { return edges_.size(); }
  std::uint64_t TakeComparisons() { return std::exchange(comparisons_, 0); }

 private:
  PathEdge AddEdge(std::size_t level, std::size_t height, Weights weights) {
    auto weight = static_cast<std::uint32_t>(level);  // Nothing is ever popped.
    if (weights == Weights::kTied) weight = random_.Below(3);
    if (weights == Weights::kRandom ||
        (weights == Weights::kRisingThenRandom && level < 3)) {
      weight = random_.Below(height);
    }
    edges_.push_back({0, 0, {weight, comparisons_}});
    if (weights == Weights::kTied && random_.Below(5) == 0) {
      return PathOrder::kBest;
    }
    return Hinted(1, static_cast<EdgeId>(edges_.size() - 1));
  }

  Random random_{1};
  std::uint64_t comparisons_ = 0;
  std::vector<Edge<CountedWeight>> edges_;
  LeveledForest forest_;
};

// Walks up from every leaf, and asks for every level on the way.
void ExpectAnswers(const LeafToAncestor& ways, const LevelAncestors& ancestors,
                   TallForest& tall, std::uint64_t query_comparisons) {
  const auto precedes = testing::OrderOf(tall.graph(), Objective::kMinimum);
  const auto& levels = tall.forest().levels;
  for (Node leaf = 0; leaf < levels[0].size; ++leaf) {
    PathEdge worst = PathOrder::kBest;
    std::size_t t = 0;
    for (Node node = leaf; node < levels[t].parents.size(); ++t) {
      const PathEdge edge = levels[t].edges[node];
      if (worst == PathOrder::kBest ||
          (edge != PathOrder::kBest && precedes(IdOf(worst), IdOf(edge)))) {
        worst = edge;
      }
      node = levels[t].parents[node];
      ASSERT_EQ(ancestors.Ancestor(leaf, t + 1), node);
      tall.TakeComparisons();
      ASSERT_EQ(ways.WorstEdge({leaf, leaf}, t + 1), worst)
          << leaf << " to " << t + 1;
      ASSERT_LE(tall.TakeComparisons(), query_comparisons);
    }
    ASSERT_TRUE(ancestors.HasAncestor(leaf, t));
    ASSERT_FALSE(ancestors.HasAncestor(leaf, t + 1));
  }
}

// The build may take `build_comparisons(height)` for each node.
void ExpectCorrect(LeafToAncestorBuilder build, std::uint64_t query_comparisons,
                   double (*build_comparisons)(double)) {
  for (const std::size_t height : {1, 2, 3, 7, 8, 33, 63, 64}) {
    for (const Weights weights :
         {Weights::kRandom, Weights::kTied, Weights::kRising,
          Weights::kRisingThenRandom}) {
      SCOPED_TRACE(::testing::Message() << "height " << height << ", weights "
                                        << static_cast<int>(weights));
      TallForest tall(height, weights);
      const OrderedGraph graph(tall.graph(), Objective::kMinimum);
      const WeightHints hints(graph);
      const LevelAncestors ancestors(tall.forest());
      const auto ways =
          build({tall.forest(), ancestors, PathOrder(graph, hints), {}})
              .value();
      EXPECT_LE(static_cast<double>(tall.TakeComparisons()),
                static_cast<double>(tall.num_edges()) *
                    build_comparisons(static_cast<double>(height)));
      ExpectAnswers(*ways, ancestors, tall, query_comparisons);
    }
  }
}

TEST(LeafToAncestorTest, TheTableTakesAComparisonForEachEntry) {
  ExpectCorrect(BuildAnswerTable, 0, [](double h) { return h; });
}

TEST(LeafToAncestorTest, KomlosStacksTakeTheHeightOfAnAvlTreeForEachNode) {
  ExpectCorrect(BuildKomlosStacks, 0,
                [](double h) { return 1.45 * std::log2(h + 1); });
}

TEST(LeafToAncestorTest, LongPathsTakeOneComparisonAQuery) {
  ExpectCorrect(BuildLongPaths, 1, [](double h) { return 4 + std::log2(h); });
}

TEST(LeafToAncestorTest, StackMasksTakeLogHComparisonsForEachNode) {
  ExpectCorrect(BuildStackMasks, 0,
                [](double h) { return std::ceil(std::log2(h)); });
}

TEST(LeafToAncestorTest, KomlosStacksShareAllButLogHNodes) {
  const TallForest tall(64, Weights::kRisingThenRandom);
  const OrderedGraph graph(tall.graph(), Objective::kMinimum);
  const WeightHints hints(graph);
  const LevelAncestors ancestors(tall.forest());
  const auto ways = BuildKomlosStacks(
      {tall.forest(), ancestors, PathOrder(graph, hints), {}});
  constexpr std::size_t kNodeBytes = 16;
  EXPECT_LE(ways.value()->bytes(), tall.num_edges() * kNodeBytes * (6 + 3));
}

TEST(TableLimitTest, RefusesWhatThirtyTwoBitsCannotAddress) {
  EXPECT_TRUE(TableLimit().Check<EdgeId>("tests", 0xFFFFFFFF).ok());
  EXPECT_TRUE(testing::Fails(TableLimit().Check<EdgeId>("tests", 0x100000000),
                             absl::StatusCode::kResourceExhausted,
                             "needs 4294967296 entries"));
}

}  // namespace
}  // namespace mst::internal
