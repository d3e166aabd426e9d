#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/numeric/int128.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/arborescence.h"
#include "mst/graph/total_weight.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

using ::testing::ElementsAre;

// Lower is better: the roots, the infinities, and the sum of the rest.
using Score = std::tuple<std::size_t, int, absl::int128>;

template <typename W>
Score ScoreOf(const Graph<W>& graph, const std::vector<EdgeId>& arcs,
              int sign) {
  Score score = {graph.num_vertices() - arcs.size(), 0, 0};
  for (const EdgeId id : arcs) {
    const W weight = graph.edge(id).weight;
    if (std::isinf(static_cast<double>(weight))) {
      std::get<1>(score) += weight > 0 ? sign : -sign;
    } else {
      std::get<2>(score) += sign * static_cast<absl::int128>(weight);
    }
  }
  return score;
}

// Whether no vertex has two of the arcs, and each arc leads back to a root.
template <typename W>
bool IsArborescence(const Graph<W>& graph, const std::vector<EdgeId>& arcs,
                    std::optional<VertexId> root) {
  std::vector<VertexId> parents(graph.num_vertices(), kNoVertex);
  for (const EdgeId id : arcs) {
    const Edge<W>& arc = graph.edge(id);
    if (std::exchange(parents[arc.v], arc.u) != kNoVertex) return false;
  }
  return std::all_of(arcs.begin(), arcs.end(), [&](EdgeId id) {
    VertexId v = graph.edge(id).v;
    for (std::size_t i = 0; i <= arcs.size() && parents[v] != kNoVertex; ++i) {
      v = parents[v];
    }
    return parents[v] == kNoVertex && root.value_or(v) == v;
  });
}

template <typename W>
void ExpectBestOfAllSubsets(const Graph<W>& graph, std::optional<VertexId> root,
                            Objective objective) {
  const int sign = objective == Objective::kMinimum ? 1 : -1;
  Score best = ScoreOf(graph, {}, sign);
  std::vector<EdgeId> arcs;
  const std::function<void(EdgeId)> extend = [&](EdgeId first) {
    if (IsArborescence(graph, arcs, root)) {
      best = std::min(best, ScoreOf(graph, arcs, sign));
    }
    for (EdgeId id = first; id < graph.num_edges(); ++id) {
      arcs.push_back(id);
      if (IsArborescence(graph, arcs, std::nullopt)) extend(id + 1);
      arcs.pop_back();
    }
  };
  extend(0);
  const Arborescence found = *OptimalArborescence({graph, objective}, root);
  ASSERT_TRUE(IsArborescence(graph, found.edges, root));
  EXPECT_TRUE(ScoreOf(graph, found.edges, sign) == best);
  EXPECT_TRUE(std::is_sorted(found.edges.begin(), found.edges.end()));
  EXPECT_EQ(found.roots.size() + found.unreached.size(), std::get<0>(best));
  EXPECT_TRUE(root ? found.roots == std::vector{*root}
                   : found.unreached.empty());
}

template <typename W>
void ExpectOptimalOnSmallGraphs(const std::vector<W>& weights) {
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const VertexId size = 1 + random.Below(7);
    const auto graph = generators::WithWeights(
        generators::RandomGraph(size, random.Below(14), random),
        [&](std::size_t) { return weights[random.Below(weights.size())]; });
    ExpectBestOfAllSubsets(graph, random.Below(size),
                           kBothObjectives[seed % 2]);
    ExpectBestOfAllSubsets(graph, std::nullopt, kBothObjectives[seed % 2]);
  }
}

TEST(ArborescenceTest, IsTheBestOfAllSubsets) {
  ExpectOptimalOnSmallGraphs<int>({-3, 0, 0, 1, 2, 5, 9});
  ExpectOptimalOnSmallGraphs<float>({-7, -0.0F, 0, 1, 4, 6});
}

TEST(ArborescenceTest, IsExactAtTheEndsOfTheIntegers) {
  constexpr auto kMost = std::numeric_limits<std::int64_t>::max();
  ExpectOptimalOnSmallGraphs<std::int64_t>(
      {~kMost, -kMost, 0, 1, kMost - 1, kMost});
  ExpectOptimalOnSmallGraphs<std::uint64_t>({0, 1, ~0ULL - 1, ~0ULL});
  ExpectOptimalOnSmallGraphs<std::int8_t>({-128, -1, 0, 127});
}

