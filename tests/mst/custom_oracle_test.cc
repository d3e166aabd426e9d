// The verifier and KKT on oracles that are odd or broken.

#include <cstdint>
#include <memory>
#include <vector>

#include "gtest/gtest.h"
#include "mst/kkt.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"
#include "tests/support/brute_force.h"
#include "tests/support/pools.h"
#include "tests/support/samples.h"
#include "tests/support/spy_oracle.h"

namespace mst::testing {
namespace {

// Of equal weights it answers with the lowest id.
std::unique_ptr<PathOracle> ReversedTies(const OrderedGraph& forest,
                                         const Parallelism& /*unused*/) {
  std::vector<VertexPair> edges(forest.num_edges());
  for (EdgeId id = 0; id < edges.size(); ++id) edges[id] = forest.ends(id);
  return std::make_unique<WalkingOracle>(
      forest.num_vertices(), edges, [forest](EdgeId a, EdgeId b) {
        return a > b ? !forest.IsBetter(b, a) : forest.IsBetter(a, b);
      });
}

template <typename W>
void ExpectRightDespiteReversedTies(const Graph<W>& graph) {
  const std::vector<EdgeId> expected = BruteForest(graph);
  for (const int steps : {1, 2}) {
    EXPECT_EQ(KargerKleinTarjan(graph, {0, 0.5, steps, ReversedTies})->edges,
              expected);
  }
  EXPECT_TRUE(VerifyMinimumSpanningForest(graph, expected, {true, ReversedTies})
                  ->accepted());
}

TEST(CustomOracleTest, MayBreakTiesTheOtherWay) {
  for (const std::uint32_t distinct : {1, 3}) {
    Random random(distinct);
    std::uint64_t comparisons = 0;
    const Shape shape = generators::RandomGraph(400, 2000, random);
    ExpectRightDespiteReversedTies(WithTies(shape, distinct, random));
    ExpectRightDespiteReversedTies(
        WithCountedWeights(shape, distinct, random, comparisons));
  }
}

TEST(CustomOracleTest, OnlyOneWithoutTheTieRuleCostsKktASort) {
  Random random(2);
  const auto graph =
      WithTies(generators::RandomGraph(2000, 20000, random), 3, random);
  for (const bool follows : {true, false}) {
    Spy spy;
    spy.follows_tie_rule = follows;
    std::size_t forests_with_ties = 0;
    const auto factory = [&](const OrderedGraph& forest,
                             const Parallelism& parallelism) {
      bool has_ties = false;
      for (EdgeId id = 1; id < forest.num_edges(); ++id) {
        has_ties |=
            !forest.IsBetter(id, id - 1) && !forest.IsBetter(id - 1, id);
      }
      forests_with_ties += has_ties;
      return spy.Factory()(forest, parallelism);
    };
    EXPECT_EQ(KargerKleinTarjan(graph, {0, 0.5, 1, factory})->edges,
              BruteForest(graph));
    EXPECT_GT(spy.builds, 4U);
    EXPECT_EQ(forests_with_ties > 1, follows);
  }
}

TEST(CustomOracleTest, IsQueriedFromManyThreads) {
  Random random(3);
  const auto graph =
      WithTies(generators::RandomGraph(20000, 140000, random), 5000, random);
  const std::vector<EdgeId> best = MinimumSpanningForest(graph).edges;
  const std::vector<EdgeId> worst = MaximumSpanningForest(graph).edges;
  const Verdict expected = *VerifyMinimumSpanningForest(graph, worst, {true});
  for (const bool offers_all : {true, false}) {
    Pool pool(Pool::Manner::kPrompt);
    Spy spy;
    spy.offers_bounds = spy.follows_tie_rule = offers_all;
    spy.batch_size = offers_all ? 5000 : 1;
    EXPECT_TRUE(VerifyMinimumSpanningForest(graph, worst,
                                            {true, spy.Factory(), pool.With(3)})
                    ->violations() == expected.violations());
    EXPECT_GT(pool.offers(), 0);
    KktOptions options = {0, 0.5, 1, spy.Factory()};
    options.parallelism = pool.With(3);
    EXPECT_EQ(KargerKleinTarjan(graph, options)->edges, best);
  }
}

class ConstantOracle final : public PathOracle {
 public:
  explicit ConstantOracle(PathAnswer answer) : answer_(answer) {}

  PathAnswer Query(VertexId /*u*/, VertexId /*v*/) const override {
    return answer_;
  }

 private:
  PathAnswer answer_;
};

void ExpectBothFail(const PathOracleFactory& factory, const char* message) {
  Random random(1);
  const auto graph =
      WithTies(generators::RandomGraph(500, 3000, random), 1000, random);
  EXPECT_TRUE(IsInvalid(
      VerifyMinimumSpanningForest(graph, BruteForest(graph), {false, factory}),
      message));
  EXPECT_TRUE(
      IsInvalid(KargerKleinTarjan(graph, {0, 0.5, 2, factory}), message));
}

class BadBoundsOracle final : public PathOracle {
 public:
  PathAnswer Query(VertexId /*u*/, VertexId /*v*/) const override {
    return PathAnswer::OfEdge(0);
  }

  bool FindHubBounds(VertexId hub, absl::Span<HubBound> bounds,
                     const Parallelism& /*parallelism*/) const override {
    for (HubBound& bound : bounds) bound = {hub, 1 << 30};
    return true;
  }
};

TEST(CustomOracleTest, AnImpossibleBoundIsAnError) {
  ExpectBothFail(
      [](const OrderedGraph&, const Parallelism&) {
        return std::make_unique<BadBoundsOracle>();
      },
      "bounded vertex 0 with edge 1073741824");
}

TEST(CustomOracleTest, ANullOracleIsAnError) {
  ExpectBothFail(
      [](const OrderedGraph&, const Parallelism&) {
        return std::unique_ptr<PathOracle>();
      },
      "returned null");
}

TEST(CustomOracleTest, AnImpossibleAnswerIsAnError) {
  ExpectBothFail(
      [](const OrderedGraph& forest, const Parallelism&) {
        return std::make_unique<ConstantOracle>(
            PathAnswer::OfEdge(forest.num_edges()));
      },
      "but its forest has");
  ExpectBothFail(
      [](const OrderedGraph&, const Parallelism&) {
        return std::make_unique<ConstantOracle>(PathAnswer::SameVertex());
      },
      "the same vertex");
}

}  // namespace
}  // namespace mst::testing
