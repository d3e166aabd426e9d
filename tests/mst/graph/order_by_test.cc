#include "mst/graph/order_by.h"

#include <chrono>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "gtest/gtest.h"
#include "mst/clustering.h"
#include "mst/oracle/vertex_oracle.h"
#include "mst/streaming.h"
#include "mst/verify/streaming_verifier.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"
#include "tests/support/solvers.h"

namespace mst::testing {
namespace {

struct Road {
  std::string name;
  float length;
};

std::vector<Edge<Road>> Roads() {
  Random random(1);
  std::vector<Edge<Road>> roads;
  for (const auto [u, v] : generators::RandomGraph(200, 900, random).edges) {
    roads.push_back({u, v, {"road", static_cast<float>(random.Below(40)) - 9}});
  }
  return roads;
}

TEST(OrderByTest, GivesTheForestOfTheComparatorWithoutCallingIt) {
  int calls = 0;
  const OrderBy by_length([&calls](const Road& road) {
    ++calls;
    return road.length;
  });
  const auto graph =
      Graph<Road, decltype(by_length)>::Create(200, Roads(), by_length).value();
  EXPECT_EQ(calls, 900);
  for (const Objective objective : kBothObjectives) {
    const std::vector<EdgeId> expected = BruteForest(graph, objective);
    calls = 0;
    ExpectAllSolversFind(expected, {graph, objective});
    EXPECT_EQ(calls, 0);
  }
}

TEST(OrderByTest, TakesAMemberFunctionAndItsNumbersOutliveTheGraph) {
  using Time = std::chrono::milliseconds;
  const OrderBy by_count(&Time::count);
  std::optional graph =
      Graph<Time, decltype(by_count)>::Create(
          3, {{0, 1, Time(7)}, {1, 2, Time(-2)}, {0, 2, Time(3)}}, by_count)
          .value();
  const OrderedGraph ordered(*graph, Objective::kMinimum);
  graph.reset();
  EXPECT_EQ(OptimalSpanningForest(ordered).edges, (std::vector<EdgeId>{1, 2}));
}

TEST(OrderByTest, ServesAStream) {
  const OrderBy by_length(&Road::length);
  using ByLength = std::remove_const_t<decltype(by_length)>;
  const auto graph =
      Graph<Road, ByLength>::Create(200, Roads(), by_length).value();
  auto builder =
      StreamingForestBuilder<Road, ByLength>::Create(200, {}, by_length)
          .value();
  ASSERT_TRUE(builder.Add(graph.edges()).ok());
  std::vector<EdgeId> ids;
  for (const auto& edge : builder.Forest()) {
    ids.push_back(static_cast<EdgeId>(edge.id));
  }
  EXPECT_EQ(ids, BruteForest(graph));
}

TEST(OrderByTest, NamesTheEdgeWhoseNumberIsNaN) {
  const OrderBy by_length(&Road::length);
  std::vector<Edge<Road>> roads = Roads();
  roads[5].weight.length = NAN;
  EXPECT_TRUE(IsInvalid(
      GraphView<Road, decltype(by_length)>::Create(200, roads, by_length),
      "edge 5"));
}

TEST(OrderByTest, ANumberThatIsNaNIsAnErrorWhereverAWeightIsTaken) {
  const OrderBy by_length(&Road::length);
  using ByLength = std::remove_const_t<decltype(by_length)>;
  const Road fine = {"fine", 1};
  const Road bad = {"bad", NAN};
  const std::vector<Edge<Road>> batch = {{0, 1, fine}, {1, 2, bad}};
  const std::vector<NumberedEdge<Road>> numbered = {{7, 1, 2, bad}};

  auto builder =
      StreamingForestBuilder<Road, ByLength>::Create(3, {}, by_length).value();
  EXPECT_TRUE(IsInvalid(builder.Add(batch), "edge 1"));
  EXPECT_TRUE(IsInvalid(builder.Add(batch, 10), "edge 11"));
  EXPECT_TRUE(IsInvalid(builder.AddNumbered(numbered), "edge 7"));

  using Verifier = StreamingVerifier<Road, ByLength>;
  EXPECT_TRUE(
      IsInvalid(Verifier::Create(3, numbered, {}, by_length), "edge 7"));
  EXPECT_TRUE(IsInvalid(Verifier::Create(3, {}, {}, by_length)->Check(batch, 0),
                        "edge 1"));

  const auto graph =
      Graph<Road, ByLength>::Create(2, {{0, 1, fine}}, by_length).value();
  EXPECT_TRUE(
      IsInvalid(SingleLinkage(graph).CutByThreshold(graph, bad), "threshold"));
  EXPECT_TRUE(IsInvalid(
      BuildVertexPathMinOracle<Road>({fine, bad}, {{0, 1}}, {}, by_length),
      "vertex 1"));
}

}  // namespace
}  // namespace mst::testing