TEST(ArborescenceTest, CountsInfinitiesBeforeAllElse) {
  ExpectOptimalOnSmallGraphs<double>({-HUGE_VAL, -5, 0, 2, 3, HUGE_VAL});
  const auto huge = MakeGraph<double>(
      3,
      {{1, 2, -1.7e308}, {2, 1, -1.7e308}, {0, 1, 1.7e308}, {0, 2, 1.6e308}});
  EXPECT_THAT(MinimumArborescence(huge, 0)->edges, ElementsAre(1, 3));
}

TEST(ArborescenceTest, IsExactForRealsOfAnyScales) {
  ExpectOptimalOnSmallGraphs<double>({-1e30, -3e19, 1, 2, 900, 0x1p53, 1e30});
  for (const double lure : {-1e30, -1e308, -HUGE_VAL}) {
    for (const int scales : {0, 9, 50, 300}) {
      std::vector<Edge<double>> arcs = {{0, 1, 1e-323},
                                        {0, 1, 5e-324},
                                        {1, 2, 0.1},
                                        {2, 1, lure},
                                        {3, 1, lure}};
      for (int i = -scales; i < scales; ++i) {
        arcs.push_back({3, 3, std::pow(10, i)});
      }
      EXPECT_THAT(MinimumArborescence(MakeGraph(4, arcs), 0)->edges,
                  ElementsAre(1, 2));
    }
  }
  // Many small weights outweigh a large one, however few places lie between.
  std::vector<Edge<float>> ring = {{0, 1, 1024}, {0, 1500, 0}};
  for (VertexId v = 1; v < 1500; ++v) {
    ring.insert(ring.end(), {{v, v + 1, 0}, {v + 1, v, 1}});
  }
  EXPECT_EQ(MinimumArborescence(MakeGraph(1501, ring), 0)->edges[0], 0);
}

// Chu and Liu's own method, by rounds. Every vertex must be reachable from 0.
std::int64_t TotalByRounds(VertexId size, std::vector<Edge<int>> arcs) {
  for (std::int64_t total = 0;;) {
    std::vector<Edge<int>> best(size, {0, 0, 1 << 30});
    for (const Edge<int>& arc : arcs) {
      if (arc.u != arc.v && arc.weight < best[arc.v].weight) best[arc.v] = arc;
    }
    best[0] = {0, 0, 0};
    std::vector<VertexId> labels(size, kNoVertex);
    std::vector<VertexId> seen_from(size, kNoVertex);
    VertexId count = 0;
    for (VertexId start = 0; start < size; ++start) {
      total += best[start].weight;
      VertexId v = start;
      for (; seen_from[v] == kNoVertex; v = best[v].u) seen_from[v] = start;
      if (seen_from[v] != start) continue;
      for (; labels[v] == kNoVertex; v = best[v].u) labels[v] = count;
      ++count;
    }
    if (count == 1) return total;
    for (VertexId& label : labels) label = label == kNoVertex ? count++ : label;
    for (Edge<int>& arc : arcs) {
      arc = {labels[arc.u], labels[arc.v], arc.weight - best[arc.v].weight};
    }
    size = count;
  }
}

TEST(ArborescenceTest, AgreesWithContractionByRoundsOnLargerGraphs) {
  for (std::uint32_t seed = 0; seed < 16; ++seed) {
    Random random(seed);
    Shape shape = seed % 2 == 0 ? generators::Grid(12)
                                : generators::RandomGraph(
                                      100, 150 * seed * seed / 9, random);
    for (std::size_t i = shape.edges.size(); i-- > 0;) {
      shape.edges.push_back({shape.edges[i].v, shape.edges[i].u});
    }
    const std::size_t cheap = shape.edges.size();
    for (VertexId v = 1; v < shape.num_vertices; ++v) {
      shape.edges.push_back({0, v});
    }
    const auto graph = generators::WithWeights(shape, [&](std::size_t i) {
      return static_cast<int>(random.Below(1 + seed * seed * seed) +
                              (i >= cheap) * 5000);
    });
    const std::vector<EdgeId> arcs = MinimumArborescence(graph, 0)->edges;
    ASSERT_TRUE(IsArborescence(graph, arcs, 0));
    EXPECT_EQ(TotalWeight(graph, arcs),
              TotalByRounds(shape.num_vertices,
                            {graph.edges().begin(), graph.edges().end()}))
        << seed;
  }
}

