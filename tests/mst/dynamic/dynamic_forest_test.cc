#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <thread>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/dynamic/dynamic_forest.h"
#include "mst/dynamic/internal/edge_slots.h"
#include "mst/dynamic/internal/forest_keeper.h"
#include "tests/mst/dynamic/recomputed.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

// Does one random operation to both.
template <typename W>
absl::StatusOr<ForestChange> Mutate(DynamicForest<W>& forest,
                                    Recomputed<W>& twin, const W& weight,
                                    Random& random) {
  const std::uint32_t choice = twin.live.empty() ? 0 : random.Below(3);
  if (choice == 0) {
    const VertexId u = random.Below(twin.num_vertices);
    const VertexId v = random.Below(twin.num_vertices);
    twin.live.emplace(forest.next_id(), Edge<W>{u, v, weight});
    return forest.Insert(u, v, weight);
  }
  const StreamEdgeId id =
      std::next(twin.live.begin(), random.Below(twin.live.size()))->first;
  if (choice == 1) {
    twin.live.erase(id);
    return forest.Erase(id);
  }
  twin.live.at(id).weight = weight;
  return forest.SetWeight(id, weight);
}

template <typename W>
void MutateAndCheck(const Shape& shape, std::uint32_t distinct, int steps,
                    Random& random) {
  const auto weight = [&](std::size_t /*edge*/) {
    return RandomWeight<W>(distinct, random);
  };
  const Graph<W> graph = generators::WithWeights(shape, weight);
  Recomputed<W> twin = {shape.num_vertices, kBothObjectives[random.Below(2)]};
  for (const auto& edge : graph.edges()) {
    twin.live.emplace(twin.live.size(), edge);
  }
  auto forest = DynamicForest<W>::FromGraph(graph, twin.objective);
  std::vector<StreamEdgeId> before = twin.Forest();
  for (int step = 0; step < steps; ++step) {
    if (random.Below(100) == 0) {
      ASSERT_TRUE(forest.GrowTo(++twin.num_vertices).ok());
    }
    const ForestChange change = *Mutate(forest, twin, weight(0), random);
    ASSERT_NO_FATAL_FAILURE(
        twin.Check(forest, random.Below(twin.num_vertices)));
    const std::vector<StreamEdgeId> after = Ids(forest.Forest());
    ASSERT_EQ(change.entered, OnlyIn(after, before));
    ASSERT_EQ(change.left, OnlyIn(before, after));
    const StreamEdgeId id = random.Below(forest.next_id() + 2);
    ASSERT_EQ(forest.Find(id).has_value(), twin.live.count(id) == 1);
    ASSERT_EQ(forest.num_live_edges(), twin.live.size());
    before = after;
  }
}

template <typename W>
class DynamicWeightsTest : public ::testing::Test {};
TYPED_TEST_SUITE(DynamicWeightsTest, WeightTypes);

TYPED_TEST(DynamicWeightsTest, EqualsRecomputationAfterEveryStep) {
  for (std::uint32_t seed = 0; seed < 16; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const VertexId size = 1 + random.Below(24);
    MutateAndCheck<TypeParam>(
        generators::RandomGraph(size, size * (seed % 4), random),
        1 + seed * seed / 2, 400, random);
  }
}

TEST(DynamicForestTest, EqualsRecomputationWhereBothSidesAreLarge) {
  Random random(1);
  MutateAndCheck<int>(generators::Grid(14), 50, 300, random);
  MutateAndCheck<int>(generators::RandomGraph(200, 600, random), 9, 300,
                      random);
  MutateAndCheck<int>(ShuffledTree(TreeKind::kPath, 300, random), 5, 300,
                      random);
}

void Load(const Graph<int>& graph, internal::EdgeSlots<int, std::less<>>& edges,
          internal::ForestKeeper& keeper) {
  const auto store = [&](EdgeId i) {
    const auto [u, v, weight] = graph.edge(i);
    return edges.Add({i, u, v, weight});
  };
  keeper.Load({graph, Objective::kMinimum}, store, {});
}

