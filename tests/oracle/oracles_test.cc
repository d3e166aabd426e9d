// Every kind of oracle gives the answers of brute force.

#include "mst/oracle/oracles.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "gtest/gtest.h"
#include "mst/oracle/internal/tuned/default_oracle.h"
#include "mst/oracle/vertex_oracle.h"
#include "tests/support/brute_force.h"
#include "tests/support/oracle_kinds.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

// From about `sources` vertices to all, singly and in a batch.
void ExpectAnswers(const PathOracle& oracle, const WalkingOracle& walker,
                   VertexId num_vertices, VertexId sources) {
  for (VertexId u = 0; u < num_vertices; u += num_vertices / sources + 1) {
    std::vector<PathAnswer> expected = walker.From(u);
    expected.push_back(PathAnswer::NoSuchVertex());
    std::vector<VertexPair> pairs;
    for (VertexId v = 0; v <= num_vertices; ++v) {
      ASSERT_EQ(oracle.Query(v, u), expected[v]) << v << " to " << u;
      pairs.push_back({u, v});
    }
    std::vector<PathAnswer> answers(pairs.size());
    oracle.QueryBatch(pairs, absl::MakeSpan(answers));
    ASSERT_EQ(answers, expected) << "from " << u;
  }
}

template <typename W>
void ExpectCorrect(const Graph<W>& forest, const OracleOptions& options,
                   VertexId sources) {
  ExpectAnswers(*BuildPathMinOracle(forest, options).value(),
                {forest, Objective::kMaximum}, forest.num_vertices(), sources);
  ExpectAnswers(*BuildPathMaxOracle(forest, options).value(),
                {forest, Objective::kMinimum}, forest.num_vertices(), sources);
}

class EveryOracleTest : public ::testing::TestWithParam<OracleOptions> {
  ::testing::ScopedTrace trace_{__FILE__, __LINE__, Describe(GetParam())};
};

INSTANTIATE_TEST_SUITE_P(, EveryOracleTest,
                         ::testing::ValuesIn(AllOracleOptions(2)));

TEST_P(EveryOracleTest, IsRightOnEveryTreeUpToSixVertices) {
  Random random(1);
  for (VertexId n = 0; n <= 6; ++n) {
    for (const Shape& shape : AllLabelledTrees(n)) {
      ExpectCorrect(WithTies(shape, 3, random), GetParam(), 7);
    }
  }
}

TEST_P(EveryOracleTest, IsRightOnEveryShapeAndWeightType) {
  for (const TreeKind kind : generators::kAllTreeKinds) {
    SCOPED_TRACE(generators::Name(kind));
    Random random(2);
    std::uint64_t comparisons = 0;
    const Shape shape = ShuffledTree(kind, 600, random);
    ExpectCorrect(WithTies(shape, 3, random), GetParam(), 5);
    ExpectCorrect(generators::WithUniformWeights<double>(shape, random),
                  GetParam(), 5);
    ExpectCorrect(WithCountedWeights(shape, 50, random, comparisons),
                  GetParam(), 5);
  }
}

TEST_P(EveryOracleTest, TellsCloseWeightsApartBesideFarOnes) {
  Random random(9);
  ExpectCorrect(
      generators::WithWeights(ShuffledTree(TreeKind::kDeep, 400, random),
                              [&](std::size_t) {
                                return (std::int64_t{random.Below(3)} << 60) +
                                       random.Below(50);
                              }),
      GetParam(), 4);
}

TEST_P(EveryOracleTest, RejectsADenseGraph) {
  Random random(10);
  Shape shape = generators::CompleteGraph(40);
  shape.num_vertices = 2000;
  EXPECT_TRUE(
      IsInvalid(BuildPathMaxOracle(WithTies(shape, 99, random), GetParam()),
                "closes a cycle"));
}

TEST_P(EveryOracleTest, ExtremeWeightsAreNoMarkers) {
  using Limits = std::numeric_limits<std::int64_t>;
  ExpectCorrect(MakeGraph<std::int64_t>(6, {{0, 1, Limits::max()},
                                            {1, 2, Limits::min()},
                                            {2, 3, Limits::max()},
                                            {3, 4, Limits::min()}}),
                GetParam(), 7);
  ExpectCorrect(MakeGraph<std::uint32_t>(4, {{0, 1, 0}, {1, 2, ~0U}}),
                GetParam(), 7);
}

