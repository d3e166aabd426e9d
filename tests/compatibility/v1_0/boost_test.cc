// Frozen: what release 1.0.0 promised. Never edit this file to make it pass.
//
// Every public name of mst/boost.

#include <iterator>
#include <optional>
#include <vector>

#include "boost/graph/adjacency_list.hpp"
#include "gtest/gtest.h"
#include "mst/boost/adapter.h"
#include "mst/boost/kruskal.h"

namespace {

using mst::Objective;
using Map = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                  boost::no_property,
                                  boost::property<boost::edge_weight_t, int>>;
using Adapter = mst::bgl::Adapter<Map, int>;
using Edges = Adapter::Edges;

class BoostTest : public ::testing::Test {
 protected:
  Map map_ = Map(4);
  const Adapter::EdgeDescriptor middle_ = add_edge(0, 1, 4, map_).first;
  const Adapter::EdgeDescriptor light_ = add_edge(1, 2, 2, map_).first;
  const Adapter::EdgeDescriptor heavy_ = add_edge(0, 2, 5, map_).first;
  const Edges minimum_ = {middle_, light_};
  const Edges maximum_ = {middle_, heavy_};
  const Adapter adapter_ = mst::bgl::Adapt(map_).value();
};

TEST_F(BoostTest, Kruskal) {
  Edges tree;
  const mst::bgl::KruskalResult result =
      mst::bgl::kruskal_minimum_spanning_tree(map_, std::back_inserter(tree));
  EXPECT_TRUE(result.status.ok());
  EXPECT_TRUE(mst::bgl::KruskalResult{absl::OkStatus()}.status.ok());
  mst::bgl::kruskal_minimum_spanning_tree(
      map_, std::back_inserter(tree),
      boost::weight_map(get(boost::edge_weight, map_)));
  EXPECT_EQ(tree, (Edges{light_, middle_, light_, middle_}));
}

TEST_F(BoostTest, Translations) {
  const mst::Graph<int>& graph = adapter_.graph();
  EXPECT_EQ(graph.edge(2).weight, 5);
  EXPECT_EQ(adapter_.descriptor(2), heavy_);
  EXPECT_EQ(adapter_.Descriptors({0, 1}), minimum_);
  EXPECT_EQ(adapter_.id(Adapter::VertexDescriptor{3}), 3U);
  EXPECT_EQ(adapter_.id(4), mst::kNoVertex);
}

TEST_F(BoostTest, Forests) {
  const auto weights = get(boost::edge_weight, map_);
  EXPECT_EQ(mst::bgl::Adapt(map_, weights).value().Solve(), minimum_);
  EXPECT_EQ(Adapter::Create(map_, weights)
                .value()
                .Solve(Objective::kMaximum, {mst::Algorithm::kBoruvka}),
            maximum_);
  EXPECT_EQ(adapter_.KargerKleinTarjan().value(), minimum_);
  EXPECT_EQ(adapter_.KargerKleinTarjan(Objective::kMaximum, {7}).value(),
            maximum_);
}

TEST_F(BoostTest, Verification) {
  EXPECT_TRUE(adapter_.Verify(minimum_).value().accepted());
  const Adapter::Verdict expected = {
      {{mst::Violation::Kind::kBetterEdge, heavy_, light_}}};
  EXPECT_FALSE(expected.accepted());
  const Adapter::Violation found =
      adapter_.Verify(minimum_, Objective::kMaximum, {true})
          .value()
          .violations.at(0);
  EXPECT_TRUE(found.kind == expected.violations[0].kind &&
              found.edge == heavy_ && found.replaces == light_);

  const std::vector<Adapter::VertexDescriptor> parents = {0, 0, 1, 3};
  EXPECT_TRUE(adapter_.VerifyPredecessors(parents.data()).value().accepted());
  EXPECT_FALSE(
      adapter_.VerifyPredecessors(parents.data(), Objective::kMaximum, {true})
          .value()
          .accepted());
}

TEST_F(BoostTest, Oracles) {
  const Adapter::Oracle least = adapter_.BuildPathMinOracle(minimum_).value();
  EXPECT_TRUE(least.Query(0, 2) == light_ && least.Query(0, 3) == std::nullopt);
  EXPECT_TRUE(least.path_oracle().Query(1, 1).same_vertex());
  EXPECT_TRUE(adapter_.BuildPathMaxOracle(minimum_).value().Query(0, 2) ==
              middle_);
  const mst::OracleOptions options = {mst::OracleKind::kLayered};
  EXPECT_TRUE(
      adapter_.BuildPathMinOracle(maximum_, options).value().Query(1, 2) ==
      middle_);
  EXPECT_TRUE(
      adapter_.BuildPathMaxOracle(maximum_, options).value().Query(1, 2) ==
      heavy_);
}

}  // namespace