// Of the search that follows when the edge `id` is removed.
internal::ReplacementSearch::Work SearchWork(const Graph<int>& graph, EdgeId id,
                                             EdgeId replacement) {
  internal::EdgeSlots<int, std::less<>> edges({Objective::kMinimum, {}});
  internal::ForestKeeper keeper(edges);
  Load(graph, edges, keeper);
  const std::optional<internal::Slot> entered =
      keeper.Remove(internal::Slot{id}).entered;
  EXPECT_EQ(entered ? static_cast<EdgeId>(*entered) : kNoEdge, replacement);
  return keeper.search_work();
}

TEST(DynamicForestTest, ASearchEndsByTheQuickestOfItsThreeWays) {
  constexpr VertexId kSize = 10000;
  constexpr EdgeId kMiddle = kSize / 2;
  std::vector<Edge<int>> edges;
  const auto add = [&](VertexId u, VertexId v, int weight) {
    edges.push_back({u, v, weight});
    return static_cast<EdgeId>(edges.size() - 1);
  };
  const auto work = [&](EdgeId id, EdgeId replacement) {
    return SearchWork(MakeGraph(kSize, edges), id, replacement);
  };
  for (VertexId v = 0; v + 1 < kSize; ++v) add(v, v + 1, v % 10 == 9 ? 2 : 0);
  EXPECT_EQ(work(kMiddle, kNoEdge).arms, 0);

  // Only the pass can tell that none of these crosses, or which one does.
  for (VertexId v = 0; v + 1 < kMiddle; ++v) add(v, v + 1, 4);
  EXPECT_LT(work(kSize - 5, kNoEdge).arms, 30);
  EXPECT_EQ(work(kMiddle, kNoEdge).passes, 1);
  add(1, kSize - 2, 6);
  const auto by_pass = work(kMiddle, add(2, kSize - 3, 5));
  EXPECT_EQ(by_pass.passes, 1);
  EXPECT_LT(by_pass.arms, edges.size() / 2);

  const auto by_trial = work(kMiddle, add(0, kSize - 1, 3));
  EXPECT_EQ(by_trial.trials, 1);
  EXPECT_EQ(by_trial.passes, 0);

  // Both sides are large, but a flood does not rise above the detour.
  EXPECT_LT(work(kMiddle, add(kMiddle, kMiddle + 3, 1)).arms, 10);
}

// So dense that floods are dear, and trials and passes often end the race.
TEST(DynamicForestTest, EachSearchFindsTheSolversReplacement) {
  Random random(1);
  internal::ReplacementSearch::Work total;
  for (int round = 0; round < 12; ++round) {
    Shape shape = ShuffledTree(TreeKind::kPath, 100, random);
    const Shape more =
        generators::RandomGraph(round % 2 ? 100 : 50, 3000, random);
    shape.edges.insert(shape.edges.end(), more.edges.begin(), more.edges.end());
    const auto graph = generators::WithWeights(shape, [&](std::size_t i) {
      return static_cast<int>(i < 99 ? 0 : 1 + random.Below(50));
    });
    const EdgeId id = random.Below(99);
    std::vector<Edge<int>> rest(graph.edges().begin(), graph.edges().end());
    rest[id].v = rest[id].u;
    const EdgeId last = BruteForest(MakeGraph(100, rest)).back();
    const auto work = SearchWork(graph, id, last < 99 ? kNoEdge : last);
    total.trials += work.trials - work.passes;
    total.passes += work.passes;
  }
  EXPECT_GT(total.trials, 0);
  EXPECT_GT(total.passes, 0);
}

TEST(DynamicForestTest, ASearchStaysOutOfAHubOnTheLargerSide) {
  std::vector<Edge<int>> edges = {{0, 1, 0}, {1, 2, 0}};
  for (VertexId v = 3; v < 5000; ++v) {
    edges.insert(edges.end(), 2, {0, v, 1});
  }
  const auto work = SearchWork(MakeGraph(5000, edges), 0, kNoEdge);
  EXPECT_LT(work.arms, 10);
  EXPECT_EQ(work.passes, 0);
}

TEST(DynamicForestTest, ASearchOnAGridStaysSmallOnAverage) {
  Random random(1);
  const Graph<int> grid = WithTies(generators::Grid(64), 1 << 20, random);
  internal::EdgeSlots<int, std::less<>> edges({Objective::kMinimum, {}});
  internal::ForestKeeper keeper(edges);
  Load(grid, edges, keeper);
  const std::vector<EdgeId> forest = MinimumSpanningForest(grid).edges;
  for (const EdgeId id : forest) {
    const auto [u, v, weight] = grid.edge(id);
    keeper.Remove(internal::Slot{id});
    keeper.Add(edges.Replace(internal::Slot{id}, {id, u, v, weight}), {u, v});
  }
  EXPECT_LT(keeper.search_work().arms, 250 * forest.size());
  EXPECT_LT(keeper.search_work().passes, forest.size() / 20);
}

