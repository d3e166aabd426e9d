// Bottleneck paths and clusters, beside Floyd-Warshall.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "gtest/gtest.h"
#include "mst/bottleneck.h"
#include "mst/clustering.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

constexpr VertexId kSize = 14;
constexpr int kApart = 1000;

using Distances = std::array<std::array<int, kSize>, kSize>;

Distances MinimaxDistances(const Graph<int>& graph) {
  Distances d;
  for (auto& row : d) row.fill(kApart);
  for (const Edge<int>& e : graph.edges()) {
    d[e.u][e.v] = d[e.v][e.u] = std::min(d[e.u][e.v], e.weight);
  }
  for (VertexId k = 0; k < kSize; ++k) {
    d[k][k] = -kApart;
    for (VertexId i = 0; i < kSize * kSize; ++i) {
      int& direct = d[i / kSize][i % kSize];
      direct = std::min(direct, std::max(d[i / kSize][k], d[k][i % kSize]));
    }
  }
  return d;
}

// A graph, its minimax distances, and the graph with negated weights.
struct Case {
  explicit Case(std::uint64_t seed)
      : random(seed),
        shape(generators::RandomGraph(kSize, seed, random)),
        graph(WithTies(shape, 6, random)),
        negated(generators::WithWeights(
            shape, [this](std::size_t id) { return -graph.edge(id).weight; })),
        distances(MinimaxDistances(graph)) {}

  Random random;
  Shape shape;
  Graph<int> graph;
  Graph<int> negated;
  Distances distances;
};

void ExpectBestPath(const BottleneckOracle& oracle, const Case& one, VertexId u,
                    VertexId v) {
  const PathAnswer answer = oracle.Query(u, v);
  const std::vector<EdgeId> path = oracle.Path(u, v);
  ASSERT_EQ(answer.connected(), one.distances[u][v] != kApart);
  ASSERT_EQ(answer.has_edge(), !path.empty());
  if (path.empty()) return;
  EXPECT_EQ(one.graph.edge(answer.edge()).weight, one.distances[u][v]);
  EXPECT_EQ(std::count(path.begin(), path.end(), answer.edge()), 1);
  VertexId at = u;
  for (const EdgeId id : path) {
    const Edge<int>& edge = one.graph.edge(id);
    ASSERT_TRUE(edge.u == at || edge.v == at);
    EXPECT_LE(edge.weight, one.distances[u][v]);
    at ^= edge.u ^ edge.v;
  }
  EXPECT_EQ(at, v);
}

TEST(BottleneckTest, FindsTheBestPathBetweenAllPairs) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const Case one(seed);
    for (const BottleneckOracle& oracle :
         {BuildMinimaxOracle(one.graph), BuildWidestPathOracle(one.negated)}) {
      for (VertexId i = 0; i < kSize * kSize; ++i) {
        ExpectBestPath(oracle, one, i / kSize, i % kSize);
      }
      EXPECT_TRUE(oracle.Path(0, kSize).empty());
    }
  }
}

TEST(BottleneckTest, TellsWidestFromMinimax) {
  const auto graph =
      MakeGraph<int>(5, {{0, 1, 6}, {1, 2, 8}, {0, 2, 3}, {2, 3, 5}});
  std::vector<PathAnswer> widest(3);
  BuildWidestPathOracle(graph).QueryBatch({{0, 2}, {0, 3}, {0, 4}},
                                          absl::MakeSpan(widest));
  EXPECT_EQ(widest, (std::vector{PathAnswer::OfEdge(0), PathAnswer::OfEdge(3),
                                 PathAnswer::Disconnected()}));
  EXPECT_EQ(BuildMinimaxOracle(graph).Query(0, 2).edge(), 2U);
}

TEST(ClusteringTest, AThresholdJoinsTheVerticesWithinIt) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const Case one(seed);
    for (int threshold = -1; threshold < 6; ++threshold) {
      const FlatClusters clusters =
          SingleLinkage(one.graph).CutByThreshold(one.graph, threshold).value();
      for (VertexId i = 0; i < kSize * kSize; ++i) {
        EXPECT_EQ(
            clusters.of_vertex[i / kSize] == clusters.of_vertex[i % kSize],
            one.distances[i / kSize][i % kSize] <= threshold);
      }
      const Dendrogram twin = MaximumSingleLinkage(one.negated);
      EXPECT_EQ(twin.CutByThreshold(one.negated, -threshold)->of_vertex,
                clusters.of_vertex);
      EXPECT_EQ(twin.CutByCount(clusters.count)->of_vertex, clusters.of_vertex);
    }
  }
}

class TwoComponentsTest : public ::testing::Test {
 protected:
  const Graph<double> graph_ =
      MakeGraph<double>(5, {{3, 4, 2}, {0, 2, 2}, {1, 4, 0.5}, {1, 3, 9}});
  const Dendrogram dendrogram_ = SingleLinkage(graph_);
};

TEST_F(TwoComponentsTest, TheLinkageMatrixJoinsThemAtInfinity) {
  const double infinity = std::numeric_limits<double>::infinity();
  EXPECT_EQ(dendrogram_.merges().size(), 3U);
  EXPECT_EQ(
      dendrogram_.LinkageMatrix(graph_),
      (std::vector<std::array<double, 4>>{
          {1, 4, 0.5, 2}, {3, 5, 2, 3}, {0, 2, 2, 2}, {6, 7, infinity, 5}}));
}

TEST_F(TwoComponentsTest, ACountIsMetExactlyOrRefused) {
  EXPECT_EQ(dendrogram_.CutByCount(3)->of_vertex,
            (std::vector<VertexId>{0, 1, 2, 1, 1}));
  EXPECT_EQ(dendrogram_.CutByCount(5)->count, 5U);
  EXPECT_TRUE(IsInvalid(dendrogram_.CutByCount(1), "with 2 components"));
  EXPECT_TRUE(IsInvalid(dendrogram_.CutByCount(6), "5 vertices"));
  EXPECT_TRUE(
      IsInvalid(dendrogram_.CutByThreshold(graph_, std::nan("")), "NaN"));
}

}  // namespace
}  // namespace mst::testing
