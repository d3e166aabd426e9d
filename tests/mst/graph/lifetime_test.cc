// No graph outlives its edges unless the caller kept those.

#include <array>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "gtest/gtest.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"

namespace mst {
namespace {

// A weight whose copies can be counted.
using Token = std::shared_ptr<int>;

class LifetimeTest : public ::testing::Test {
 protected:
  std::vector<Edge<Token>> MakeEdges() const { return {{0, 1, token_}}; }
  Graph<Token> MakeGraph() const {
    return Graph<Token>::Create(2, MakeEdges()).value();
  }
  long LiveEdges() const { return token_.use_count() - 1; }

  const Token token_ = std::make_shared<int>();
};

TEST_F(LifetimeTest, AViewTakesAnyTemporaryContainer) {
  {
    using Array = const std::array<Edge<Token>, 1>;
    const auto vector = GraphView<Token>::Create(2, MakeEdges());
    const auto array = GraphView<Token>::Create(2, Array{{{0, 1, token_}}});
    const auto list = GraphView<Token>::Create(2, {{0, 1, token_}});
    EXPECT_EQ(LiveEdges(), 3);
    for (const auto& view : {vector, array, list}) {
      EXPECT_EQ(view->edge(0).weight, token_);
    }
  }
  EXPECT_EQ(LiveEdges(), 0);
}

TEST_F(LifetimeTest, AViewStillCopiesNothingThatTheCallerKeeps) {
  std::vector<Edge<Token>> edges = MakeEdges();
  for (const auto& view : {GraphView<Token>::Create(2, edges),
                           GraphView<Token>::Create(2, absl::MakeSpan(edges)),
                           GraphView<Token>::Create(2, {edges.data(), 1})}) {
    EXPECT_EQ(view->edges().data(), edges.data());
  }
  EXPECT_EQ(GraphView<Token>::Create(2, {})->num_edges(), 0U);
}

TEST_F(LifetimeTest, WhatIsMadeFromATemporaryGraphKeepsItsEdges) {
  const GraphView<Token> sliced = MakeGraph();
  const OrderedGraph custom(MakeGraph(), Objective::kMinimum);
  const GraphView<Token>& viewed = MakeGraph().view();
  EXPECT_EQ(LiveEdges(), 3);
  EXPECT_EQ(viewed.edge(0).v, 1U);
  EXPECT_EQ(sliced.edge(0).v, 1U);
  EXPECT_EQ(custom.ends(0).v, 1U);

  const OrderedGraph keyed(*Graph<int>::Create(3, {{0, 1, 5}, {1, 2, 4}}),
                           Objective::kMinimum);
  const auto reuses_the_memory = Graph<int>::Create(9, {{8, 8, 1}, {8, 8, 2}});
  EXPECT_EQ(keyed.ends(0).v, 1U);
  EXPECT_TRUE(keyed.IsBetter(1, 0));
}

template <typename T>
void MoveAndDestroy(T& object) {
  static_assert(std::is_nothrow_move_constructible_v<T>);
  const std::optional<T> moved(std::move(object));
}

TEST_F(LifetimeTest, AGraphIsWholeAfterAMove) {
  Graph<Token> graph = MakeGraph();
  OrderedGraph ordered(MakeGraph(), Objective::kMinimum);
  MoveAndDestroy(graph);
  MoveAndDestroy(ordered);
  EXPECT_EQ(LiveEdges(), 2);
  EXPECT_EQ(graph.edge(0).weight, token_);
  EXPECT_EQ(ordered.ends(0).v, 1U);
}

}  // namespace
}  // namespace mst
