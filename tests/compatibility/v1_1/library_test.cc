// Frozen: what release 1.1.0 added. Never edit this file to make it pass.

#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "gtest/gtest.h"
#include "mst/arborescence.h"
#include "mst/constrained_forest.h"
#include "mst/dynamic/dynamic_forest.h"
#include "mst/dynamic/incremental_forest.h"
#include "mst/forests_in_order.h"
#include "mst/graph/order_by.h"
#include "mst/io/graphml/reader.h"
#include "mst/io/read.h"
#include "mst/io/tsplib_rule.h"
#include "mst/points/hdbscan.h"
#include "mst/points/tree.h"
#include "mst/points/verify.h"
#include "mst/verify/constrained_verifier.h"

namespace {

using Ids = std::vector<mst::EdgeId>;

mst::Graph<int> Ring() {
  return *mst::Graph<int>::Create(3, {{0, 1, 1}, {1, 2, 2}, {0, 2, 4}});
}

TEST(LibraryTest, OrderBy) {
  using Pair = std::pair<int, int>;
  const mst::OrderBy by(&Pair::second);
  const auto graph = mst::Graph<Pair, decltype(by)>::Create(
      2, {{0, 1, {0, 2}}, {0, 1, {1, 1}}}, by);
  EXPECT_EQ(mst::MinimumSpanningForest(*graph).edges, Ids{1});
}

TEST(LibraryTest, Arborescences) {
  EXPECT_EQ(mst::MinimumArborescence(Ring()).edges, (Ids{0, 1}));
  EXPECT_EQ(mst::MaximumArborescence(Ring()).roots, Ids{0});
  EXPECT_EQ(mst::MinimumArborescence(Ring(), 1)->unreached, Ids{0});
  EXPECT_EQ(mst::MaximumArborescence(Ring(), 0)->edges, (Ids{0, 2}));
  EXPECT_TRUE(
      mst::OptimalArborescence({Ring(), mst::Objective::kMinimum}, 0).ok());
}

TEST(LibraryTest, Constraints) {
  using Kind = mst::Violation::Kind;
  const mst::OrderedGraph ordered(Ring(), mst::Objective::kMinimum);
  mst::Constraints constraints;
  constraints.required = {2};
  constraints.forbidden = {0};
  const Ids only = {1, 2};
  EXPECT_EQ(mst::MinimumConstrainedForest(Ring(), constraints)->edges, only);
  EXPECT_EQ(mst::MaximumConstrainedForest(Ring(), constraints, {})->edges,
            only);
  EXPECT_EQ(mst::OptimalConstrainedForest(ordered, constraints)->edges, only);
  EXPECT_TRUE(mst::VerifyOptimalConstrainedForest(ordered, constraints, only)
                  ->accepted());
  EXPECT_EQ(mst::VerifyMinimumConstrainedForest(Ring(), constraints, {1})
                ->witness()
                .kind,
            Kind::kMissingEdge);
  EXPECT_EQ(mst::VerifyMaximumConstrainedForest(Ring(), constraints, {0, 2}, {})
                ->witness()
                .kind,
            Kind::kForbiddenEdge);
}

TEST(LibraryTest, ForestsInOrder) {
  mst::ForestsInOrder forests = *mst::MinimumForestsInOrder(Ring());
  EXPECT_TRUE(forests.Next()->is_optimal);
  const mst::RankedForest second = *forests.Next();
  EXPECT_EQ(second.parent, 0);
  EXPECT_EQ(second.swap->add, 2);
  EXPECT_EQ(mst::MaximumForestsInOrder(Ring(), {{0}})->Next()->edges,
            (Ids{0, 2}));
  EXPECT_TRUE(
      mst::ForestsInOrder::Create({Ring(), mst::Objective::kMinimum}).ok());
}

// It has the edges of the ring.
template <typename Forest>
void UseQueries(Forest& forest) {
  EXPECT_TRUE(forest.GrowTo(4).ok());
  EXPECT_EQ(forest.num_vertices() - forest.num_components(), 2);
  EXPECT_EQ(forest.next_id(), 3);
  EXPECT_EQ(forest.WorstEdge(0, 2)->id, 1);
  EXPECT_EQ(forest.WorstWeight(0, 2), 2);
  EXPECT_FALSE(forest.Connected(0, 3));
  const mst::Snapshot<int> now = forest.ForestSnapshot();
  EXPECT_EQ(now.graph.num_edges(), forest.Forest().size());
  EXPECT_EQ(now.objective, mst::Objective::kMinimum);
  EXPECT_EQ(now.ids[(*now.BuildOracle({}))->Query(0, 2).edge()], 1);
}

TEST(LibraryTest, ChangingForests) {
  auto growing =
      *mst::IncrementalForest<int>::Create(3, mst::Objective::kMinimum);
  EXPECT_TRUE(growing.InsertBatch({{0, 1, 1}, {1, 2, 2}}, {}).ok());
  EXPECT_EQ((*growing.Insert(0, 2, 4))->id, 2);
  UseQueries(growing);

  auto changing = mst::DynamicForest<int>::FromGraph(Ring());
  UseQueries(changing);
  const mst::ForestChange change = *changing.SetWeight(0, 9);
  EXPECT_EQ(change.left, change.id);
  EXPECT_EQ(changing.Erase(1)->entered, 0);
  EXPECT_TRUE(changing.InForest(changing.Find(2)->id));
  EXPECT_EQ(changing.GraphSnapshot().ids.size(), changing.num_live_edges());
  EXPECT_EQ(mst::DynamicForest<int>::Create(2)->Insert(0, 1, 5)->id, 0);
}

TEST(LibraryTest, PointsAndMatrices) {
  using mst::Metric;
  const std::vector<float> coordinates = {1, 0, 4, 4};
  const mst::PointView points = *mst::PointView::Create(coordinates, 2);
  mst::PointOptions options = {
      Metric::kEuclidean, 1, {}, {}, [](double) { return true; }};
  EXPECT_EQ(mst::PointTree(points, options)->edge(0).weight, 5);
  for (const Metric metric : {Metric::kManhattan, Metric::kCosine,
                              Metric::kGreatCircle, Metric::kHamming}) {
    options.metric = metric;
    const mst::PairVerdict checked =
        *mst::VerifyPointTree(points, {{0, 1}}, options);
    EXPECT_TRUE(checked.verdict.accepted());
    EXPECT_LT(checked.graph.edge(checked.listed[0]).weight,
              mst::kEarthRadiusKm);
  }
  const std::vector<double> entries = {0, 7, 7, 0};
  const mst::MatrixView matrix = *mst::MatrixView::Square(entries);
  const mst::Graph<double> tree =
      *mst::MatrixTree(matrix, {mst::Objective::kMaximum, 1, -1});
  EXPECT_EQ(tree.edge(0).weight, matrix.at(0, 1));
  EXPECT_TRUE(mst::VerifyMatrixTree(matrix, {{0, 1}})->verdict.accepted());
  EXPECT_EQ(mst::MatrixView::Condensed(std::vector<double>(3))->size(), 3);
  EXPECT_EQ(
      mst::FunctionTree(3, [](mst::VertexId, mst::VertexId v) { return v; })
          ->num_edges(),
      2);
  EXPECT_EQ(mst::HdbscanLabels(tree, 2)->at(0), mst::kNoise);
}

TEST(LibraryTest, Files) {
  namespace io = mst::io;
  const auto points =
      std::get<io::PointsFile>(*io::ParseInput("x,y\n0,0\n3,4\n"));
  EXPECT_EQ(points.coordinates.size(), 2 * points.dimensions);
  EXPECT_FALSE(points.on_globe || points.rule);
  EXPECT_EQ(io::TsplibDistance(io::TsplibRule::kEuclidean, points.point(0),
                               points.point(1)),
            5);
  auto matrix =
      std::get<io::MatrixFile>(*io::ParseInput(",a,b\na,0,4\nb,3,0\n"));
  matrix.Fold(mst::Objective::kMinimum);
  EXPECT_TRUE(matrix.has_integers && matrix.entries[1] == 3);

  io::ReadOptions options;
  options.missing = "-1";
  options.columns = {};
  options.id_column = options.member = "";
  options.keep_columns = options.directed = true;
  options.run_decompressors = false;
  options.graphml = io::GraphMlReader();
  EXPECT_EQ(io::ParseGraph("u,v,w,name\na,b,1,x\n", options)
                ->other_columns.cell(0, 0),
            "x");
  EXPECT_EQ(io::ParseGraph("<graphml><graph/></graphml>", options)->format,
            io::Format::kGraphMl);
  EXPECT_FALSE(io::ReadInput("absent", options).ok());
}

}  // namespace