TEST(DynamicForestTest, AnEdgeThatPassesNoSpareNeedsNoSearch) {
  internal::EdgeSlots<int, std::less<>> edges({Objective::kMinimum, {}});
  internal::ForestKeeper keeper(edges);
  Load(MakeGraph<int>(3, {{0, 1, 1}, {1, 2, 8}, {1, 2, 9}}), edges, keeper);
  constexpr internal::Slot kFirst{0};
  const auto worsen = [&] { return edges.Replace(kFirst, {0, 0, 1, 7}); };
  EXPECT_FALSE(keeper.Reweigh(kFirst, worsen).left);
  EXPECT_EQ(keeper.search_work().arms, 0);
}

TEST(DynamicForestTest, ABadIdOrEdgeChangesNothing) {
  constexpr auto kNotFound = absl::StatusCode::kNotFound;
  auto forest = *DynamicForest<double>::Create(3);
  EXPECT_TRUE(Fails(forest.Erase(0).status(), kNotFound, "never inserted"));
  ASSERT_EQ(forest.Insert(0, 1, 1)->id, 0);
  ASSERT_EQ(forest.Insert(0, 1, 2)->id, 1);
  ASSERT_EQ(forest.Erase(0)->entered, 1);
  EXPECT_TRUE(Fails(forest.Erase(0).status(), kNotFound, "0 has been erased"));
  EXPECT_TRUE(Fails(forest.SetWeight(0, 1).status(), kNotFound, "erased"));
  EXPECT_TRUE(IsInvalid(forest.SetWeight(1, NAN), "edge 1 is NaN"));
  EXPECT_TRUE(IsInvalid(forest.Insert(0, 3, 1), "edge 2 joins 0 and 3"));
  EXPECT_TRUE(IsInvalid(forest.Insert(0, 2, NAN), "edge 2 is NaN"));
  EXPECT_EQ(forest.next_id(), 2);
  EXPECT_EQ(forest.WorstEdge(1, 0)->weight, 2);
  EXPECT_FALSE(forest.InForest(0));
  EXPECT_FALSE(forest.Connected(0, 3));
}

TEST(DynamicForestTest, SnapshotsServeTheSolverAndTheOracle) {
  std::uint64_t comparisons = 0;
  Random random(1);
  auto first = DynamicForest<CountedWeight>::FromGraph(WithCountedWeights(
      generators::RandomGraph(30, 90, random), 5, random, comparisons));
  for (StreamEdgeId id = 0; id < 90; id += 3) ASSERT_TRUE(first.Erase(id).ok());
  const DynamicForest<CountedWeight> forest = std::move(first);

  const auto live = forest.GraphSnapshot();
  const auto chosen = forest.ForestSnapshot();
  std::vector<StreamEdgeId> solved;
  for (const EdgeId i : MinimumSpanningForest(live.graph).edges) {
    solved.push_back(live.ids[i]);
  }
  EXPECT_EQ(live.ids.size(), 60);
  EXPECT_EQ(chosen.ids, solved);
  const Edge<CountedWeight>& edge = live.graph.edge(59);
  EXPECT_EQ(IdOf(forest.WorstEdge(edge.u, edge.v)),
            chosen.ids[(*chosen.BuildOracle())->Query(edge.u, edge.v).edge()]);
}

TEST(DynamicForestTest, ThreadsMayShareTheQueries) {
  Random random(1);
  const Graph<int> tree =
      WithTies(ShuffledTree(TreeKind::kDeep, 500, random), 100, random);
  const auto forest = DynamicForest<int>::FromGraph(tree);
  const auto ask = [&](VertexId u) {
    const auto answers = WalkingOracle(tree, Objective::kMinimum).From(u);
    for (VertexId v = 2; v < 500; ++v) {
      EXPECT_EQ(IdOf(forest.WorstEdge(u, v)), answers[v].edge());
    }
  };
  std::thread other(ask, 0);
  ask(1);
  other.join();
}

}  // namespace
}  // namespace mst::testing
