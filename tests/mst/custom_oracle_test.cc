// The verifier and KKT on oracles that are odd or broken.

#include <cstdint>
#include <memory>
#include <vector>

#include "gtest/gtest.h"
#include "mst/kkt.h"
#include "mst/verify/verifier.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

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
