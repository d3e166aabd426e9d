// Runs under mpirun, on any number of ranks. Every rank makes the same graph,
// and keeps a part of it.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "gtest/gtest.h"
#include "mst/mpi/spread.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"
#include "tests/support/samples.h"

namespace mst::mpi {

namespace {

using generators::Shape;
using testing::IsInvalid;
using testing::Random;

int WorldRank() {
  int rank = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  return rank;
}

int WorldSize() {
  int size = 0;
  MPI_Comm_size(MPI_COMM_WORLD, &size);
  return size;
}

// This rank's part of `all`. If `is_skewed`, the last rank has nearly all.
template <typename T>
std::vector<T> OwnPart(const std::vector<T>& all, bool is_skewed = false) {
  const auto start = [&](int rank) {
    if (rank == WorldSize()) return all.end();
    return all.begin() + all.size() * rank / WorldSize() / (is_skewed ? 20 : 1);
  };
  return {start(WorldRank()), start(WorldRank() + 1)};
}

// Odd seeds scatter the vertices over all 64 bits.
template <typename W>
std::vector<WideEdge<W>> Widened(const Graph<W>& graph, std::uint32_t seed) {
  const std::uint64_t factor = seed % 2 == 0 ? 1 : 0x9E3779B97F4A7C15;
  std::vector<WideEdge<W>> edges;
  for (const auto& [u, v, weight] : graph.edges()) {
    edges.push_back({~(u * factor), ~(v * factor), weight});
  }
  return edges;
}

Shape ShapeFor(std::uint32_t seed, Random& random) {
  using generators::TreeKind;
  switch (seed % 7) {
    case 0:
      return generators::Grid(20);
    case 1:
      return generators::RandomGraph(40, 3000, random);
    case 2:
      return generators::Rmat(8, 1500, random);
    case 3:
      return generators::Shuffled(
          generators::Tree(TreeKind::kStar, 300, random), random);
    case 4:
      return generators::Shuffled(
          generators::Tree(TreeKind::kPath, 300, random), random);
    case 5:
      return generators::RandomGraph(500, 300 + 40 * seed, random);
    default:
      return generators::RandomGraph(5, seed / 7 * 2, random);
  }
}

SpreadOptions OptionsFor(std::uint32_t seed) {
  // A small limit splits the exchanges, as one of 2^31 bytes would.
  return {testing::kBothObjectives[seed / 2 % 2],
          {},
          seed % 5 == 0 ? 1000U : 1U << 30};
}

template <typename W>
void ExpectTheForestOfOneMemory(const Graph<W>& graph, std::uint32_t seed,
                                Traffic* traffic = nullptr) {
  SCOPED_TRACE(seed);
  const std::vector<WideEdge<W>> all = Widened(graph, seed);
  SpreadOptions options = OptionsFor(seed);
  options.traffic = traffic;
  const SpreadForest<W> found =
      SolveSpread<W>(MPI_COMM_WORLD, OwnPart(all, seed % 3 == 0), options)
          .value();
  const std::vector<EdgeId> expected =
      mst::OptimalSpanningForest({graph, options.objective}).edges;
  std::uint64_t count = found.edges.size();
  std::uint64_t end = 0;
  MPI_Scan(&count, &end, 1, MPI_UINT64_T, MPI_SUM, MPI_COMM_WORLD);
  ASSERT_EQ(found.counts.forest_edges, expected.size());
  for (std::size_t i = 0; i < count; ++i) {
    const auto [id, u, v, weight] = found.edges[i];
    ASSERT_EQ(id, expected[end - count + i]);
    ASSERT_TRUE(u == all[id].u && v == all[id].v && weight == all[id].weight);
  }
  std::set<std::uint64_t> names;
  for (const WideEdge<W>& edge : all) names.insert({edge.u, edge.v});
  EXPECT_EQ(found.counts.vertices, names.size());
  EXPECT_EQ(found.counts.edges, all.size());
}

TEST(SpreadTest, FindsTheForestOfOneMemory) {
  for (std::uint32_t seed = 0; seed < 28; ++seed) {
    Random random(seed);
    const Shape shape = ShapeFor(seed, random);
    ExpectTheForestOfOneMemory(
        testing::WithTies(shape, 1 + seed % 4 * seed * seed, random), seed);
  }
}

template <typename W>
void ExpectOrderOf(const std::vector<W>& weights) {
  Random random(1);
  const auto graph = generators::WithWeights(
      generators::RandomGraph(60, 120, random),
      [&](std::size_t) { return weights[random.Below(weights.size())]; });
  for (const std::uint32_t seed : {1, 2}) {
    ExpectTheForestOfOneMemory(graph, seed);
  }
}

TEST(SpreadTest, OrdersEveryTypeOfWeight) {
  ExpectOrderOf<float>({-HUGE_VALF, -2, -0.0F, 0, 1e-40F, 3, HUGE_VALF});
  ExpectOrderOf<double>({-HUGE_VAL, -2, -0.0, 0, 1e-310, 3, HUGE_VAL});
  ExpectOrderOf<std::int8_t>({-128, -1, 0, 127});
  ExpectOrderOf<std::uint64_t>({0, 1, ~0ULL - 1, ~0ULL});
}

// Each rank has about a spanning tree's edges, so on more than four ranks the
// best edges are solved first.
TEST(SpreadTest, TakesBoruvkaStepsWhereNoRankCanFilterAlone) {
  Random random(1);
  for (const std::uint32_t distinct : {1, 1000}) {
    Traffic traffic;
    ExpectTheForestOfOneMemory(
        testing::WithTies(
            generators::RandomGraph(500, 500 * WorldSize(), random), distinct,
            random),
        1, &traffic);
    EXPECT_EQ(traffic.boruvka_steps > 0, WorldSize() > 1);
  }
}

// An even part of all that is sent, as each rank receives what it answers.
TEST(SpreadTest, AHubBurdensNoRank) {
  constexpr VertexId kSize = 20000;
  std::vector<WideEdge<int>> star;
  for (VertexId i = 0; i < 2 * kSize; ++i) {
    star.push_back({0, 1 + i % kSize, static_cast<int>(i % 9)});
  }
  Traffic traffic;
  EXPECT_EQ(SolveSpread<int>(MPI_COMM_WORLD, OwnPart(star),
                             {{}, {}, 1 << 30, &traffic})
                ->counts.forest_edges,
            kSize);
  std::uint64_t total = 0;
  MPI_Allreduce(&traffic.bytes, &total, 1, MPI_UINT64_T, MPI_SUM,
                MPI_COMM_WORLD);
  EXPECT_LE(traffic.bytes, 1.2 * total / WorldSize());
}

TEST(SpreadTest, GivesTheWitnessOfOneMemory) {
  std::set<Violation::Kind> kinds;
  for (std::uint32_t seed = 0; seed < 42; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Shape shape = ShapeFor(seed, random);
    const Graph<int> graph = testing::WithTies(shape, 3 + seed, random);
    const OrderedGraph ordered(graph, OptionsFor(seed).objective);
    // Some of these are the forest for other weights.
    std::vector<EdgeId> forest =
        seed % 6 < 2
            ? MinimumSpanningForest(testing::WithTies(shape, 9, random)).edges
            : mst::OptimalSpanningForest(ordered).edges;
    if (seed % 6 % 2 == 1 && !forest.empty()) {
      forest.erase(forest.begin() + random.Below(forest.size()));
    }
    if (seed % 6 == 4 && !forest.empty()) {
      forest.push_back(random.Below(graph.num_edges()));
    }
    std::reverse(forest.begin(), forest.end());
    const std::optional<SpreadWitness<int>> witness =
        VerifySpread<int>(
            MPI_COMM_WORLD, OwnPart(Widened(graph, seed), seed % 4 == 0),
            OwnPart<StreamEdgeId>({forest.begin(), forest.end()}, seed % 5 < 2),
            OptionsFor(seed))
            .value();
    const Verdict expected = *VerifyOptimalSpanningForest(ordered, forest);
    ASSERT_EQ(!witness, expected.accepted());
    if (!witness) continue;
    kinds.insert(witness->kind);
    EXPECT_EQ((Violation{witness->kind, static_cast<EdgeId>(witness->edge.id),
                         witness->replaces
                             ? static_cast<EdgeId>(witness->replaces->id)
                             : kNoEdge}),
              expected.witness());
    EXPECT_EQ(witness->edge.weight, graph.edge(expected.witness().edge).weight);
  }
  EXPECT_EQ(kinds.size(), 4);
}

TEST(SpreadTest, FindsListedEdgesByTheirEndsAndWeights) {
  const std::vector<WideEdge<int>> all = {
      {1, 2, 5}, {7, 1, 4}, {2, 1, 3}, {1, 2, 3}};
  const std::vector<WideEdge<int>> listed = {
      {2, 1, 5}, {1, 7, 0}, {2, 7, 4}, {1, 2, 3}, {2, 1, 5}};
  const auto find = [&](MatchBy match_by) {
    return FindSpreadEdges<int>(MPI_COMM_WORLD, OwnPart(all), listed, match_by)
        .value();
  };
  using Ids = std::vector<StreamEdgeId>;
  EXPECT_EQ(find(MatchBy::kEnds), (Ids{2, 1, kNoSpreadEdge, 2, 2}));
  EXPECT_EQ(find(MatchBy::kEndsAndWeight),
            (Ids{0, kNoSpreadEdge, kNoSpreadEdge, 2, 0}));
}

TEST(SpreadTest, BadInputOnOneRankIsTheSameErrorOnAll) {
  const bool is_last = WorldRank() == WorldSize() - 1;
  const std::vector<WideEdge<double>> edges = {{0, 1, 1},
                                               {1, 2, is_last ? NAN : 2}};
  EXPECT_TRUE(
      IsInvalid(SolveSpread<double>(MPI_COMM_WORLD, edges), "edge 1 is NaN"));
  EXPECT_TRUE(IsInvalid(
      VerifySpread<double>(MPI_COMM_WORLD, {edges[0]}, {is_last ? 99U : 0U}),
      "has edge 99"));
  EXPECT_TRUE(
      IsInvalid(SolveSpread<double>(MPI_COMM_NULL, edges), "MPI_COMM_NULL"));
  if (WorldSize() == 1) return;
  EXPECT_TRUE(IsInvalid(is_last
                            ? SolveSpread<int>(MPI_COMM_WORLD, {}).status()
                            : SolveSpread<float>(MPI_COMM_WORLD, {}).status(),
                        "the weights' type"));
}

}  // namespace

}  // namespace mst::mpi
