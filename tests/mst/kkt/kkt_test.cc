#include "mst/kkt.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <optional>
#include <vector>

#include "benchmarks/to_boost.h"
#include "boost/graph/kruskal_min_spanning_tree.hpp"
#include "gtest/gtest.h"
#include "mst/oracle/oracles.h"
#include "tests/support/brute_force.h"
#include "tests/support/oracle_kinds.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

// With (weight, id) for a weight, Boost follows our tie rule.
std::vector<EdgeId> BoostKruskal(const Graph<int>& graph) {
  const auto copy = generators::ToBoost(generators::WithWeights(
      {graph.num_vertices(), EndsOf(graph)}, [&](std::size_t id) {
        return std::int64_t{graph.edge(id).weight} << 32 |
               static_cast<EdgeId>(id);
      }));
  std::vector<decltype(copy)::edge_descriptor> tree;
  boost::kruskal_minimum_spanning_tree(copy, std::back_inserter(tree));
  std::vector<EdgeId> ids;
  ids.reserve(tree.size());
  for (const auto& edge : tree) {
    ids.push_back(static_cast<EdgeId>(get(boost::edge_weight, copy, edge)));
  }
  std::sort(ids.begin(), ids.end());
  return ids;
}

Graph<int> RandomGraph(VertexId n, std::size_t m, std::uint32_t distinct,
                       std::uint64_t seed) {
  Random random(seed);
  return WithTies(generators::RandomGraph(n, m, random), distinct, random);
}

TEST(KktTest, AgreesWithBoostForManySeedsAndSettings) {
  const std::optional<double> rates[] = {std::nullopt, 0.5, 0.125, 0.99,
                                         1e-320};
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const auto graph = RandomGraph(50 + 5 * seed, 20 * seed,
                                   seed % 2 == 0 ? 3 : 1 << 20, seed);
    const int steps = 1 + static_cast<int>(seed % 3);
    EXPECT_EQ(KargerKleinTarjan(graph, {seed, rates[seed % 5], steps})->edges,
              BoostKruskal(graph))
        << "seed " << seed;
  }
}

std::vector<KktLevel> WorkOn(const Graph<int>& graph, KktOptions options) {
  std::vector<KktLevel> work;
  options.work = &work;
  EXPECT_TRUE(KargerKleinTarjan(graph, options).ok());
  return work;
}

TEST(KktTest, DrawsASeedUnlessOneIsGiven) {
  EXPECT_NE(KktOptions().seed, KktOptions().seed);
  EXPECT_EQ(KktOptions{7}.seed, 7U);
}

double WorkPerEdge(VertexId n, std::uint32_t distinct,
                   const KktOptions& options) {
  const auto graph = RandomGraph(n, std::size_t{8} * n, distinct, 1);
  std::uint64_t total = 0;
  for (const KktLevel& level : WorkOn(graph, options)) {
    total += level.vertices + level.edges + level.oracle_queries;
  }
  return static_cast<double>(total) / graph.num_edges();
}

TEST(KktTest, WorkPerEdgeStaysFlatAsTheGraphGrowsAHundredfold) {
  for (const KktOptions& options : {KktOptions{0}, KktOptions{0, 0.5, 2}}) {
    for (const std::uint32_t distinct : {1, 1 << 30}) {
      const double large = WorkPerEdge(100000, distinct, options);
      EXPECT_LE(large, 1.3 * WorkPerEdge(1000, distinct, options));
      EXPECT_LE(large, 3.5);
    }
  }
}

TEST(KktTest, SamplesAtItsRateAndKeepsFewLightEdges) {
  const auto graph = RandomGraph(20000, 200000, 1 << 30, 2);
  const std::vector<KktLevel> work = WorkOn(graph, {7, 0.25, 2});
  ASSERT_GE(work.size(), 3U);
  const KktLevel& top = work[0];
  EXPECT_EQ(top.calls, 1U);
  EXPECT_EQ(top.edges, graph.num_edges());
  EXPECT_EQ(work[1].calls, 2U);
  EXPECT_EQ(work[1].edges, top.sampled_edges + top.light_edges);
  const auto left = static_cast<double>(top.vertices - top.chosen_edges);
  EXPECT_LE(left, 20000 / 4);
  // The picks are loops by now, and a few other edges.
  EXPECT_NEAR(static_cast<double>(top.sampled_edges), (180000 + left) / 4,
              1500);
  // The sampling lemma: at most vertices / rate light edges are expected.
  EXPECT_NEAR(static_cast<double>(top.light_edges), 4 * left, 0.4 * left);
  EXPECT_GE(top.oracle_queries, top.light_edges);
}

TEST(KktTest, TheSeedFixesTheWork) {
  const auto graph = RandomGraph(2000, 20000, 1000, 3);
  const auto sampled = [&](std::uint64_t seed) {
    return WorkOn(graph, {seed})[0].sampled_edges;
  };
  EXPECT_EQ(sampled(1), sampled(1));
  EXPECT_NE(sampled(1), sampled(2));
}

TEST(KktTest, NeedsTheOracleInterfaceAlone) {
  const auto graph = RandomGraph(1500, 8000, 50, 4);
  const std::vector<EdgeId> expected = BruteForest(graph, Objective::kMaximum);
  int builds = 0;
  KktOptions options = {0};
  options.boruvka_steps = 1;
  options.oracle_factory = WalkingOracleFactory(builds);
  EXPECT_EQ(MaximumKargerKleinTarjan(graph, options)->edges, expected);
  EXPECT_GE(builds, 2);
  for (const OracleOptions& oracle : AllOracleOptions(2)) {
    options.oracle_factory = MakeOracleFactory(oracle).value();
    EXPECT_EQ(MaximumKargerKleinTarjan(graph, options)->edges, expected);
  }
}

TEST(KktTest, ReportsBadOptionsAndAFactorysError) {
  const auto graph = RandomGraph(500, 2000, 1000, 5);
  for (const double rate : {0.0, 1.0, -0.5, std::nan("")}) {
    EXPECT_TRUE(
        IsInvalid(KargerKleinTarjan(graph, {0, rate}), "sampling rate"));
  }
  EXPECT_TRUE(IsInvalid(KargerKleinTarjan(graph, {0, 0.5, 0}), "steps is 0"));
  const auto failing = [](const OrderedGraph&, const Parallelism&) {
    return absl::InvalidArgumentError("no oracle today");
  };
  EXPECT_TRUE(IsInvalid(KargerKleinTarjan(graph, {0, 0.5, 2, failing}),
                        "no oracle today"));
}

}  // namespace
}  // namespace mst::testing
