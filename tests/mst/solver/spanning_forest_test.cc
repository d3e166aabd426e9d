// Every algorithm returns the forest of brute force.

#include "mst/spanning_forest.h"

#include <pthread.h>

#include <cmath>
#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "benchmarks/structured_graphs.h"
#include "gtest/gtest.h"
#include "mst/internal/solver/boruvka.h"
#include "mst/internal/solver/steps.h"
#include "mst/oracle/oracles.h"
#include "tests/support/brute_force.h"
#include "tests/support/oracle_kinds.h"
#include "tests/support/samples.h"
#include "tests/support/solvers.h"

namespace mst::testing {
namespace {

template <typename W>
void ExpectForest(std::size_t num_vertices, const std::vector<Edge<W>>& edges,
                  const std::vector<EdgeId>& expected) {
  const auto graph = MakeGraph(num_vertices, edges);
  ExpectAllSolversFind(expected, {graph, Objective::kMinimum});
}

template <typename W>
void ExpectBruteForest(const Graph<W>& graph) {
  for (const Objective objective : kBothObjectives) {
    ExpectAllSolversFind(BruteForest(graph, objective), {graph, objective});
  }
}

TEST(KnownPitfallsTest, ZeroTinyAndNegativeWeightsAreOrdinary) {
  ExpectForest<int>(4, {{0, 1, 0}, {1, 2, 0}, {0, 2, 7}, {2, 3, 4}}, {0, 1, 3});
  ExpectForest<double>(3, {{0, 1, 1e-12}, {1, 2, 2e-12}, {0, 2, 5}}, {0, 1});
  ExpectForest<int>(
      4, {{0, 1, -1}, {0, 2, -2}, {1, 2, -9}, {2, 3, -4}, {1, 3, -8}},
      {1, 2, 4});
  ExpectForest<float>(2, {{0, 1, 0.0F}, {0, 1, -0.0F}}, {0});
}

TEST(KnownPitfallsTest, TheLargestValueIsNoMarker) {
  constexpr auto kMax = std::numeric_limits<std::int64_t>::max();
  constexpr float kInfinity = std::numeric_limits<float>::infinity();
  ExpectForest<std::int64_t>(3, {{0, 1, kMax}, {1, 2, kMax}}, {0, 1});
  ExpectForest<std::uint32_t>(3, {{0, 1, ~0U}, {1, 2, ~0U}}, {0, 1});
  ExpectForest<float>(3, {{0, 1, kInfinity}, {1, 2, -kInfinity}}, {0, 1});
}

TEST(KnownPitfallsTest, NoComponentIsLost) {
  ExpectForest<int>(5, {{0, 1, 3}, {2, 3, 4}, {3, 4, 5}, {2, 4, 6}}, {0, 1, 2});
  ExpectForest<int>(4, {{1, 2, 6}}, {0});
  ExpectForest<int>(1, {}, {});
  ExpectForest<int>(0, {}, {});
}

TEST(KnownPitfallsTest, TiesParallelEdgesAndDirections) {
  ExpectForest<int>(4, {{0, 1, 5}, {1, 2, 5}, {2, 3, 5}, {3, 0, 5}}, {0, 1, 2});
  ExpectForest<int>(2, {{0, 1, 8}, {1, 0, 3}, {0, 1, 5}, {1, 1, -2}}, {1});
  ExpectForest<int>(4, {{0, 1, 20}, {2, 0, 3}, {1, 2, 4}, {3, 1, 5}},
                    {1, 2, 3});
  ExpectForest<int>(4, {{0, 1, 9}, {1, 2, 2}, {2, 3, 6}, {0, 3, 7}}, {1, 2, 3});
}

TEST(SpanningForestTest, TheTwinsPreferOppositeWeightsAndTheSameIds) {
  const auto graph =
      MakeGraph<unsigned>(3, {{0, 1, 1}, {0, 1, 9}, {1, 2, 5}, {1, 2, 5}});
  EXPECT_EQ(MinimumSpanningForest(graph).edges, (std::vector<EdgeId>{0, 2}));
  EXPECT_EQ(MaximumSpanningForest(graph).edges, (std::vector<EdgeId>{1, 2}));
  EXPECT_EQ(KargerKleinTarjan(graph).edges, (std::vector<EdgeId>{0, 2}));
  EXPECT_EQ(MaximumKargerKleinTarjan(graph).edges, (std::vector<EdgeId>{1, 2}));
}

TEST(SpanningForestTest, IsRightOnRandomGraphsOfEveryWeightType) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    std::uint64_t comparisons = 0;
    const Shape shape =
        generators::RandomGraph(1 + random.Below(1 << (seed % 11)),
                                random.Below(1 << (seed % 13)), random);
    ExpectBruteForest(WithTies(shape, 1 + seed % 5, random));
    ExpectBruteForest(generators::WithUniformWeights<double>(shape, random));
    ExpectBruteForest(WithCountedWeights(shape, 30, random, comparisons));
  }
}

