// Results do not depend on the threads. The graphs are just large enough for
// several threads to be used; CI also runs this under ThreadSanitizer.

#include <atomic>
#include <cstdint>
#include <functional>
#include <new>
#include <thread>
#include <utility>
#include <vector>

#include "gtest/gtest.h"
#include "mst/oracle/oracles.h"
#include "tests/support/brute_force.h"
#include "tests/support/pools.h"
#include "tests/support/samples.h"
#include "tests/support/solvers.h"

namespace mst::testing {
namespace {

template <typename W>
void ExpectSameForest(const Graph<W>& graph, const Parallelism& parallelism) {
  ExpectAllSolversFind(MinimumSpanningForest(graph).edges,
                       {graph, Objective::kMinimum}, parallelism);
}

TEST(ThreadsTest, EveryAlgorithmFindsTheSameForestAtAnyCount) {
  Random random(1);
  const Shape sparse = generators::RandomGraph(100000, 330000, random);
  ExpectSameForest(generators::WithUniformWeights<float>(sparse, random), {2});
  ExpectSameForest(WithTies(sparse, 3, random), {7});
  ExpectSameForest(
      generators::WithUniformWeights<double>(generators::Grid(330), random),
      {3});
  ExpectSameForest(WithTies(generators::CompleteGraph(500), 1000, random), {3});
}

TEST(ThreadsTest, ThreadsShareOneLongChainOfPicks) {
  Random random(2);
  const auto path = generators::WithWeights(
      generators::Tree(TreeKind::kPath, 140000, random),
      [](std::size_t i) { return -static_cast<long double>(i); });
  ExpectSameForest(path, {4});
}

TEST(ThreadsTest, RunsOnTheCallersPoolWhateverItsManners) {
  Random random(3);
  const auto graph =
      WithTies(generators::RandomGraph(20000, 140000, random), 1000, random);
  for (const Pool::Manner manner : Pool::kAllManners) {
    SCOPED_TRACE(static_cast<int>(manner));
    Pool pool(manner);
    ExpectSameForest(graph, pool.With(1));
    EXPECT_EQ(pool.offers(), 0);
    ExpectSameForest(graph, pool.With(3));
    EXPECT_GT(pool.offers(), 0);
  }
}

// Throws at one call of the comparator, whichever thread makes it.
struct FusedLess {
  bool operator()(int a, int b) const {
    if (--*fuse == 0) throw std::bad_alloc();
    return a < b;
  }

  std::atomic<std::int64_t>* fuse;
};

TEST(ThreadsTest, AnExceptionOnAnyThreadReachesTheCaller) {
  Random random(6);
  const auto plain =
      WithTies(generators::RandomGraph(9000, 70000, random), 1000, random);
  const std::vector<EdgeId> forest = MinimumSpanningForest(plain).edges;
  std::atomic<std::int64_t> fuse{0};
  const auto graph =
      GraphView<int, FusedLess>::Create(9000, plain.edges(), {&fuse}).value();
  const Parallelism two = {2};
  const std::function<void()> calls[] = {
      [&] {
        MinimumSpanningForest(graph, {Algorithm::kFilterKruskal, two});
      },
      [&] {
        MinimumSpanningForest(graph, {Algorithm::kBoruvka, two});
      },
      [&] {
        KargerKleinTarjan(graph, {0, 0.5, 2, nullptr, two}).value();
      },
      [&] {
        EXPECT_TRUE(
            VerifyMinimumSpanningForest(graph, forest, {false, nullptr, two})
                .ok());
      }};
  for (const std::function<void()>& call : calls) {
    fuse = 0;
    call();
    const std::int64_t comparisons = -fuse;
    for (const int tenths : {1, 5, 9}) {
      fuse = comparisons * tenths / 10;
      EXPECT_THROW(call(), std::bad_alloc);
    }
  }
}

TEST(ThreadsTest, TheVerifierGivesTheSameViolations) {
  Random random(4);
  const Shape shape = generators::RandomGraph(20000, 140000, random);
  const auto graph = WithTies(shape, 1000, random);
  const std::vector<EdgeId> wrong = MaximumSpanningForest(graph).edges;
  for (const bool all : {false, true}) {
    const auto violations = [&](int threads) {
      return VerifyMinimumSpanningForest(graph, wrong,
                                         {all, nullptr, {threads}})
          ->violations();
    };
    EXPECT_FALSE(violations(1).empty());
    EXPECT_TRUE(violations(4) == violations(1));
  }
}

TEST(ThreadsTest, TheVerifierStopsSoonAfterItsWitness) {
  constexpr EdgeId kWitness = 100000;
  std::uint64_t comparisons = 0;
  std::vector<Edge<CountedWeight>> edges;
  edges.reserve(std::size_t{10} * kWitness);
  for (EdgeId id = 0; id < 10 * kWitness; ++id) {
    edges.push_back({0, 1, {id == kWitness ? 0U : 1U, comparisons}});
  }
  const auto graph = MakeGraph(2, std::move(edges));
  Pool pool(Pool::Manner::kInline);
  const auto verdict =
      VerifyMinimumSpanningForest(graph, {0}, {false, nullptr, pool.With(8)});
  EXPECT_EQ(verdict->witness().edge, kWitness);
  // The run of edges that holds the witness may be finished, but no other.
  EXPECT_LE(comparisons, kWitness + 32 * 1024 + 2000);
}

TEST(ThreadsTest, AnOracleIsBuiltAndQueriedByManyThreads) {
  constexpr VertexId kSize = 220000;
  Random random(5);
  const auto tree =
      WithTies(ShuffledTree(TreeKind::kDeep, kSize, random), 999, random);
  OracleOptions options;
  options.parallelism.threads = 3;
  const auto oracle = BuildPathMaxOracle(tree, options).value();
  const WalkingOracle walker(tree, Objective::kMinimum);
  const auto check = [&](VertexId u) {
    std::vector<PathAnswer> answers(kSize);
    for (VertexId v = 0; v < kSize; ++v) answers[v] = oracle->Query(u, v);
    EXPECT_TRUE(answers == walker.From(u));
  };
  std::thread other(check, 1);
  check(2);
  other.join();
}

}  // namespace
}  // namespace mst::testing
