#include "mst/dynamic/incremental_forest.h"
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/mst/dynamic/recomputed.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

template <typename W>
class IncrementalWeightsTest : public ::testing::Test {};
TYPED_TEST_SUITE(IncrementalWeightsTest, WeightTypes);

TYPED_TEST(IncrementalWeightsTest, EqualsRecomputationAfterEveryStep) {
  using W = TypeParam;
  for (std::uint32_t seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Recomputed<W> twin = {1 + random.Below(30), kBothObjectives[seed % 2]};
    auto forest =
        *IncrementalForest<W>::Create(twin.num_vertices, twin.objective);
    const auto next_edge = [&] {
      Edge<W> edge = {random.Below(twin.num_vertices),
                      random.Below(twin.num_vertices),
                      RandomWeight<W>(1 + seed * seed / 3, random)};
      twin.live.emplace(twin.live.size(), edge);
      return edge;
    };
    for (int step = 0; step < 120; ++step) {
      if (random.Below(12) == 0) {
        ASSERT_TRUE(forest.GrowTo(twin.num_vertices += 2).ok());
      } else if (random.Below(40) == 0) {
        std::vector<Edge<W>> batch;
        for (auto i = random.Below(2 * twin.num_vertices); i > 0; --i) {
          batch.push_back(next_edge());
        }
        ASSERT_TRUE(forest.InsertBatch(batch).ok());
      } else {
        std::vector<StreamEdgeId> held = Ids(forest.Forest());
        held.push_back(forest.next_id());
        const auto [u, v, weight] = next_edge();
        ASSERT_EQ(IdOf(*forest.Insert(u, v, weight)),
                  OnlyIn(held, twin.Forest()));
      }
      ASSERT_NO_FATAL_FAILURE(
          twin.Check(forest, random.Below(twin.num_vertices)));
    }
  }
}

TEST(IncrementalForestTest, ComparesLogarithmicallyOftenOnAnyTree) {
  constexpr VertexId kSize = 1 << 12;
  for (const TreeKind kind : generators::kAllTreeKinds) {
    for (const int direction : {1, 0, -1}) {
      Random random(1);
      std::uint64_t comparisons = 0;
      auto forest = *IncrementalForest<CountedWeight>::Create(kSize);
      std::uint32_t weight = 1 << 20;
      const Shape tree = generators::Tree(kind, kSize, random);
      for (int round = 0; round < 2; ++round) {
        for (const auto& [u, v] : tree.edges) {
          weight += static_cast<std::uint32_t>(direction);
          ASSERT_TRUE(forest.Insert(u, v, {weight, comparisons}).ok());
          forest.WorstEdge(0, u);
        }
      }
      // Four operations a vertex, each on two ways up of about ln n < 9 steps.
      EXPECT_LT(comparisons, 4 * kSize * 2 * 9 * 3) << Name(kind) << direction;
    }
  }
}

TEST(IncrementalForestTest, KeepsOnlyTheWeightsOfTheForest) {
  struct Weight {
    bool operator<(const Weight& other) const { return value < other.value; }

    int value;
    std::shared_ptr<int> token;
  };
  const auto token = std::make_shared<int>();
  auto forest = *IncrementalForest<Weight>::Create(10);
  Random random(1);
  for (int i = 0; i < 1000; ++i) {
    ASSERT_TRUE(
        forest.Insert(random.Below(10), random.Below(10), {-i, token}).ok());
  }
  EXPECT_EQ(token.use_count(), 1 + 9);
}

TEST(IncrementalForestTest, ABadEdgeChangesNothing) {
  auto forest = *IncrementalForest<double>::Create(3);
  ASSERT_TRUE(forest.Insert(0, 1, 1).ok());
  EXPECT_TRUE(IsInvalid(forest.Insert(0, 3, 1), "edge 1 joins 0 and 3"));
  EXPECT_TRUE(IsInvalid(forest.Insert(0, 2, NAN), "edge 1 is NaN"));
  EXPECT_TRUE(
      IsInvalid(forest.InsertBatch({{1, 2, 1}, {0, 2, NAN}}), "edge 2 is NaN"));
  EXPECT_TRUE(Fails(forest.GrowTo(std::size_t{kMaxVertices} + 1),
                    absl::StatusCode::kOutOfRange, "vertices"));
  EXPECT_EQ(forest.next_id(), 1);
  EXPECT_EQ(forest.num_components(), 2);
  EXPECT_FALSE(forest.Connected(3, 3));
  EXPECT_FALSE(forest.WorstEdge(0, kNoVertex));
}

TEST(IncrementalForestTest, FollowsAComparatorOrAProjection) {
  auto descending = *IncrementalForest<int, std::greater<>>::Create(2);
  ASSERT_TRUE(descending.InsertBatch({{0, 1, 1}}).ok());
  EXPECT_EQ(IdOf(*descending.Insert(0, 1, 2)), 0);

  const OrderBy by_second(&std::pair<int, double>::second);
  auto projected =
      *IncrementalForest<std::pair<int, double>, decltype(by_second)>::Create(
          2, Objective::kMinimum, by_second);
  ASSERT_TRUE(projected.InsertBatch({{0, 1, {0, 3}}, {0, 1, {1, 2}}}).ok());
  EXPECT_EQ(IdOf(*projected.Insert(0, 1, {2, 1})), 1);
  EXPECT_TRUE(IsInvalid(projected.Insert(0, 1, {0, NAN}), "NaN"));
  EXPECT_THAT(projected.ForestSnapshot().ids, ::testing::ElementsAre(2));
}

TEST(IncrementalForestTest, ASnapshotAndACopyStayAsTheyWere) {
  auto forest = *IncrementalForest<int>::Create(4, Objective::kMaximum);
  ASSERT_TRUE(forest.InsertBatch({{0, 0, 9}, {0, 1, 5}, {1, 2, 3}}).ok());
  const Snapshot<int> snapshot = forest.ForestSnapshot();
  const IncrementalForest<int> copy = forest;
  ASSERT_EQ(IdOf(*forest.Insert(0, 2, 7)), 2);
  EXPECT_EQ(snapshot.ids[(*snapshot.BuildOracle())->Query(0, 2).edge()], 2);
  EXPECT_EQ(snapshot.graph.num_vertices(), 4);
  EXPECT_EQ(IdOf(copy.WorstEdge(0, 2)), 2);
}

}  // namespace
}  // namespace mst::testing