TEST(SpanningForestTest, IsRightOnEveryFamilyAndSpreadOfWeights) {
  Random random(1);
  for (const Shape& shape :
       {generators::CompleteGraph(150), generators::Grid(60),
        generators::Rmat(10, 10000, random),
        generators::ManyComponents(3000, 10000, 500, random),
        ShuffledTree(TreeKind::kPath, 5000, random),
        ShuffledTree(TreeKind::kStar, 5000, random)}) {
    SCOPED_TRACE(shape.edges.size());
    ExpectBruteForest(generators::WithUniformWeights<float>(shape, random));
    ExpectBruteForest(WithTies(shape, 1, random));
    ExpectBruteForest(
        generators::WithWeights(shape, [](std::size_t i) { return i; }));
    ExpectBruteForest(generators::WithWeights(shape, [&](std::size_t) {
      return std::ldexp(random.Fraction() - 0.5,
                        static_cast<int>(random.Below(2000)) - 1000);
    }));
  }
  ExpectBruteForest(generators::Geometric(3000, 12000, random));
}

// kAuto sorts only graphs that are too large for a brute force.
TEST(SpanningForestTest, StepsOverSortedEdgesFindTheSameForest) {
  const auto check = [](const auto& graph) {
    for (const Objective objective : kBothObjectives) {
      EXPECT_EQ(internal::SortedBoruvka({graph, objective}, {}).edges,
                BruteForest(graph, objective));
    }
  };
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Shape shape =
        generators::RandomGraph(1 + random.Below(1 << (seed % 12)),
                                random.Below(1 << (seed % 13)), random);
    check(WithTies(shape, 1 + seed % 5, random));
    check(generators::WithWeights(
        shape, [&](std::size_t) { return random.Fraction() - 0.5; }));
  }
}

// KKT takes a few steps, and goes on from their clusters and picks.
TEST(SpanningForestTest, StepsOverSortedEdgesLeaveClustersOfTheirPicks) {
  using Steps = internal::Steps<internal::NarrowOrder>;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto graph =
        WithTies(generators::RandomGraph(300, 100 + 20 * seed, random),
                 1 + seed % 4 * 50, random);
    const OrderedGraph ordered(graph, Objective::kMinimum);
    Steps::Graph rest(std::get<0>(internal::OrderedGraphAccess::Edges(ordered)),
                      {});
    internal::ChosenEdges chosen(300);
    std::vector<internal::Clusters> history;
    Steps::ContractSorted(rest, 1 + seed % 3, {}, chosen, &history);

    const internal::Clusters trees =
        internal::TreesAfter(std::move(history), {});
    EXPECT_EQ(trees.count, chosen.num_trees());
    for (const EdgeId id : chosen.Finish(ordered, {}).edges) {
      EXPECT_EQ(trees.labels[graph.edge(id).u], trees.labels[graph.edge(id).v]);
    }
    Steps::Contract(rest, 32, {}, chosen);
    EXPECT_EQ(chosen.Finish(ordered, {}).edges, BruteForest(graph));
  }
}

