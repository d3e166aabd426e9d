#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <thread>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/dynamic/dynamic_forest.h"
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
