#include "mst/graph/graph.h"

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "gtest/gtest.h"
#include "mst/graph/ordered_graph.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

TEST(GraphViewTest, ViewsTheCallersEdgesWithoutACopy) {
  const std::vector<Edge<float>> edges = {{0, 1, 2.5F}, {1, 2, 1.0F}};
  const auto graph = GraphView<float>::Create(4, edges);
  ASSERT_TRUE(graph.ok());
  EXPECT_EQ(graph->edges().data(), edges.data());
  EXPECT_EQ(graph->num_vertices(), 4U);
  EXPECT_EQ(graph->num_edges(), 2U);
}

TEST(GraphViewTest, NamesTheEdgeThatIsWrong) {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  EXPECT_TRUE(
      IsInvalid(Graph<double>::Create(3, {{0, 1, 9}, {0, 2, nan}, {1, 2, 1}}),
                "edge 1 is NaN"));
  EXPECT_TRUE(IsInvalid(Graph<int>::Create(3, {{0, 1, 9}, {3, 2, 1}}),
                        "edge 1 joins 3 and 2, but the graph has 3 vertices"));
}

TEST(GraphViewTest, RefusesTooManyVertices) {
  EXPECT_TRUE(Fails(GraphView<int>::Create(std::size_t{1} << 32, {}).status(),
                    absl::StatusCode::kOutOfRange, "4294967296 vertices"));
}

TEST(GraphTest, ACopyOutlivesTheOriginal) {
  std::optional<Graph<std::string>> original =
      MakeGraph<std::string>(2, {{0, 1, "a weight too long to be inlined"}});
  const Graph<std::string> copy = *original;
  original.reset();
  EXPECT_EQ(copy.edge(0).weight, "a weight too long to be inlined");
}

void ExpectOrder(const OrderedGraph& graph, const EdgeOrder& expected) {
  for (EdgeId a = 0; a < graph.num_edges(); ++a) {
    for (EdgeId b = 0; b < graph.num_edges(); ++b) {
      EXPECT_EQ(graph.Precedes(a, b), expected(a, b)) << a << " " << b;
    }
  }
}

template <typename W, typename Less = std::less<W>>
void ExpectOrderOf(const std::vector<W>& weights) {
  std::vector<Edge<W>> edges;
  for (int copy = 0; copy < 2; ++copy) {
    for (const W weight : weights) edges.push_back({0, 0, weight});
  }
  const auto graph = GraphView<W, Less>::Create(1, edges).value();
  for (const Objective objective : kBothObjectives) {
    const OrderedGraph ordered(graph, objective);
    ExpectOrder(ordered, OrderOf(graph, objective));
    ExpectOrder(ordered.Clone(), OrderOf(graph, objective));
  }
}

template <typename W>
void ExpectOrderOfExtremes() {
  using Limits = std::numeric_limits<W>;
  std::vector<W> weights = {Limits::max(), W{0},          Limits::lowest(),
                            W{1},          Limits::min(), static_cast<W>(-1)};
  if constexpr (Limits::has_infinity) {
    weights.insert(weights.end(),
                   {-W{0}, Limits::infinity(), -Limits::infinity(),
                    Limits::denorm_min(), -Limits::denorm_min()});
  }
  ExpectOrderOf<W>(weights);
  ExpectOrderOf<W, std::greater<>>(weights);
}

TEST(OrderedGraphTest, OrdersEveryKindOfNumberAsItsOperatorDoes) {
  ExpectOrderOfExtremes<bool>();
  ExpectOrderOfExtremes<std::int8_t>();
  ExpectOrderOfExtremes<std::uint16_t>();
  ExpectOrderOfExtremes<std::int32_t>();
  ExpectOrderOfExtremes<std::uint32_t>();
  ExpectOrderOfExtremes<std::int64_t>();
  ExpectOrderOfExtremes<std::uint64_t>();
  ExpectOrderOfExtremes<float>();
  ExpectOrderOfExtremes<double>();
  ExpectOrderOfExtremes<long double>();
}

TEST(OrderedGraphTest, UsesTheCallersComparator) {
  struct ByLastDigit {
    bool operator()(int a, int b) const { return a % 10 < b % 10; }
  };
  ExpectOrderOf<int, ByLastDigit>({19, 21, 5, 31, 100});
}

// As a value of a JSON library does.
struct ConvertsToAnything {
  template <typename T>
  operator T() const;  // NOLINT(google-explicit-constructor)

  std::string text;
};

TEST(OrderedGraphTest, SortsAWeightThatConvertsToAnything) {
  using Weight = ConvertsToAnything;
  const auto by_text = [](const Weight& a, const Weight& b) {
    return a.text < b.text;
  };
  const std::vector<Edge<Weight>> edges = {
      {0, 1, {"b"}}, {1, 2, {"c"}}, {0, 2, {"a"}}};
  const OrderedGraph graph(
      GraphView<Weight, decltype(by_text)>::Create(3, edges, by_text).value(),
      Objective::kMinimum);
  EXPECT_EQ(graph.BestFirst({0, 1, 2}), (std::vector<EdgeId>{2, 0, 1}));
}

TEST(OrderedGraphTest, OneComparisonSettlesAPair) {
  std::uint64_t comparisons = 0;
  Random random(1);
  const auto graph =
      WithCountedWeights(generators::CompleteGraph(5), 2, random, comparisons);
  const OrderedGraph ordered(graph, Objective::kMaximum);
  for (EdgeId a = 1; a < graph.num_edges(); ++a) {
    comparisons = 0;
    EXPECT_NE(ordered.Precedes(a, 0), ordered.Precedes(0, a));
    EXPECT_EQ(comparisons, 2U);
  }
}

TEST(OrderedGraphTest, ASubgraphOwnsItsWeights) {
  std::optional<Graph<std::string>> graph = MakeGraph<std::string>(
      3, {{0, 1, "pear"}, {1, 2, "fig"}, {2, 0, "apple"}});
  const OrderedGraph subgraph =
      OrderedGraph(*graph, Objective::kMinimum).Subgraph({0, 2});
  graph.reset();
  EXPECT_EQ(subgraph.ends(1).u, 2U);
  EXPECT_TRUE(subgraph.IsBetter(1, 0));
  EXPECT_FALSE(subgraph.IsBetter(0, 1));
}

}  // namespace
}  // namespace mst::testing
