// What an adapter and its oracles keep alive.

#include <memory>
#include <optional>
#include <utility>

#include "boost/graph/adjacency_list.hpp"
#include "boost/graph/filtered_graph.hpp"
#include "boost/property_map/function_property_map.hpp"
#include "gtest/gtest.h"
#include "mst/boost/adapter.h"
#include "tests/mst/boost/list_graph.h"

namespace mst::bgl {
namespace {

using testing::ListGraph;
using testing::Triangle;

using Listed =
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS,
                          boost::no_property,
                          boost::property<boost::edge_weight_t, int>>;

Listed OneEdge() {
  Listed g(2);
  add_edge(vertex(0, g), vertex(1, g), 5, g);
  return g;
}

TEST(LifetimeTest, KeepsATemporaryGraphWithItsOwnIndex) {
  using G = testing::IndexedGraph<testing::Token<testing::kNothing>>;
  auto g = std::make_unique<G>(Triangle<G>({{9}, {5}, {7}}));
  const auto weights = g->Weights();
  const auto adapter = Adapt(std::move(*g), weights).value();
  *g = G();  // Whatever still looks here finds nothing, and throws.
  EXPECT_TRUE(adapter.Verify({1, 2})->accepted());
  EXPECT_EQ(adapter.id({7}), 2);
}

TEST(LifetimeTest, KeepsATemporaryView) {
  const Listed g = OneEdge();
  const auto adapter =
      Adapt(boost::make_filtered_graph(g, boost::keep_all())).value();
  EXPECT_TRUE(adapter.Verify({*edges(g).first})->accepted());
}

TEST(LifetimeTest, TakesTheDescriptorsOfATemporaryThatWasCopied) {
  const auto adapter = Adapt(OneEdge()).value();
  const auto tree = adapter.Solve();
  EXPECT_TRUE(adapter.Verify(tree)->accepted());
  const auto to_source =
      boost::make_function_property_map<Listed::vertex_descriptor>(
          [&](auto) { return tree.at(0).m_source; });
  EXPECT_TRUE(adapter.VerifyPredecessors(to_source)->accepted());
}

TEST(LifetimeTest, BorrowsANamedGraphAndOneThatCannotMove) {
  struct Pinned : ListGraph<int> {
    Pinned() : ListGraph(Triangle<ListGraph>({0, 1, 2})) {}
    Pinned(const Pinned&) = delete;
  };
  Pinned g;
  EXPECT_EQ(Adapt(g, g.Weights())->Solve().size(), 2);
  EXPECT_EQ(Adapt(Pinned(), g.Weights())->Solve().size(), 2);
}

TEST(LifetimeTest, AnAdapterIsWholeAfterAMove) {
  const auto g = Triangle<ListGraph<int>>({0, 1, 2});
  auto adapter = Adapt(g, g.Weights()).value();
  const auto take = [](auto& from) { return std::optional(std::move(from)); };
  EXPECT_EQ(take(adapter)->Solve().size(), 2);
  EXPECT_EQ(adapter.Solve().size(), 2);
}

TEST(LifetimeTest, AnOracleOutlivesItsAdapter) {
  const auto g = Triangle<ListGraph<int>>({-1, 0, 1});
  const auto other = Triangle<ListGraph<int>>({7, 8, 9});
  auto adapter = Adapt(g, g.Weights()).value();
  const auto oracle = adapter.BuildPathMaxOracle({1, 2}).value();
  adapter = Adapt(other, other.Weights()).value();
  EXPECT_EQ(oracle.Query(-1, 0), 2);
}

}  // namespace
}  // namespace mst::bgl