TEST(SpanningForestTest, FilterKruskalDoesNotSortADenseGraph) {
  Random random(2);
  std::uint64_t comparisons = 0;
  const auto graph = WithCountedWeights(generators::CompleteGraph(300), 1 << 30,
                                        random, comparisons);
  MinimumSpanningForest(graph, {Algorithm::kFilterKruskal});
  EXPECT_LE(comparisons, 2U * graph.num_edges());
}

TEST(SpanningForestTest, IsRightWhereWeightsDependOnTheEnds) {
  Random random(4);
  const auto check = [](const std::string& name, const Graph<float>& graph) {
    SCOPED_TRACE(name);
    ExpectBruteForest(graph);
  };
  generators::ForEachImage(2, check);
  generators::ForEachWeightOfEnds(generators::CompleteGraph(170), check);
  generators::ForEachWeightOfEnds(
      generators::ManyComponents(900, 12000, 3, random), check);
}

double ComparisonsPerEdge(const Graph<float>& graph) {
  std::uint64_t comparisons = 0;
  const auto less = [&comparisons](float a, float b) {
    ++comparisons;
    return a < b;
  };
  const auto counted = GraphView<float, decltype(less)>::Create(
      graph.num_vertices(), graph.edges(), less);
  EXPECT_EQ(MinimumSpanningForest(*counted, {Algorithm::kFilterKruskal}).edges,
            MinimumSpanningForest(graph, {Algorithm::kBoruvka}).edges);
  return static_cast<double>(comparisons) / graph.num_edges();
}

TEST(SpanningForestTest, FilterKruskalHandsOverWhereItFiltersLittle) {
  generators::ForEachWeightOfEnds(
      generators::CompleteGraph(600),
      [](const std::string& name, const Graph<float>& graph) {
        EXPECT_LE(ComparisonsPerEdge(graph), 5) << name;
      });
}

TEST(SpanningForestTest, FilterKruskalSurvivesWeightsFittedToItsSamples) {
  const Shape shape = generators::CompleteGraph(600);
  for (const bool samples_are_best : {false, true}) {
    std::vector<float> weights(shape.edges.size());
    Random other(1);
    for (float& weight : weights) weight = static_cast<float>(other.Fraction());
    Random samples(0);
    for (int i = 0; i < 20000; ++i) {
      weights[samples.Below(weights.size())] += samples_are_best ? -1 : 1;
    }
    EXPECT_LE(ComparisonsPerEdge(generators::WithWeights(
                  shape, [&](std::size_t i) { return weights[i]; })),
              6);
  }
}

void* SolveAndQueryALongPath(void* /*unused*/) {
  constexpr VertexId kSize = 100000;
  Random random(3);
  const auto path = generators::WithWeights(
      generators::Tree(TreeKind::kPath, kSize, random),
      [](std::size_t i) { return -static_cast<float>(i); });
  ExpectAllSolversFind(BruteForest(path), {path, Objective::kMinimum});
  for (const OracleOptions& options : AllOracleOptions(1)) {
    EXPECT_EQ(
        BuildPathMaxOracle(path, options).value()->Query(kSize - 1, 7).edge(),
        7U);
  }
  return nullptr;
}

TEST(SpanningForestTest, ALongPathNeedsNoLargeStack) {
  pthread_attr_t attributes;
  pthread_t thread;
  ASSERT_EQ(pthread_attr_init(&attributes), 0);
  ASSERT_EQ(pthread_attr_setstacksize(&attributes, std::size_t{256} << 10), 0);
  ASSERT_EQ(
      pthread_create(&thread, &attributes, SolveAndQueryALongPath, nullptr), 0);
  ASSERT_EQ(pthread_join(thread, nullptr), 0);
  pthread_attr_destroy(&attributes);
}

}  // namespace
}  // namespace mst::testing
