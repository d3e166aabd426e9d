// Descriptors of every kind and value, and what they cost.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <random>
#include <utility>
#include <vector>

#include "boost/graph/adjacency_list.hpp"
#include "boost/graph/edge_list.hpp"
#include "boost/graph/filtered_graph.hpp"
#include "boost/graph/grid_graph.hpp"
#include "boost/graph/kruskal_min_spanning_tree.hpp"
#include "boost/property_map/function_property_map.hpp"
#include "gtest/gtest.h"
#include "mst/boost/adapter.h"
#include "mst/boost/kruskal.h"
#include "tests/mst/boost/list_graph.h"
#include "tests/support/samples.h"

namespace mst::bgl {
namespace {

using boost::make_function_property_map;
using testing::IndexedGraph;
using testing::ListGraph;
using testing::Token;
using testing::Triangle;

using Bare = Token<testing::kNothing>;
using Tree = std::vector<std::size_t>;

template <typename G, typename Parameters>
auto Kruskal(const G& g, const Parameters& parameters) {
  std::vector<typename boost::graph_traits<G>::edge_descriptor> tree;
  const KruskalResult result = bgl::kruskal_minimum_spanning_tree(
      g, std::back_inserter(tree), parameters);
  EXPECT_EQ(result.status, absl::OkStatus());
  return tree;
}

// `adapter` is of the Triangle with these `corners`.
template <typename Adapter, typename V>
void ExpectTriangle(const Adapter& adapter, const std::vector<V>& corners) {
  // The memory of every algorithm follows this number.
  EXPECT_EQ(adapter.graph().num_vertices(), 3);
  EXPECT_EQ(adapter.Solve(), Tree({1, 2}));
  EXPECT_TRUE(adapter.Verify({2, 1})->accepted());
  EXPECT_EQ(adapter.BuildPathMaxOracle({1, 2})->Query(corners[0], corners[1]),
            2);
  const auto to_last =
      make_function_property_map<V>([&](const V&) { return corners[2]; });
  EXPECT_TRUE(adapter.VerifyPredecessors(to_last)->accepted());
}

TEST(DescriptorsTest, IntegersOfAnyValueGiveBoostsTreeOnThreeIds) {
  using Limits = std::numeric_limits<std::int64_t>;
  for (const std::vector<std::int64_t>& corners :
       {std::vector<std::int64_t>{-1, 0, 1},
        {5000000001, 5000000002, 5000000003},
        {0, 1, 200000000},
        {0, std::int64_t{1} << 32, std::int64_t{1} << 33},
        {Limits::min(), 0, Limits::max()}}) {
    const auto g = Triangle<ListGraph<std::int64_t>>(corners);
    const auto weighted = boost::weight_map(g.Weights());
    const auto indexed = weighted.vertex_index_map(g.Places());
    Tree theirs;
    boost::kruskal_minimum_spanning_tree(g, std::back_inserter(theirs),
                                         indexed);
    EXPECT_EQ(Kruskal(g, indexed), theirs);
    EXPECT_EQ(Kruskal(g, weighted), theirs);
    ExpectTriangle(Adapt(g, g.Weights(), g.Places()).value(), corners);
    ExpectTriangle(Adapt(g, g.Weights()).value(), corners);
    EXPECT_EQ(Adapt(g, g.Weights())->id(77), kNoVertex);
  }
}

TEST(DescriptorsTest, SparseIntegersNeedNoListOfVertices) {
  const std::vector<std::pair<int, int>> ends = {{-5, 200000000}, {-5, 3}};
  const boost::edge_list<decltype(ends.begin())> g(ends.begin(), ends.end());
  const auto ones = make_function_property_map<decltype(g)::edge_descriptor>(
      [](auto) { return 1; });
  const auto adapter = Adapt(g, ones).value();
  EXPECT_EQ(adapter.graph().num_vertices(), 3);
  EXPECT_EQ(adapter.Solve().size(), 2);
}

TEST(DescriptorsTest, DenseIntegersAreTheirOwnIds) {
  constexpr int kLimit = 8 * (3 + 3) + 65536;
  const auto g = Triangle<ListGraph<int>>({kLimit - 1, 4, 0});
  for (const int v : g.vertex_list) {
    EXPECT_EQ(Adapt(g, g.Weights())->id(v), v);
    EXPECT_EQ(Adapt(g, g.Weights(), g.Places())->id(v), v);
  }
  const auto sparse = Triangle<ListGraph<int>>({kLimit, 4, 0});
  EXPECT_EQ(Adapt(sparse, sparse.Weights())->id(kLimit), 0);
}

TEST(DescriptorsTest, AFilterThatHidesNearlyAllKeepsTheIds) {
  constexpr std::size_t kLast = 99999;
  struct IsLast {
    bool operator()(std::size_t v) const { return v == kLast; }
  };
  boost::adjacency_list<> g(kLast + 1);
  const boost::filtered_graph<decltype(g), boost::keep_all, IsLast> filtered(
      g, {}, {});
  const auto ones = make_function_property_map<decltype(g)::edge_descriptor>(
      [](auto) { return 1; });
  EXPECT_EQ(Adapt(filtered, ones)->id(kLast), kLast);
}

TEST(DescriptorsTest, AnErrorNamesASparseIntegerAsItIs) {
  const auto g = Triangle<ListGraph<int>>({-8, 0, 1});
  const auto nowhere = make_function_property_map<int>([](int) { return 5; });
  EXPECT_TRUE(testing::IsInvalid(
      Adapt(g, g.Weights())->VerifyPredecessors(nowhere), "vertex -8 to"));
}

template <typename V>
void ExpectEitherIndexServes(const std::vector<V>& corners) {
  const auto g = Triangle<ListGraph<V>>(corners);
  EXPECT_EQ(
      Kruskal(g, boost::vertex_index_map(g.Places()).weight_map(g.Weights())),
      Tree({1, 2}));
  ExpectTriangle(Adapt(g, g.Weights(), g.Places()).value(), corners);

  const auto own = Triangle<IndexedGraph<V>>(corners);
  EXPECT_EQ(Kruskal(own, boost::weight_map(own.Weights())), Tree({1, 2}));
  ExpectTriangle(Adapt(own, own.Weights()).value(), corners);
}

TEST(DescriptorsTest, WithoutAHashAGivenIndexOrTheGraphsOwnServes) {
  ExpectEitherIndexServes<Bare>({{9}, {5}, {7}});
  ExpectEitherIndexServes<std::pair<Bare, int>>({{{1}, 0}, {{1}, 1}, {{2}, 0}});
}

TEST(DescriptorsTest, AnIndexThatIsSparseOrUnfilledGivesTheSameTree) {
  const auto g = Triangle<ListGraph<Bare>>({{9}, {5}, {7}});
  for (const std::size_t factor : {std::size_t{0}, std::size_t{1} << 40}) {
    const auto index = make_function_property_map<Bare>(
        [factor](Bare v) { return v.number * factor; });
    ExpectTriangle(Adapt(g, g.Weights(), index).value(), g.vertex_list);
  }
}

TEST(DescriptorsTest, AGraphsOwnIndexIsNotAskedAboutStrangersThatHaveAHash) {
  const auto g =
      Triangle<IndexedGraph<std::pair<int, int>>>({{0, 0}, {0, 1}, {1, 0}});
  EXPECT_EQ(Adapt(g, g.Weights())->id({5, 5}), kNoVertex);
}

TEST(DescriptorsTest, TakesAGrid) {
  using Grid = boost::grid_graph<2>;
  const Grid grid(Grid::vertex_descriptor{{4, 5}});
  const auto ones =
      make_function_property_map<Grid::edge_descriptor>([](auto) { return 1; });
  const auto tree = Kruskal(grid, boost::weight_map(ones));
  EXPECT_EQ(tree.size(), 19);
  EXPECT_TRUE(Adapt(grid, ones)->Verify(tree)->accepted());
}

constexpr std::size_t kMany = 2048;

template <typename V, typename... IndexMap>
std::uint64_t ComparisonsToAdaptAPath(IndexMap... index) {
  ListGraph<V> g;
  for (std::size_t v = 0; v < kMany; ++v) g.vertex_list.push_back({v});
  for (std::size_t v = 1; v < kMany; ++v) g.Join(v - 1, v, 1);
  testing::token_comparisons = 0;
  EXPECT_EQ(Adapt(g, g.Weights(), index...)->Solve().size(), kMany - 1);
  return testing::token_comparisons;
}

TEST(DescriptorsTest, AHashThatAlwaysCollidesCostsNoSquare) {
  using Colliding = Token<testing::kConstantHash>;
  EXPECT_LE(
      ComparisonsToAdaptAPath<Colliding>(make_function_property_map<Colliding>(
          [](Colliding v) { return v.number; })),
      2 * kMany);
  using Ordered = Token<testing::kConstantHash | testing::kLess>;
  EXPECT_LE(ComparisonsToAdaptAPath<Ordered>(), 150 * kMany);
}

// All are listed, and the last one twice.
template <typename E>
std::uint64_t ComparisonsToFindParallelEdges(bool shuffled) {
  ListGraph<int, E> g;
  g.vertex_list = {0, 1};
  for (std::size_t i = 0; i < kMany; ++i) g.Join(i % 2, 1 - i % 2, 1);
  std::vector<E> listed = g.edge_list;
  listed.push_back(listed.back());
  if (shuffled) std::shuffle(listed.begin(), listed.end(), std::mt19937(1));
  const auto adapter = Adapt(g, g.Weights()).value();
  testing::token_comparisons = 0;
  const auto verdict = adapter.Verify(listed).value();
  const std::uint64_t comparisons = testing::token_comparisons;
  EXPECT_EQ(verdict.violations.at(0).kind, Violation::Kind::kRepeatedEdge);
  EXPECT_EQ(verdict.violations.at(0).edge.number, kMany - 1);
  return comparisons;
}

TEST(DescriptorsTest, ListingManyParallelEdgesCostsNoSquare) {
  using Padded = Token<testing::kPadding>;
  using Ordered = Token<testing::kPadding | testing::kLess>;
  EXPECT_LE(ComparisonsToFindParallelEdges<Bare>(true), 4 * kMany);
  EXPECT_LE(ComparisonsToFindParallelEdges<Ordered>(true), 50 * kMany);
  EXPECT_LE(ComparisonsToFindParallelEdges<Padded>(false), 5 * kMany);
}

TEST(DescriptorsTest, FindsAParallelEdgeFromEitherEnd) {
  using G = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
  G g(2);
  for (int i = 0; i < 9; ++i) add_edge(0, 1, g);
  const auto ones =
      make_function_property_map<G::edge_descriptor>([](auto) { return 1; });
  const auto [begin, end] = out_edges(1, g);
  std::vector<G::edge_descriptor> listed(begin, end);
  listed.push_back(listed[4]);
  const auto witness = Adapt(g, ones)->Verify(listed)->violations.at(0);
  EXPECT_EQ(witness.kind, Violation::Kind::kRepeatedEdge);
  EXPECT_EQ(witness.edge, listed[4]);
}

}  // namespace
}  // namespace mst::bgl