TEST_P(EveryOracleTest, AnswersWithTheGraphsIdsAndOutlivesIt) {
  std::optional<Graph<std::string>> graph = MakeGraph<std::string>(
      5, {{0, 2, "z"}, {0, 1, "b"}, {3, 3, "a"}, {1, 2, "b"}, {2, 3, "a"}});
  const std::vector<EdgeId> forest = {4, 1, 3};
  const auto heaviest = BuildPathMaxOracle(*graph, forest, GetParam()).value();
  const auto lightest = BuildPathMinOracle(*graph, forest, GetParam()).value();
  graph.reset();
  EXPECT_EQ(heaviest->Query(0, 3).edge(), 3U);
  EXPECT_EQ(lightest->Query(0, 3).edge(), 4U);
  EXPECT_EQ(heaviest->Query(0, 4), PathAnswer::Disconnected());
  EXPECT_EQ(heaviest->Query(4, 4), PathAnswer::SameVertex());
  EXPECT_EQ(heaviest->Query(kNoVertex, kNoVertex), PathAnswer::NoSuchVertex());
}

TEST_P(EveryOracleTest, NamesAnEdgeOfACycleOfAnyLength) {
  Random random(3);
  for (const VertexId length : {1U, 2U, 3U, 100U, 20000U}) {
    Shape shape = generators::Tree(TreeKind::kPath, length + 2, random);
    shape.edges.push_back({0, length - 1});
    EXPECT_TRUE(IsInvalid(
        BuildPathMaxOracle(WithTies(shape, 1000, random), GetParam()),
        absl::StrCat("edge ", length + 1, ", between 0 and ", length - 1)));
  }
}

TEST_P(EveryOracleTest, RejectsIdsThatAreNoForest) {
  const auto graph = MakeGraph<int>(3, {{0, 2, 1}, {0, 1, 1}, {1, 0, 1}});
  const auto build = [&](const std::vector<EdgeId>& ids) {
    return BuildPathMinOracle(graph, ids, GetParam());
  };
  EXPECT_TRUE(IsInvalid(build({2, 1}), "edge 2, between 1 and 0"));
  EXPECT_TRUE(IsInvalid(build({1, 0, 1}), "edge 1 is listed twice"));
  EXPECT_TRUE(IsInvalid(build({3}), "names edge 3"));
}

// The worst vertex on the way to each ancestor, by walking up.
TEST_P(EveryOracleTest, FindsTheWorstVertexOfANodeWeightedTree) {
  constexpr VertexId kSize = 60;
  Random random(4);
  const Shape tree = generators::Tree(TreeKind::kForest, kSize, random);
  std::vector<VertexId> parents(kSize, kNoVertex);
  for (const VertexPair& edge : tree.edges) parents[edge.u] = edge.v;
  std::vector<std::string> weights(kSize);
  for (std::string& weight : weights) weight = std::to_string(random.Below(4));
  const std::vector<VertexPair> edges(tree.edges.rbegin(), tree.edges.rend());
  const auto lightest = BuildVertexPathMinOracle(weights, edges, GetParam());
  const auto heaviest = BuildVertexPathMaxOracle(weights, edges, GetParam());

  for (VertexId pair = 0; pair < kSize * kSize; ++pair) {
    const VertexId u = pair / kSize;
    const VertexId v = pair % kSize;
    std::vector<VertexId> path = {u, v};
    VertexId a = u;
    for (VertexId b = v; a != b && a != kNoVertex; path.push_back(a)) {
      if (a < b) std::swap(a, b);
      a = parents[a];
    }
    std::optional<VertexId> least;
    std::optional<VertexId> most;
    if (a != kNoVertex) {
      std::sort(path.rbegin(), path.rend());
      const auto lighter = [&](VertexId x, VertexId y) {
        return weights[x] < weights[y];
      };
      least = *std::min_element(path.begin(), path.end(), lighter);
      most = *std::max_element(path.begin(), path.end(), lighter);
    }
    ASSERT_EQ(lightest.value().Query(u, v), least) << u << " " << v;
    ASSERT_EQ(heaviest.value().Query(u, v), most) << u << " " << v;
  }
  EXPECT_EQ(lightest->Query(kSize, kSize), std::nullopt);
}

TEST(VertexOracleTest, NamesWhatIsWrong) {
  const std::vector<float> weights = {3, 2, 1};
  EXPECT_TRUE(IsInvalid(BuildVertexPathMinOracle(weights, {{0, 3}}),
                        "edge 0 joins 0 and 3"));
  EXPECT_TRUE(
      IsInvalid(BuildVertexPathMinOracle(weights, {{1, 2}, {2, 1}, {0, 1}}),
                "edge 1, between 2 and 1"));
  const std::vector<float> nan = {1, std::numeric_limits<float>::quiet_NaN()};
  EXPECT_TRUE(IsInvalid(BuildVertexPathMinOracle(nan, {}), "vertex 1 is NaN"));
}

