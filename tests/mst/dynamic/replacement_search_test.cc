#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "gtest/gtest.h"
#include "mst/dynamic/internal/edge_slots.h"
#include "mst/dynamic/internal/forest_keeper.h"
#include "mst/spanning_forest.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::testing {

namespace {

using internal::Slot;

// A keeper whose edges stay in the slots of their ids. An edge that is gone is
// a loop.
struct Kept {
  explicit Kept(const Graph<int>& graph,
                std::optional<std::size_t> chunk_size = std::nullopt)
      : live(graph.edges().begin(), graph.edges().end()),
        keeper(slots, chunk_size) {
    const auto store = [&](EdgeId id) {
      return slots.Add(id, live[id].weight);
    };
    keeper.Load({graph, Objective::kMinimum}, store, {});
    steps_to_load = keeper.index_steps();
  }

  void Replace(EdgeId id, Edge<int> edge) {
    keeper.Remove(Slot{id});
    keeper.Add(slots.SetWeight(Slot{id}, edge.weight), {edge.u, edge.v});
    live[id] = edge;
  }

  void Reweigh(EdgeId id, int weight) {
    keeper.Reweigh(Slot{id}, weight > live[id].weight,
                   [&] { return slots.SetWeight(Slot{id}, weight); });
    live[id].weight = weight;
  }

  std::vector<EdgeId> Forest() const {
    std::vector<EdgeId> ids;
    for (EdgeId id = 0; id < live.size(); ++id) {
      if (keeper.InForest(Slot{id})) ids.push_back(id);
    }
    return ids;
  }

  Graph<int> LiveGraph() const {
    return MakeGraph(keeper.num_vertices(), live);
  }

  std::uint64_t Steps() const {
    return keeper.search_work().arms + keeper.index_steps() - steps_to_load;
  }

  std::vector<Edge<int>> live;
  internal::EdgeSlots<int, std::less<>> slots{{Objective::kMinimum, {}}};
  internal::ForestKeeper keeper;
  std::uint64_t steps_to_load = 0;
};

// Chunks of one stop earn the floods no credit, and larger ones little.
TEST(ReplacementSearchTest, TheIndexEqualsRecomputationAfterEveryStep) {
  std::uint64_t lookups = 0;
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    VertexId size = 4 + random.Below(40);
    const std::uint32_t distinct = 1 + seed % 7 * seed;
    const EdgeId count = 2 * size * (1 + seed % 5) / 3;
    Kept kept(WithTies(generators::RandomGraph(size, count, random), distinct,
                       random),
              1 + seed % 3 * (seed % 4));
    for (int step = 0; step < 150; ++step) {
      if (random.Below(50) == 0) kept.keeper.GrowTo(++size);
      // Some bursts of changes are long enough to have the index built anew.
      for (auto burst = random.Below(20) == 0 ? random.Below(60) : 1; burst > 0;
           --burst) {
        const EdgeId id = random.Below(count);
        const auto weight = static_cast<int>(random.Below(distinct));
        if (random.Below(3) == 0) {
          kept.Reweigh(id, weight);
        } else {
          kept.Replace(id, {random.Below(size), random.Below(size), weight});
        }
      }
      ASSERT_EQ(kept.Forest(), BruteForest(kept.LiveGraph()));
    }
    lookups += kept.keeper.search_work().lookups;
  }
  EXPECT_GT(lookups, 1000);
}

// Edges (i, i + 1), and heavier ones (i, i + 2) but where skips(i).
Graph<int> Chain(VertexId size, const std::function<bool(VertexId)>& skips) {
  Random random(1);
  std::vector<Edge<int>> edges;
  for (const VertexId span : {1U, 2U}) {
    for (VertexId i = 0; i + span < size; ++i) {
      if (span == 2 && skips(i)) continue;
      edges.push_back(
          {i, i + span, static_cast<int>(1000 * span + random.Below(100))});
    }
  }
  return MakeGraph(size, edges);
}

// Cuts and mends the edges that pick() names. A pass over the graph would take
// a hundred times √s steps.
void ExpectRootOfSizeSteps(const Graph<int>& graph,
                           const std::function<EdgeId()>& pick) {
  constexpr int kRounds = 100;
  Kept kept(graph);
  for (int round = 0; round < kRounds; ++round) {
    const EdgeId id = pick();
    kept.Replace(id, kept.live[id]);
  }
  EXPECT_EQ(kept.Forest(), MinimumSpanningForest(graph).edges);
  EXPECT_GT(kept.keeper.search_work().lookups, kRounds / 2);
  EXPECT_LT(kept.Steps(),
            kRounds * 40 * std::sqrt(graph.num_vertices() + graph.num_edges()));
}

constexpr VertexId kSize = 1 << 15;
constexpr VertexId kMiddle = kSize / 2;

TEST(ReplacementSearchTest, CountsFewStepsOnAChain) {
  Random random(2);
  ExpectRootOfSizeSteps(Chain(kSize, [](VertexId) { return false; }),
                        [&] { return random.Below(kSize - 1); });
}

TEST(ReplacementSearchTest, CountsFewStepsWhereChordsAvoidTheCut) {
  const auto spans_middle = [](VertexId i) {
    return i == kMiddle || i + 1 == kMiddle;
  };
  ExpectRootOfSizeSteps(Chain(kSize, spans_middle), [] { return kMiddle; });
}

TEST(ReplacementSearchTest, CountsFewStepsBetweenTwoHubs) {
  std::vector<Edge<int>> edges = {{0, 1, 0}, {2, 3, 9}};
  for (VertexId v = 2; v < kSize; ++v) {
    edges.insert(edges.end(), 2, {v % 2, v, 1});
  }
  ExpectRootOfSizeSteps(MakeGraph(kSize, edges), [] { return 0; });
}

TEST(ReplacementSearchTest, AFloodStaysOutOfAHubOnTheLargerSide) {
  std::vector<Edge<int>> edges = {{0, 1, 0}, {1, 2, 0}};
  for (VertexId v = 3; v < 5000; ++v) edges.insert(edges.end(), 2, {0, v, 1});
  Kept kept(MakeGraph(5000, edges));
  EXPECT_FALSE(kept.keeper.Remove(Slot{0}).entered);
  EXPECT_LT(kept.Steps(), 10);
}

TEST(ReplacementSearchTest, FloodsAnswerMostSearchesOnAGrid) {
  Random random(1);
  Kept kept(WithTies(generators::Grid(64), 1 << 20, random));
  const std::vector<EdgeId> forest = kept.Forest();
  for (const EdgeId id : forest) kept.Replace(id, kept.live[id]);
  EXPECT_LT(kept.keeper.search_work().arms, 250 * forest.size());
  EXPECT_LT(kept.keeper.search_work().lookups, forest.size() / 20);
}

TEST(ReplacementSearchTest, NoSearchFollowsABetterWeightOrACutWithoutSpares) {
  Kept kept(MakeGraph<int>(3, {{0, 1, 5}, {1, 2, 8}, {1, 2, 9}}));
  kept.Reweigh(0, 4);
  kept.keeper.Remove(Slot{2});
  kept.Reweigh(0, 7);
  kept.keeper.Remove(Slot{1});
  EXPECT_EQ(kept.Forest(), std::vector<EdgeId>{0});
  EXPECT_EQ(kept.Steps(), 0);
}

}  // namespace

}  // namespace mst::testing
