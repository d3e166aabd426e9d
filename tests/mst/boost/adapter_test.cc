#include "mst/boost/adapter.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>
#include <vector>

#include "boost/graph/adjacency_list.hpp"
#include "boost/graph/adjacency_matrix.hpp"
#include "boost/graph/compressed_sparse_row_graph.hpp"
#include "boost/graph/edge_list.hpp"
#include "boost/graph/filtered_graph.hpp"
#include "boost/graph/kruskal_min_spanning_tree.hpp"
#include "boost/graph/prim_minimum_spanning_tree.hpp"
#include "boost/property_map/function_property_map.hpp"
#include "gtest/gtest.h"
#include "mst/boost/kruskal.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::bgl {
namespace {

using boost::no_property;
using boost::undirectedS;
using boost::vecS;

struct Road {
  double km;
};

using Plain =
    boost::adjacency_list<vecS, vecS, undirectedS, no_property,
                          boost::property<boost::edge_weight_t, double>>;

constexpr VertexId kSize = 12;

// A complete graph whose weights all differ.
Graph<double> Sample() {
  testing::Random random(1);
  return generators::WithUniformWeights<double>(
      generators::CompleteGraph(kSize), random);
}

template <typename G>
G Filled(const Graph<double>& sample) {
  G g(kSize);
  for (const Edge<double>& edge : sample.edges()) {
    add_edge(vertex(edge.u, g), vertex(edge.v, g),
             typename G::edge_property_type{edge.weight}, g);
  }
  return g;
}

// `g` has the edges of `sample`, which are told by their weights.
template <typename G, typename WeightMap>
void ExpectEverythingWorks(const G& g, WeightMap weights,
                           const Graph<double>& sample) {
  const auto adapter = Adapt(g, weights).value();
  const auto weights_of = [&](const auto& edges) {
    std::vector<double> all;
    all.reserve(edges.size());
    for (const auto& edge : edges) all.push_back(get(weights, edge));
    return all;
  };
  std::vector<double> expected;
  for (const EdgeId id : testing::BruteForest(sample)) {
    expected.push_back(sample.edge(id).weight);
  }
  std::sort(expected.begin(), expected.end());

  auto tree = adapter.Solve();
  EXPECT_EQ(weights_of(adapter.KargerKleinTarjan().value()), weights_of(tree));
  EXPECT_TRUE(adapter.Verify(tree)->accepted());
  tree.clear();
  bgl::kruskal_minimum_spanning_tree(g, std::back_inserter(tree),
                                     boost::weight_map(weights));
  EXPECT_EQ(weights_of(tree), expected);

  const auto witness =
      adapter.Verify(adapter.Solve(Objective::kMaximum))->violations.at(0);
  EXPECT_LT(get(weights, witness.edge), get(weights, witness.replaces.value()));

  const auto u = source(tree.back(), g);
  const auto v = target(tree.back(), g);
  EXPECT_EQ(get(weights, adapter.BuildPathMaxOracle(tree)->Query(u, v).value()),
            expected.back());
  EXPECT_FALSE(adapter.BuildPathMinOracle(tree, {OracleKind::kLayered})
                   ->Query(u, u)
                   .has_value());
}

TEST(AdapterTest, TakesAdjacencyLists) {
  const auto plain = Filled<Plain>(Sample());
  ExpectEverythingWorks(plain, get(boost::edge_weight, plain), Sample());
  // With pointers for vertices, and no index.
  const auto listed =
      Filled<boost::adjacency_list<boost::listS, boost::listS, undirectedS,
                                   no_property, Road>>(Sample());
  ExpectEverythingWorks(listed, get(&Road::km, listed), Sample());
}

TEST(AdapterTest, TakesAnAdjacencyMatrix) {
  const auto matrix =
      Filled<boost::adjacency_matrix<undirectedS, no_property, Road>>(Sample());
  ExpectEverythingWorks(matrix, get(&Road::km, matrix), Sample());
}

TEST(AdapterTest, TakesCompressedRowsAndABareListOfEdges) {
  const Graph<double> sample = Sample();
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  std::vector<Road> roads;
  for (const Edge<double>& edge : sample.edges()) {
    ends.emplace_back(edge.u, edge.v);
    roads.push_back({edge.weight});
  }
  const boost::compressed_sparse_row_graph<boost::directedS, no_property, Road>
      csr(boost::edges_are_sorted, ends.begin(), ends.end(), roads.begin(),
          kSize);
  ExpectEverythingWorks(csr, get(&Road::km, csr), sample);

  const boost::edge_list<decltype(ends.begin())> list(ends.begin(), ends.end());
  using Descriptor = decltype(list)::edge_descriptor;
  const auto km = boost::make_function_property_map<Descriptor>(
      [&](Descriptor edge) { return roads[edge].km; });
  EXPECT_EQ(Adapt(list, km)->Solve().size(), kSize - 1);
}

TEST(AdapterTest, TakesAFilteredGraph) {
  struct NotVertexThree {
    bool operator()(std::size_t v) const { return v != 3; }
  };
  const Graph<double> sample = Sample();
  std::vector<Edge<double>> kept;
  std::copy_if(
      sample.edges().begin(), sample.edges().end(), std::back_inserter(kept),
      [](const Edge<double>& edge) { return edge.u != 3 && edge.v != 3; });
  auto plain = Filled<Plain>(sample);
  const boost::filtered_graph<Plain, boost::keep_all, NotVertexThree> filtered(
      plain, {}, {});
  ExpectEverythingWorks(filtered, get(boost::edge_weight, plain),
                        testing::MakeGraph(kSize, kept));
}

TEST(AdapterTest, StandsInForKruskalAndVerifiesKruskalAndPrim) {
  auto g = Filled<Plain>(Sample());
  add_edge(0, 1, 5.0, g);
  add_edge(1, 0, -5.0, g);
  std::vector<Plain::edge_descriptor> theirs;
  std::vector<Plain::edge_descriptor> ours;
  boost::kruskal_minimum_spanning_tree(g, std::back_inserter(theirs));
  bgl::kruskal_minimum_spanning_tree(g, std::back_inserter(ours));
  EXPECT_EQ(ours, theirs);
  EXPECT_TRUE(Adapt(g)->Verify(theirs)->accepted());

  put(boost::edge_weight, g, theirs[0],
      0.0);  // Prim's takes no negative weight.
  std::vector<std::size_t> predecessors(kSize);
  boost::prim_minimum_spanning_tree(g, predecessors.data());
  const auto adapter = Adapt(g).value();
  EXPECT_TRUE(adapter.VerifyPredecessors(predecessors.data())->accepted());
  predecessors[5] = 5;
  EXPECT_EQ(
      adapter.VerifyPredecessors(predecessors.data())->violations.at(0).kind,
      Violation::Kind::kNotSpanning);
  predecessors[5] = 99;
  EXPECT_TRUE(
      testing::IsInvalid(adapter.VerifyPredecessors(predecessors.data()),
                         "no edge joins vertex 5"));
}

TEST(AdapterTest, ReportsANanAndAForeignDescriptor) {
  auto g = Filled<Plain>(Sample());
  const auto other = Filled<Plain>(Sample());
  EXPECT_TRUE(testing::IsInvalid(Adapt(g)->Verify({*edges(other).first}),
                                 "descriptor 0"));
  add_edge(0, 1, std::nan(""), g);
  std::vector<Plain::edge_descriptor> tree;
  EXPECT_FALSE(bgl::kruskal_minimum_spanning_tree(g, std::back_inserter(tree))
                   .status.ok());
  EXPECT_TRUE(tree.empty());
}

}  // namespace
}  // namespace mst::bgl