TEST(OracleOptionsTest, AnUnsupportedKIsAnError) {
  const auto tree = MakeGraph<int>(2, {{0, 1, 1}});
  for (const OracleKind kind :
       {OracleKind::kKomlos, OracleKind::kLongPath, OracleKind::kBitmask}) {
    EXPECT_TRUE(IsInvalid(BuildPathMinOracle(tree, {kind, 0}), "needs k >= 1"));
    EXPECT_TRUE(IsInvalid(MakeOracleFactory({kind, 0}), "needs k >= 1"));
  }
  EXPECT_TRUE(IsInvalid(BuildPathMinOracle(tree, {OracleKind::kLayered, -1}),
                        "k is -1"));
  const int huge = std::numeric_limits<int>::max();
  ExpectCorrect(tree, {OracleKind::kBitmask, huge}, 3);
}

TEST(OracleOptionsTest, ATableThatIsTooLargeIsAnError) {
  Random random(5);
  const auto tree =
      WithTies(ShuffledTree(TreeKind::kDeep, 2000, random), 99, random);
  for (OracleOptions options : AllOracleOptions(1)) {
    if (!HasStages(options.kind)) continue;
    options.max_table_bytes = 100;
    EXPECT_TRUE(Fails(BuildPathMinOracle(tree, options).status(),
                      absl::StatusCode::kResourceExhausted, "is too large"))
        << Describe(options);
  }
}

TEST(OracleOptionsTest, ATableDropsItsHintsToStayWithinTheLimit) {
  constexpr VertexId kSize = 1 << 12;
  Random random(5);
  const auto path = generators::WithWeights(
      generators::Tree(TreeKind::kPath, kSize, random), RulerWeight);
  const OracleOptions limited = {OracleKind::kLayered, 1, 4,
                                 std::size_t{16} * kSize};
  EXPECT_EQ(BuildPathMaxOracle(path, limited).value()->MemoryBytes() +
                limited.max_table_bytes,
            BuildPathMaxOracle(path, {OracleKind::kLayered, 1})
                .value()
                ->MemoryBytes());
  ExpectCorrect(path, limited, 3);
}

TEST(PathOracleTest, ABatchStopsAtTheShorterSpan) {
  const auto oracle =
      BuildPathMinOracle(MakeGraph<int>(2, {{0, 1, 1}})).value();
  std::vector<PathAnswer> answers(1);
  EXPECT_EQ(oracle->QueryBatch({{0, 1}, {1, 1}}, absl::MakeSpan(answers)), 1U);
  EXPECT_EQ(answers[0].edge(), 0U);
}

TEST(DefaultOracleTest, IsRightWhereTheTopIsLarge) {
  for (const TreeKind kind : generators::kAllTreeKinds) {
    SCOPED_TRACE(generators::Name(kind));
    Random random(6);
    const Shape shape = ShuffledTree(kind, 20000, random);
    ExpectCorrect(WithTies(shape, 1 << 20, random), {}, 3);
  }
}

TEST(DefaultOracleTest, IsRightWhereOneNodeOfTheTopIsAGiant) {
  Random random(11);
  Shape shape = generators::Tree(TreeKind::kForest, 6000, random);
  for (VertexPair& edge : shape.edges) {
    if (edge.u % 3 > 0) edge.v = edge.u < 4000 ? 0 : edge.v;
  }
  ExpectCorrect(WithTies(shape, 500, random), {}, 9);
}

TEST(DefaultOracleTest, IsRightWhenSiblingNumbersOverflowAnAddress) {
  for (const TreeKind kind : generators::kAllTreeKinds) {
    for (const int address_bits : {0, 5}) {
      Random random(7);
      const auto forest =
          WithTies(ShuffledTree(kind, 3000, random), 500, random);
      const auto oracle = internal::BuildDefaultOracle(
          {forest, Objective::kMinimum}, {}, {}, address_bits);
      ExpectAnswers(*oracle.value(), {forest, Objective::kMinimum}, 3000, 10);
    }
  }
}

TEST(DefaultOracleTest, KeepsAtMost48BytesAVertexWhenLevelsOnlyHalve) {
  constexpr VertexId kSize = 1 << 16;
  Random random(8);
  const auto path = generators::WithWeights(
      generators::Tree(TreeKind::kPath, kSize, random), RulerWeight);
  const auto oracle = BuildPathMaxOracle(path).value();
  EXPECT_GT(oracle->MemoryBytes(), 45U * kSize);
  EXPECT_LE(oracle->MemoryBytes(), 48U * kSize);
  ExpectAnswers(*oracle, {path, Objective::kMinimum}, kSize, 2);
}

}  // namespace
}  // namespace mst::testing