// Only the best arcs into each vertex are listed at first. Between two clusters
// the others are needed too.
TEST(ArborescenceTest, AgreesWithContractionByRoundsOnDenseGraphs) {
  for (std::uint32_t seed = 0; seed < 12; ++seed) {
    Random random(seed);
    const Shape shape = generators::RandomGraph(12, 4000, random);
    const auto graph = generators::WithWeights(shape, [&](std::size_t i) {
      const bool is_far =
          seed % 2 == 1 && shape.edges[i].u % 3 != shape.edges[i].v % 3;
      return static_cast<int>(random.Below(1 + seed * seed * 9) +
                              is_far * 2000);
    });
    std::vector<std::int64_t> totals;
    for (VertexId root = 0; root < 12; ++root) {
      std::vector<Edge<int>> turned;
      for (const auto& [u, v, weight] : graph.edges()) {
        turned.push_back({(u + 12 - root) % 12, (v + 12 - root) % 12, weight});
      }
      totals.push_back(TotalByRounds(12, turned));
    }
    const std::vector<EdgeId> arcs = MinimumArborescence(graph, 0)->edges;
    ASSERT_TRUE(IsArborescence(graph, arcs, 0));
    EXPECT_EQ(TotalWeight(graph, arcs), totals[0]) << seed;
    EXPECT_EQ(TotalWeight(graph, MinimumArborescence(graph).edges),
              *std::min_element(totals.begin(), totals.end()))
        << seed;
  }
}

// Each cluster has more arcs from the others than a meld of heaps would move.
TEST(ArborescenceTest, AgreesWithContractionByRoundsWhereLargeHeapsMeld) {
  constexpr VertexId kSize = 300;
  Random random(1);
  Shape shape = generators::RandomGraph(kSize, 76000, random);
  for (VertexId v = 0; v < kSize; ++v) shape.edges.push_back({0, v});
  const auto graph = generators::WithWeights(shape, [&](std::size_t i) {
    const auto [u, v] = shape.edges[i];
    const int distance = u == 0 ? 9000 : (u % 3 != v % 3) * 1000;
    return distance + static_cast<int>(random.Below(50));
  });
  EXPECT_EQ(TotalWeight(graph, MinimumArborescence(graph, 0)->edges),
            TotalByRounds(kSize, {graph.edges().begin(), graph.edges().end()}));
}

TEST(ArborescenceTest, TakesCyclesNestedAsDeepAsTheGraphIsLarge) {
  constexpr VertexId kSize = 100000;
  std::vector<Edge<int>> arcs;
  for (VertexId v = 1; v + 1 < kSize; ++v) {
    arcs.push_back({v, v + 1, 0});
    arcs.push_back({v + 1, v, 1});
  }
  arcs.push_back({0, kSize - 1, 7});
  const Graph<int> graph = MakeGraph(kSize, arcs);
  EXPECT_EQ(TotalWeight(graph, MinimumArborescence(graph, 0)->edges),
            7 + kSize - 2);
  EXPECT_THAT(MaximumArborescence(graph, 5)->unreached, ElementsAre(0));
  EXPECT_THAT(MaximumArborescence(graph).roots, ElementsAre(0));
}

TEST(ArborescenceTest, SaysWhatItCannotTake) {
  EXPECT_TRUE(IsInvalid(MinimumArborescence(MakeGraph<int>(2, {}), 2),
                        "the root is 2"));
  EXPECT_TRUE(IsInvalid(
      OptimalArborescence({MakeGraph<std::string>(2, {}), Objective::kMinimum}),
      "built-in numbers"));
  EXPECT_TRUE(MinimumArborescence(MakeGraph<double>(0, {})).roots.empty());
}

}  // namespace
}  // namespace mst::testing
