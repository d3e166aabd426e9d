#include "mst/verify/verifier.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "gtest/gtest.h"
#include "mst/oracle/oracles.h"
#include "tests/support/brute_force.h"
#include "tests/support/oracle_kinds.h"
#include "tests/support/samples.h"
#include "tests/verify/brute_violations.h"

namespace mst {

namespace testing {
namespace {

template <typename W>
Violations Verify(const Graph<W>& graph, const std::vector<EdgeId>& forest,
                  const VerifyOptions& options = {}) {
  return VerifyMinimumSpanningForest(graph, forest, options)
      .value()
      .violations();
}

int TotalWeight(const Graph<int>& graph, const std::vector<EdgeId>& forest) {
  int total = 0;
  for (const EdgeId id : forest) total += graph.edge(id).weight;
  return total;
}

TEST(VerifierTest, AcceptsExactlyTheOptimalOnesOfAllSpanningForests) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Shape shape =
        generators::RandomGraph(1 + random.Below(6), random.Below(11), random);
    const auto graph = WithTies(shape, 3, random);
    const int least = TotalWeight(graph, BruteForest(graph));
    const int most =
        TotalWeight(graph, BruteForest(graph, Objective::kMaximum));
    for (auto forest : AllSpanningForests(shape.num_vertices, shape.edges)) {
      EXPECT_EQ(Verify(graph, forest, {true}), BruteViolations(graph, forest));
      std::reverse(forest.begin(), forest.end());
      EXPECT_EQ(VerifyMinimumSpanningForest(graph, forest)->accepted(),
                TotalWeight(graph, forest) == least);
      EXPECT_EQ(VerifyMaximumSpanningForest(graph, forest)->accepted(),
                TotalWeight(graph, forest) == most);
    }
  }
}

// The forest is optimal for slightly different weights, and may lack an edge.
template <typename Weigh>
void ExpectViolationsOfNearMisses(Weigh weigh) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Shape shape = generators::RandomGraph(50, 60 << (seed % 6), random);
    const auto first = WithTies(shape, seed % 2 == 0 ? 4 : 1000, random);
    std::vector<EdgeId> forest = BruteForest(first);
    if (seed % 4 == 3) forest.pop_back();
    const auto graph = generators::WithWeights(shape, [&](std::size_t id) {
      const bool lower = seed % 3 > 0 && random.Below(40) == 0;
      return weigh(first.edge(id).weight / (lower ? 8 : 1));
    });
    Violations expected = BruteViolations(graph, forest);
    EXPECT_EQ(Verify(graph, forest, {true}), expected);
    if (!expected.empty()) expected.resize(1);
    EXPECT_EQ(Verify(graph, forest), expected);
  }
}

TEST(VerifierTest, FindsTheViolationsOfBruteForceInDenseGraphs) {
  std::uint64_t comparisons = 0;
  ExpectViolationsOfNearMisses([](int w) { return static_cast<float>(w); });
  ExpectViolationsOfNearMisses([](int w) { return std::int64_t{w} << 40; });
  ExpectViolationsOfNearMisses(
      [&](int w) { return CountedWeight(w, comparisons); });
}

// These take bounds with one hub and with many, and levels flattened or not.
TEST(VerifierTest, FindsTheViolationsOfBruteForceWhateverTheScreen) {
  Random random(7);
  std::uint64_t comparisons = 0;
  for (const Shape& shape :
       {generators::RandomGraph(250, 800, random),
        generators::ManyComponents(300, 1200, 12, random),
        generators::CompleteGraph(45), generators::Grid(16)}) {
    const auto first = generators::WithWeights(shape, [&](std::size_t i) {
      // Light within five groups of vertices, and a few far heavier than all.
      const bool within = shape.edges[i].u % 5 == shape.edges[i].v % 5;
      return random.Below(50) == 0 ? 1U << 30
                                   : random.Below(within ? 300 : 3000);
    });
    const std::vector<EdgeId> forest = BruteForest(first);
    for (const std::uint32_t one_in : {100U, 2U}) {
      std::vector<std::uint32_t> weights;
      for (const auto& edge : first.edges()) {
        weights.push_back(random.Below(one_in) == 0 ? edge.weight * 3 / 4
                                                    : edge.weight);
      }
      const auto graph = generators::WithWeights(
          shape, [&](std::size_t i) { return weights[i]; });
      const Violations expected = BruteViolations(graph, forest);
      const auto check = [&](auto weigh) {
        EXPECT_EQ(Verify(generators::WithWeights(shape, weigh), forest, {true}),
                  expected);
      };
      check([&](std::size_t i) { return weights[i]; });
      check([&](std::size_t i) { return weights[i] - 1000.0; });
      check([&](std::size_t i) {
        return CountedWeight(weights[i], comparisons);
      });
    }
  }
}

