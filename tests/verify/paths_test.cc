// Each path through the verifier is forced by the graph and by what the oracle
// offers. The calls that the oracle then gets show that the path ran.

#include <cstddef>
#include <cstdint>
#include <vector>

#include "gtest/gtest.h"
#include "mst/verify/verifier.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"
#include "tests/support/spy_oracle.h"
#include "tests/verify/brute_violations.h"

namespace mst::testing {
namespace {

class VerifierPathTest : public ::testing::Test {
 protected:
  static constexpr VertexId kSize = 300;
  static constexpr std::size_t kForTheHub = (kSize - 1) / 8;

  // Verifies a forest that a few lowered weights have spoiled. weigh(weight,
  // ends) makes the weights. Returns the number of edges outside the forest,
  // but for loops.
  template <typename Weigh>
  std::size_t Verify(const Shape& shape, Weigh weigh) {
    const auto first = WithTies(shape, 1000, random_);
    const auto graph_for = [&](std::size_t spoiled) {
      return generators::WithWeights(shape, [&](std::size_t id) {
        return weigh(id % 50 == spoiled ? -1 : first.edge(id).weight,
                     shape.edges[id]);
      });
    };
    const std::vector<EdgeId> forest = BruteForest(graph_for(50));
    const auto graph = graph_for(7);
    const Violations expected = BruteViolations(graph, forest);
    EXPECT_FALSE(expected.empty());
    EXPECT_EQ(VerifyMinimumSpanningForest(graph, forest, {true, spy_.Factory()})
                  ->violations(),
              expected);
    EXPECT_EQ(spy_.builds, 1U);
    EXPECT_LE(spy_.queries, graph.num_vertices() + graph.num_edges());
    std::size_t outside = 0;
    for (const auto [u, v] : shape.edges) outside += u != v;
    return outside - forest.size();
  }

  std::size_t Verify(const Shape& shape) {
    return Verify(shape, [](int weight, VertexPair) { return weight; });
  }

  Shape WithEdges(std::size_t count) {
    return generators::RandomGraph(kSize, count, random_);
  }

  Random random_{3};
  Spy spy_;
};

TEST_F(VerifierPathTest, AThinGraphHasNoScreen) {
  const std::size_t outside = Verify(WithEdges(kSize * 7 / 5));
  EXPECT_EQ(spy_.bounds_given, 0U);
  EXPECT_EQ(spy_.queries, outside);
  EXPECT_EQ(spy_.flattenings, 0U);
}

TEST_F(VerifierPathTest, TheOraclesBoundsSpareMostQueries) {
  const std::size_t outside = Verify(WithEdges(kSize * 5 / 2));
  EXPECT_EQ(spy_.bounds_given, 1U);
  EXPECT_LT(spy_.queries, kForTheHub + outside / 4);
  EXPECT_EQ(spy_.flattenings, 0U);
}

TEST_F(VerifierPathTest, QueriesForBoundsDoNotRepayOnFewEdges) {
  spy_.offers_bounds = false;
  const std::size_t outside = Verify(WithEdges(kSize * 5 / 2));
  EXPECT_EQ(spy_.queries, kForTheHub + outside);
}

TEST_F(VerifierPathTest, AnOracleWithoutBoundsIsQueriedForEachVertex) {
  spy_.offers_bounds = false;
  const std::size_t outside = Verify(WithEdges(kSize * 12));
  EXPECT_GT(spy_.queries, kSize);
  EXPECT_LT(spy_.queries, kSize + kForTheHub + outside / 20);
}

// No tree is large enough for grades, so only the exact bounds can screen.
TEST_F(VerifierPathTest, EachOfManyTreesHasItsOwnHub) {
  const std::size_t outside =
      Verify(generators::ManyComponents(kSize, kSize * 8, 10, random_));
  EXPECT_EQ(spy_.bounds_given, 1U);
  EXPECT_LT(spy_.queries, kForTheHub + outside / 3);
}

TEST_F(VerifierPathTest, CustomWeightsAreGradedByASample) {
  std::uint64_t comparisons = 0;
  const std::size_t outside =
      Verify(WithEdges(kSize * 20), [&](int weight, VertexPair) {
        return CountedWeight(weight + 1, comparisons);
      });
  EXPECT_EQ(spy_.bounds_given, 0U);
  EXPECT_GT(spy_.queries, kSize);
  EXPECT_LT(spy_.queries, kSize + kForTheHub + outside / 20);
}

// The ways to the hub leave their groups by heavy edges, so the bounds rule out
// no edge within a group.
TEST_F(VerifierPathTest, ManySuspectsMakeTheOracleFlattenItself) {
  spy_.batch_size = 1 << 20;
  Verify(WithEdges(kSize * 20), [](int weight, VertexPair ends) {
    return ends.u % 4 == ends.v % 4 ? weight : weight + 2000;
  });
  EXPECT_EQ(spy_.flattenings, 1U);
  EXPECT_GT(spy_.queries, 2 * kSize);
  EXPECT_EQ(spy_.batches, 1U);
}

TEST_F(VerifierPathTest, OnlyAFactoryThatChecksForCyclesIsShownOne) {
  const auto graph = MakeGraph<int>(3, {{0, 1, 1}, {1, 2, 2}, {0, 2, 3}});
  const auto builds_for = [&](const PathOracleFactory& factory) {
    spy_.builds = 0;
    EXPECT_EQ(VerifyMinimumSpanningForest(graph, {0, 1, 2}, {true, factory})
                  ->violations(),
              (Violations{{Kind::kCycle, 2}}));
    return spy_.builds;
  };
  EXPECT_EQ(builds_for(spy_.Factory()), 1U);
  EXPECT_EQ(builds_for(CycleCheckingFactory{spy_.Factory()}), 2U);
}

// Every edge is a suspect, and no bound helps.
TEST_F(VerifierPathTest, MakesAtMostAQueryForEachVertexAndEdge) {
  spy_.offers_bounds = spy_.follows_tie_rule = false;
  const auto graph = WithTies(WithEdges(kSize * 10), 1 << 20, random_);
  const auto verdict = VerifyMinimumSpanningForest(
      graph, BruteForest(graph, Objective::kMaximum), {true, spy_.Factory()});
  EXPECT_FALSE(verdict->accepted());
  EXPECT_GT(spy_.queries, graph.num_edges() * 9 / 10);
  EXPECT_LE(spy_.queries, kSize + graph.num_edges());
}

}  // namespace
}  // namespace mst::testing