TEST(VerifierTest, ComparesMostEdgesOfADenseGraphOnce) {
  Random random(8);
  std::uint64_t comparisons = 0;
  const auto graph = WithCountedWeights(generators::CompleteGraph(200), 1 << 20,
                                        random, comparisons);
  const std::vector<EdgeId> forest = BruteForest(graph);
  comparisons = 0;
  EXPECT_EQ(Verify(graph, forest), Violations{});
  EXPECT_LT(comparisons, graph.num_edges() * 3 / 2);
}

TEST(VerifierTest, TheLargestWeightCanStillJoinTwoTrees) {
  constexpr int kMax = std::numeric_limits<int>::max();
  const auto graph = MakeGraph(2, std::vector<Edge<int>>(9, {0, 1, kMax}));
  EXPECT_EQ(Verify(graph, {}), (Violations{{Kind::kNotSpanning, 0}}));
  EXPECT_EQ(Verify(graph, {8}), Violations{});
}

class VerdictTest : public ::testing::Test {
 protected:
  const Graph<int> graph_ = MakeGraph<int>(
      4, {{0, 1, 2}, {1, 2, 7}, {2, 3, 3}, {0, 3, 4}, {2, 2, 0}});
};

TEST_F(VerdictTest, GivesAWitnessOfEachKind) {
  const auto witness = [&](const std::vector<EdgeId>& forest) {
    return VerifyMinimumSpanningForest(graph_, forest)->witness().ToString();
  };
  EXPECT_EQ(Verify(graph_, {0, 2, 3}), Violations{});
  EXPECT_EQ(witness({0, 1, 2}), "edge 3 should replace edge 1");
  EXPECT_EQ(witness({0, 2}), "edge 1 joins two trees of the forest");
  EXPECT_EQ(witness({3, 2, 1, 0}), "edge 3 closes a cycle");
  EXPECT_EQ(witness({0, 2, 3, 4}), "edge 4 closes a cycle");
  EXPECT_EQ(witness({2, 0, 2}), "edge 2 is listed more than once");
}

TEST_F(VerdictTest, ListsAllViolationsOnRequest) {
  EXPECT_EQ(Verify(graph_, {1, 0, 1, 1, 4, 2}, {true}),
            (Violations{{Kind::kRepeatedEdge, 1},
                        {Kind::kCycle, 4},
                        {Kind::kBetterEdge, 3, 1}}));
}

TEST_F(VerdictTest, AnIdThatIsNoEdgeIsAnError) {
  EXPECT_TRUE(IsInvalid(VerifyMinimumSpanningForest(graph_, {0, 5}),
                        "names edge 5, but the graph has 5 edges"));
}

TEST_F(VerdictTest, AFactorysErrorIsPassedOn) {
  const auto failing = [](const OrderedGraph&, const Parallelism&) {
    return absl::InvalidArgumentError("no oracle today");
  };
  EXPECT_TRUE(
      IsInvalid(VerifyMinimumSpanningForest(graph_, {0}, {false, failing}),
                "no oracle today"));
}

TEST_F(VerdictTest, AFactoryNeverSeesACycle) {
  int builds = 0;
  EXPECT_EQ(Verify(graph_, {0, 1, 2, 3}, {false, WalkingOracleFactory(builds)}),
            (Violations{{Kind::kCycle, 3}}));
  EXPECT_EQ(builds, 0);
}

TEST(VerifierTest, NeedsTheOracleInterfaceAlone) {
  Random random(1);
  const auto graph =
      WithTies(generators::RandomGraph(80, 500, random), 20, random);
  const std::vector<EdgeId> wrong = BruteForest(graph, Objective::kMaximum);
  int builds = 0;
  std::vector<PathOracleFactory> factories = {WalkingOracleFactory(builds)};
  for (const OracleOptions& options : AllOracleOptions(2)) {
    factories.push_back(MakeOracleFactory(options).value());
  }
  for (const PathOracleFactory& factory : factories) {
    EXPECT_EQ(Verify(graph, BruteForest(graph), {true, factory}), Violations{});
    EXPECT_EQ(Verify(graph, wrong, {true, factory}),
              BruteViolations(graph, wrong));
  }
  EXPECT_EQ(builds, 2);
}

}  // namespace
}  // namespace testing
}  // namespace mst
