// Frozen: what release 1.0.0 promised. Never edit this file to make it pass.
//
// Every public name of the core. Options are filled both by position and by
// name, since a program may do either.

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "gtest/gtest.h"
#include "mst/bottleneck.h"
#include "mst/clustering.h"
#include "mst/forest.h"
#include "mst/graph/conversions.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/edge.h"
#include "mst/graph/graph.h"
#include "mst/graph/numbered_edge.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"
#include "mst/graph/total_weight.h"
#include "mst/kkt.h"
#include "mst/kkt_options.h"
#include "mst/oracle/ackermann.h"
#include "mst/oracle/boruvka_tree.h"
#include "mst/oracle/oracle_options.h"
#include "mst/oracle/oracles.h"
#include "mst/oracle/path_oracle.h"
#include "mst/oracle/vertex_oracle.h"
#include "mst/spanning_forest.h"
#include "mst/streaming.h"
#include "mst/verify/sensitivity.h"
#include "mst/verify/streaming_verifier.h"
#include "mst/verify/verdict.h"
#include "mst/verify/verifier.h"
#include "mst/verify/verify_options.h"
#include "mst/version.h"

namespace {

using mst::Objective;
using Ids = std::vector<mst::EdgeId>;
using Vertices = std::vector<mst::VertexId>;
using Kind = mst::Violation::Kind;
using OracleOrError = absl::StatusOr<std::unique_ptr<mst::PathOracle>>;

static_assert(std::is_same_v<mst::VertexId, std::uint32_t>);
static_assert(std::is_same_v<mst::EdgeId, std::uint32_t>);
static_assert(std::is_same_v<mst::StreamEdgeId, std::uint64_t>);
static_assert(std::is_same_v<mst::GraphView<int>::Weight, int>);
static_assert(std::is_same_v<mst::WeightSum<int>::Total, absl::int128>);
static_assert(std::is_same_v<mst::WeightSum<float>::Total, double>);
static_assert(mst::kNoVertex == 0xFFFFFFFF && mst::kNoEdge == 0xFFFFFFFF);
static_assert(mst::kMaxVertices >= 0x7FFFFFFF && mst::kMaxEdges >= 0xFFFFFFF0);

template <typename Result>
bool IsInvalid(const Result& result) {
  return absl::IsInvalidArgument(result.status());
}

template <typename Numbered>
Ids IdsOf(const Numbered& edges) {
  Ids ids;
  for (const auto& edge : edges) {
    ids.push_back(static_cast<mst::EdgeId>(edge.id));
  }
  return ids;
}

class CoreTest : public ::testing::Test {
 protected:
  // Vertex 5 is isolated, and edge 5 is a bridge.
  const std::vector<mst::Edge<int>> edges_ = {{0, 1, 4}, {1, 2, 2}, {0, 2, 5},
                                              {2, 3, 7}, {1, 3, 9}, {3, 4, 1}};
  const mst::GraphView<int> graph_ =
      mst::GraphView<int>::Create(6, edges_).value();
  const mst::OrderedGraph ordered_ = {graph_, Objective::kMinimum};
  const Ids minimum_ = {0, 1, 3, 5};
  const Ids maximum_ = {2, 3, 4, 5};
  const mst::Graph<int> path_ =
      mst::Graph<int>::Create(5, {{0, 1, 4}, {1, 2, 2}, {2, 3, 7}}).value();
  const mst::Parallelism pool_ = {
      2, [](const std::function<void()>& helper) { helper(); }};
};

TEST_F(CoreTest, Version) { EXPECT_GE(std::stoi(mst::kVersion), 1); }

TEST_F(CoreTest, Graphs) {
  EXPECT_EQ(graph_.num_vertices(), 6U);
  EXPECT_EQ(graph_.num_edges(), 6U);
  EXPECT_EQ(graph_.edges().data(), edges_.data());
  EXPECT_TRUE(graph_.less()(1, 2));
  const auto [u, v, weight] = graph_.edge(3);
  EXPECT_TRUE(u == 2 && v == 3 && weight == 7);
  const mst::GraphView<int>& view = path_.view();
  EXPECT_TRUE(view.edge(2).u == 2 && view.edge(2).v == 3 &&
              view.edge(2).weight == 7);

  EXPECT_TRUE(IsInvalid(mst::GraphView<int>::Create(2, edges_)));
  EXPECT_TRUE(IsInvalid(mst::Graph<double>::Create(
      2, {{0, 1, std::numeric_limits<double>::quiet_NaN()}})));
  EXPECT_TRUE(absl::IsOutOfRange(
      mst::GraphView<int>::Create(std::size_t{mst::kMaxVertices} + 1, {})
          .status()));
}

TEST_F(CoreTest, WeightsAndOrdersOfTheCallersOwn) {
  const auto reversed =
      mst::GraphView<int, std::greater<>>::Create(6, edges_, std::greater<>());
  EXPECT_EQ(mst::MinimumSpanningForest(reversed.value()).edges, maximum_);

  struct Word {
    explicit Word(const char* letters) : text(letters) {}
    std::string text;
  };
  const auto shorter = [](const Word& a, const Word& b) {
    return a.text.size() < b.text.size();
  };
  const auto words = mst::Graph<Word, decltype(shorter)>::Create(
      2, {{0, 1, Word("long")}, {0, 1, Word("so")}, {1, 0, Word("as")}},
      shorter);
  EXPECT_EQ(mst::MinimumSpanningForest(words.value()).edges, Ids{1});
}

TEST_F(CoreTest, Conversions) {
  struct Road {
    int from;
    int to;
    int km;
  };
  const std::vector<Road> roads = {{1, 0, 4}, {2, 1, 2}};
  const std::vector<std::int64_t> sources = {1, 2};
  const std::array<std::uint8_t, 2> targets = {0, 1};
  const std::vector<int> weights = {4, 2};
  for (const absl::StatusOr<mst::Graph<int>>& graph :
       {mst::GraphFromArrays(3, sources, targets, weights),
        mst::GraphFromCsr(std::vector{0, 0, 1, 2}, targets, weights),
        mst::GraphFromRange(3, roads, &Road::from, &Road::to,
                            [](const Road& road) { return road.km; }),
        mst::ForestFromParents(std::vector{-1, 0, 1}, std::vector{0, 4, 2})}) {
    EXPECT_EQ(graph.value().num_vertices(), 3U);
    ASSERT_EQ(graph->num_edges(), 2U);
    const mst::Edge<int>& last = graph->edge(1);
    EXPECT_TRUE(last.u == 2 && last.v == 1 && last.weight == 2);
  }
  EXPECT_TRUE(IsInvalid(mst::GraphFromArrays(2, sources, targets, weights)));
}

TEST_F(CoreTest, Totals) {
  EXPECT_TRUE(mst::TotalWeight(graph_, minimum_) == 14);
  mst::WeightSum<double> sum;
  for (const double term : {1e100, 0.5, -1e100}) sum.Add(term);
  EXPECT_EQ(sum.total(), 0.5);
}

TEST_F(CoreTest, OrderedGraphs) {
  EXPECT_EQ(ordered_.num_vertices(), 6U);
  const auto [u, v] = ordered_.ends(4);
  EXPECT_TRUE(u == 1 && v == 3);
  EXPECT_TRUE(ordered_.IsBetter(1, 0));
  EXPECT_FALSE(ordered_.Precedes(0, 1));
  EXPECT_EQ(ordered_.BestFirst(minimum_), (Ids{5, 1, 0, 3}));
  const mst::VertexPair ends = ordered_.Subgraph(minimum_).ends(2);
  EXPECT_TRUE(ends.u == 2 && ends.v == 3);
  EXPECT_EQ(ordered_.Clone().num_edges(), 6U);
}

TEST_F(CoreTest, DisjointSets) {
  mst::DisjointSets sets(3);
  sets.PrefetchVertex(0);
  sets.PrefetchParent(0);
  EXPECT_EQ(sets.size(), 3U);
  EXPECT_TRUE(sets.Union(0, 2));
  EXPECT_FALSE(sets.Union(2, 0));
  EXPECT_EQ(sets.Find(0), std::as_const(sets).Root(2));
  EXPECT_EQ(sets.Find(1), 1U);
}

TEST_F(CoreTest, Forests) {
  EXPECT_TRUE(pool_.threads == 2 && pool_.schedule != nullptr);
  EXPECT_EQ(mst::Parallelism().threads, 1);
  const mst::SpanningForest expected = {minimum_, 2};
  EXPECT_EQ(mst::MinimumSpanningForest(graph_).num_components,
            expected.num_components);
  EXPECT_EQ(mst::MaximumSpanningForest(graph_).edges, maximum_);
  EXPECT_EQ(mst::OptimalSpanningForest(ordered_).edges, expected.edges);
  for (const mst::Algorithm algorithm :
       {mst::Algorithm::kAuto, mst::Algorithm::kFilterKruskal,
        mst::Algorithm::kBoruvka}) {
    const mst::SpanningForestOptions options = {algorithm, pool_};
    EXPECT_TRUE(options.algorithm == algorithm &&
                options.parallelism.threads == 2);
    EXPECT_EQ(mst::MinimumSpanningForest(graph_, options).edges, minimum_);
    EXPECT_EQ(mst::MaximumSpanningForest(graph_, {algorithm}).edges, maximum_);
    EXPECT_EQ(mst::OptimalSpanningForest({graph_, Objective::kMaximum}, options)
                  .edges,
              maximum_);
  }
}

TEST_F(CoreTest, KargerKleinTarjan) {
  const mst::SpanningForest forest = mst::KargerKleinTarjan(graph_);
  EXPECT_EQ(forest.edges, minimum_);
  EXPECT_EQ(mst::MaximumKargerKleinTarjan(graph_).edges, maximum_);
  EXPECT_EQ(mst::OptimalKargerKleinTarjan(ordered_).value().edges, minimum_);

  std::vector<mst::KktLevel> work;
  mst::KktOptions options = {42,    0.5,  3, mst::MakeOracleFactory({}).value(),
                             pool_, &work};
  EXPECT_TRUE(options.seed == 42 && options.sampling_rate == 0.5 &&
              options.boruvka_steps == 3 && options.oracle_factory != nullptr &&
              options.parallelism.threads == 2 && options.work == &work);
  EXPECT_EQ(mst::KargerKleinTarjan(graph_, options).value().edges, minimum_);
  EXPECT_FALSE(work.empty());
  EXPECT_EQ(mst::MaximumKargerKleinTarjan(graph_, options).value().edges,
            maximum_);
  options.sampling_rate = 2;
  EXPECT_TRUE(IsInvalid(mst::OptimalKargerKleinTarjan(ordered_, options)));

  const mst::KktLevel level = {1, 2, 3, 4, 5, 6, 7};
  EXPECT_TRUE(level.calls == 1 && level.vertices == 2 && level.edges == 3 &&
              level.chosen_edges == 4 && level.sampled_edges == 5 &&
              level.light_edges == 6 && level.oracle_queries == 7);
}

TEST_F(CoreTest, Verification) {
  EXPECT_TRUE(
      mst::VerifyMinimumSpanningForest(graph_, minimum_).value().accepted());
  EXPECT_TRUE(
      mst::VerifyMaximumSpanningForest(graph_, maximum_).value().accepted());
  EXPECT_TRUE(IsInvalid(mst::VerifyMinimumSpanningForest(graph_, {6})));
  const auto witness = [&](const Ids& forest) {
    return mst::VerifyOptimalSpanningForest(ordered_, forest).value().witness();
  };
  EXPECT_TRUE(witness({0, 0, 1, 3, 5}) ==
              (mst::Violation{Kind::kRepeatedEdge, 0}));
  EXPECT_TRUE(witness({0, 1, 2, 3, 5}) == (mst::Violation{Kind::kCycle, 2}));
  EXPECT_TRUE(witness({0, 1, 3}) == (mst::Violation{Kind::kNotSpanning, 5}));
  const mst::Violation better = witness({1, 2, 3, 5});
  EXPECT_TRUE(better.kind == Kind::kBetterEdge && better.edge == 0 &&
              better.replaces == 2);
  EXPECT_TRUE(better != (mst::Violation{Kind::kBetterEdge, 0, 1}));
  EXPECT_FALSE(better.ToString().empty());
  EXPECT_TRUE(mst::Verdict().accepted());
  EXPECT_FALSE(mst::Verdict({better}).accepted());

  const mst::VerifyOptions all = {true, nullptr, pool_};
  EXPECT_TRUE(all.all_violations && !all.oracle_factory &&
              all.parallelism.threads == 2);
  EXPECT_EQ(mst::VerifyMinimumSpanningForest(graph_, maximum_, all)
                .value()
                .violations()
                .size(),
            2U);
  EXPECT_EQ(mst::VerifyMaximumSpanningForest(graph_, minimum_, all)
                .value()
                .violations()
                .size(),
            2U);
}

TEST_F(CoreTest, PathAnswers) {
  using mst::PathAnswer;
  static_assert(PathAnswer() == PathAnswer::Disconnected());
  static_assert(PathAnswer::OfEdge(mst::kNoEdge) == PathAnswer());
  static_assert(PathAnswer::SameVertex() != PathAnswer::NoSuchVertex());
  EXPECT_TRUE(PathAnswer::OfEdge(3).has_edge());
  EXPECT_EQ(PathAnswer::OfEdge(3).edge(), 3U);
  EXPECT_EQ(PathAnswer::SameVertex().edge(), mst::kNoEdge);
  EXPECT_TRUE(PathAnswer::SameVertex().same_vertex());
  EXPECT_TRUE(PathAnswer::SameVertex().connected());
  EXPECT_FALSE(PathAnswer::Disconnected().connected());
  EXPECT_TRUE(PathAnswer::NoSuchVertex().no_such_vertex());
}

TEST_F(CoreTest, OraclesOfEveryKind) {
  using mst::OracleKind;
  const auto end_to_end = [](const OracleOrError& oracle) {
    return oracle.value()->Query(0, 3).edge();
  };
  for (const OracleKind kind :
       {OracleKind::kDefault, OracleKind::kCartesian, OracleKind::kLayered,
        OracleKind::kKomlos, OracleKind::kLongPath, OracleKind::kBitmask}) {
    mst::OracleOptions options = {kind, 1, 5, 1 << 30, pool_};
    EXPECT_TRUE(options.kind == kind && options.k == 1 &&
                options.max_degree == 5 && options.max_table_bytes == 1 << 30 &&
                options.parallelism.threads == 2);
    EXPECT_EQ(end_to_end(mst::BuildPathMinOracle(path_, options)), 1U);
    EXPECT_EQ(end_to_end(mst::BuildPathMaxOracle(path_, options)), 2U);
    EXPECT_EQ(end_to_end(mst::BuildPathMinOracle(graph_, maximum_, options)),
              2U);
    EXPECT_EQ(end_to_end(mst::BuildPathMaxOracle(graph_, maximum_, options)),
              3U);
    options.k = mst::OracleOptions::kAlphaOfN;
    EXPECT_EQ(
        end_to_end(mst::BuildPathOracle({path_, Objective::kMaximum}, options)),
        1U);
    EXPECT_EQ(end_to_end(mst::BuildPathOracle(ordered_, minimum_, options)),
              3U);
    EXPECT_EQ(end_to_end(mst::MakeOracleFactory(options).value()(
                  {path_, Objective::kMinimum}, pool_)),
              2U);
  }
  EXPECT_EQ(end_to_end(mst::BuildPathMinOracle(graph_, minimum_)), 1U);
  EXPECT_EQ(end_to_end(mst::BuildPathMaxOracle(graph_, minimum_)), 3U);
  EXPECT_EQ(end_to_end(mst::BuildPathOracle(ordered_, minimum_)), 3U);
  EXPECT_TRUE(IsInvalid(mst::BuildPathMaxOracle(graph_)));
  EXPECT_TRUE(IsInvalid(mst::BuildPathOracle(ordered_)));
}

TEST_F(CoreTest, Batches) {
  const std::unique_ptr<mst::PathOracle> oracle =
      mst::BuildPathMinOracle(path_).value();
  const std::vector<mst::VertexPair> pairs = {{0, 3}, {2, 2}, {0, 4}, {0, 5}};
  std::vector<mst::PathAnswer> answers(5);
  EXPECT_EQ(oracle->QueryBatch(pairs, absl::MakeSpan(answers)), 4U);
  EXPECT_TRUE(answers[0].edge() == 1 && answers[1].same_vertex() &&
              !answers[2].connected() && answers[3].no_such_vertex());
  EXPECT_GT(oracle->MemoryBytes(), 0U);
}

// Overrides only what it must.
class PlainOracle : public mst::PathOracle {
 public:
  explicit PlainOracle(const mst::OrderedGraph& forest) : paths_(forest) {}

  mst::PathAnswer Query(mst::VertexId u, mst::VertexId v) const override {
    return paths_.Query(u, v);
  }

 private:
  mst::BottleneckOracle paths_;
};

class BatchingOracle final : public PlainOracle {
 public:
  using PlainOracle::PlainOracle;

  std::size_t MemoryBytes() const override { return batched_; }

 private:
  void AnswerBatch(absl::Span<const mst::VertexPair> pairs,
                   mst::PathAnswer* answers) const override {
    batched_ += pairs.size();
    for (const auto& [u, v] : pairs) *answers++ = Query(u, v);
  }

  mutable std::size_t batched_ = 0;
};

TEST_F(CoreTest, OraclesOfTheCallersOwn) {
  const mst::PathOracleFactory factory =
      [](const mst::OrderedGraph& forest,
         const mst::Parallelism&) -> OracleOrError {
    return std::make_unique<PlainOracle>(forest);
  };
  EXPECT_TRUE(
      mst::VerifyOptimalSpanningForest(ordered_, minimum_, {false, factory})
          .value()
          .accepted());
  EXPECT_EQ(PlainOracle(ordered_).MemoryBytes(), 0U);

  const BatchingOracle oracle(ordered_);
  mst::PathAnswer answer;
  oracle.QueryBatch({{0, 4}}, absl::MakeSpan(&answer, 1));
  EXPECT_EQ(answer.edge(), 3U);
  EXPECT_EQ(oracle.MemoryBytes(), 1U);
}

TEST_F(CoreTest, VertexOracles) {
  const std::vector<int> weights = {5, 1, 8, 3};
  const std::vector<mst::VertexPair> edges = {{0, 1}, {1, 2}};
  const mst::VertexPathOracle least =
      mst::BuildVertexPathMinOracle(weights, edges).value();
  EXPECT_EQ(least.num_vertices(), 4U);
  EXPECT_TRUE(least.Query(0, 2) == 1U && least.Query(3, 3) == 3U &&
              !least.Query(0, 3));
  EXPECT_TRUE(
      mst::BuildVertexPathMaxOracle(weights, edges).value().Query(0, 2) == 2U);
  EXPECT_TRUE(
      mst::BuildVertexPathMinOracle(weights, edges, {}, std::greater<>())
          .value()
          .Query(0, 2) == 2U);
  EXPECT_TRUE(
      mst::BuildVertexPathMaxOracle(weights, edges, {}, std::greater<>())
          .value()
          .Query(0, 2) == 1U);
}

TEST_F(CoreTest, BoruvkaTrees) {
  using mst::BoruvkaTree;
  static_assert(BoruvkaTree::kArtificialEdge == mst::kNoEdge - 1);
  const auto pair = mst::Graph<int>::Create(2, {{0, 1, 4}}).value();
  const BoruvkaTree tree =
      BoruvkaTree::Build({pair, Objective::kMaximum}).value();
  const BoruvkaTree::NodeId root = tree.parent(0);
  EXPECT_TRUE(tree.num_vertices() == 2 && tree.num_nodes() == 3 &&
              tree.num_levels() == 2);
  EXPECT_TRUE(root == 2 && tree.level(root) == 1 && !tree.is_copy(root));
  EXPECT_TRUE(tree.level_begin(1) == 2 && tree.level_end(1) == 3);
  EXPECT_EQ(tree.parent(root), BoruvkaTree::kNoNode);
  EXPECT_TRUE(tree.parent_edge(1) == 0 &&
              tree.parent_edge(root) == mst::kNoEdge);
  EXPECT_EQ(tree.children(root).size(), 2U);

  const mst::BoruvkaTreeOptions options = {3};
  EXPECT_EQ(options.max_degree, 3);
  EXPECT_TRUE(
      IsInvalid(BoruvkaTree::Build({pair, Objective::kMaximum}, options)));
}

TEST_F(CoreTest, Ackermann) {
  EXPECT_EQ(mst::Ackermann(0, 10), 1024U);
  EXPECT_EQ(mst::Ackermann(5, 5), mst::kAckermannSaturated);
  EXPECT_EQ(mst::Lambda(0, 1024), 10);
  EXPECT_EQ(mst::Alpha(4), 1);
  EXPECT_EQ(mst::Alpha(1000000, 1000), 1);
}

TEST_F(CoreTest, Sensitivity) {
  const mst::SensitivityOptions options = {pool_};
  EXPECT_EQ(options.parallelism.threads, 2);
  const mst::Sensitivity found =
      mst::AnalyzeMinimumSpanningForest(graph_, minimum_).value();
  EXPECT_EQ(found.forest(), minimum_);
  EXPECT_TRUE(found.in_forest(0) && found.is_bridge(5) && found.unique());
  EXPECT_TRUE(found.replacement(3) == 4 && found.replacement(2) == 0);
  EXPECT_TRUE(found.status(0) == mst::EdgeStatus::kAlways &&
              found.status(2) == mst::EdgeStatus::kNever);
  EXPECT_EQ(mst::AnalyzeMaximumSpanningForest(graph_, maximum_, options)
                .value()
                .replacement(2),
            0U);
  EXPECT_TRUE(IsInvalid(mst::AnalyzeMaximumSpanningForest(graph_, minimum_)));
  EXPECT_TRUE(IsInvalid(mst::Sensitivity::Analyze(ordered_, maximum_)));
  EXPECT_TRUE(mst::Sensitivity::Analyze(ordered_, minimum_, options).ok());
  const auto tied = mst::Graph<int>::Create(2, {{0, 1, 4}, {0, 1, 4}}).value();
  EXPECT_TRUE(
      mst::AnalyzeMinimumSpanningForest(tied, {1}, options).value().status(0) ==
      mst::EdgeStatus::kSometimes);

  const mst::Swap expected = {0, 2};
  const mst::Swap swap = mst::SecondBestSwap(graph_, found).value();
  EXPECT_TRUE(swap.remove == expected.remove && swap.add == expected.add);
  const auto largest_gap = [](int removed, int added) {
    return removed - added;
  };
  EXPECT_EQ(mst::SecondBestSwap(graph_, found, largest_gap).value().remove, 1U);
  EXPECT_EQ(mst::NumericGap()(-2, 3), 5U);
}

TEST_F(CoreTest, Bottlenecks) {
  const mst::BottleneckOptions options = {pool_};
  EXPECT_EQ(options.parallelism.threads, 2);
  const mst::BottleneckOracle minimax = mst::BuildMinimaxOracle(graph_);
  const mst::PathOracle& oracle = minimax;
  EXPECT_EQ(oracle.Query(0, 4).edge(), 3U);
  EXPECT_EQ(minimax.Path(4, 0), (Ids{5, 3, 1, 0}));
  EXPECT_GT(minimax.MemoryBytes(), 0U);
  EXPECT_EQ(mst::BuildMinimaxOracle(graph_, options).Path(0, 5), Ids{});
  EXPECT_EQ(mst::BuildWidestPathOracle(graph_).Query(0, 1).edge(), 2U);
  EXPECT_EQ(mst::BuildWidestPathOracle(graph_, options).Path(0, 1),
            (Ids{2, 3, 4}));
  EXPECT_EQ(mst::BottleneckOracle(ordered_, options).Query(0, 2).edge(), 0U);
}

TEST_F(CoreTest, Clustering) {
  const mst::Dendrogram tree = mst::SingleLinkage(graph_);
  EXPECT_TRUE(tree.num_vertices() == 6 && tree.num_components() == 2);
  const mst::Dendrogram::Merge third = {0, 7, 0, 3};
  const mst::Dendrogram::Merge& found = tree.merges().at(2);
  EXPECT_TRUE(found.left == third.left && found.right == third.right &&
              found.edge == third.edge && found.size == third.size);

  const mst::FlatClusters three = {{0, 0, 0, 1, 1, 2}, 3};
  EXPECT_EQ(tree.CutByCount(3).value().of_vertex, three.of_vertex);
  EXPECT_EQ(tree.CutByThreshold(graph_, 4).value().count, three.count);
  EXPECT_TRUE(IsInvalid(tree.CutByCount(1)));
  const std::vector<std::array<double, 4>> matrix = {
      {3, 4, 1, 2},
      {1, 2, 2, 2},
      {0, 7, 4, 3},
      {6, 8, 7, 5},
      {5, 9, std::numeric_limits<double>::infinity(), 6}};
  EXPECT_EQ(tree.LinkageMatrix(graph_), matrix);
  EXPECT_EQ(mst::SingleLinkage(graph_, {}).merges().at(0).edge, 5U);

  for (const mst::Dendrogram& similar :
       {mst::MaximumSingleLinkage(graph_),
        mst::MaximumSingleLinkage(graph_, {}),
        mst::Dendrogram(graph_, Objective::kMaximum),
        mst::Dendrogram(graph_, Objective::kMaximum, {})}) {
    EXPECT_EQ(similar.CutByThreshold(graph_, 7).value().of_vertex,
              (Vertices{0, 1, 1, 1, 2, 3}));
  }
}

TEST_F(CoreTest, StreamingBuilders) {
  using Builder = mst::StreamingForestBuilder<int>;
  const absl::Span<const mst::Edge<int>> edges = edges_;
  Builder first = Builder::Create(3).value();
  EXPECT_TRUE(first.Add(edges.subspan(0, 1)).ok());
  EXPECT_TRUE(absl::IsInvalidArgument(first.Add(edges)));
  EXPECT_TRUE(first.Add(edges.subspan(1, 2)).ok());
  Builder second = Builder::Create(0).value();
  EXPECT_TRUE(second.GrowTo(6).ok());
  EXPECT_TRUE(second.Add(edges.subspan(3, 2), 3).ok());
  EXPECT_TRUE(second.AddNumbered({{5, 3, 4, 1}}).ok());
  EXPECT_TRUE(first.Merge(second).ok());
  EXPECT_EQ(first.num_vertices(), 6U);
  const std::vector<mst::NumberedEdge<int>> forest = first.Forest();
  ASSERT_EQ(IdsOf(forest), minimum_);
  EXPECT_TRUE(forest[3].u == 3 && forest[3].v == 4 && forest[3].weight == 1);

  const mst::StreamingOptions options = {
      Objective::kMaximum, 1, {mst::Algorithm::kBoruvka}};
  EXPECT_TRUE(options.objective == Objective::kMaximum &&
              options.buffered_edges_per_vertex == 1 &&
              options.solver.algorithm == mst::Algorithm::kBoruvka);
  auto heavy =
      mst::StreamingForestBuilder<int, std::less<int>>::Create(6, options, {})
          .value();
  EXPECT_TRUE(heavy.Add(edges).ok());
  EXPECT_EQ(IdsOf(heavy.Forest()), maximum_);
  EXPECT_TRUE(absl::IsInvalidArgument(first.Merge(heavy)));
}

TEST_F(CoreTest, StreamingVerifiers) {
  const std::vector<mst::NumberedEdge<int>> forest = {
      {0, 0, 1, 4}, {1, 1, 2, 2}, {3, 2, 3, 7}, {5, 3, 4, 1}};
  const absl::Span<const mst::Edge<int>> edges = edges_;
  auto verifier = mst::StreamingVerifier<int>::Create(5, forest).value();
  EXPECT_TRUE(verifier.GrowTo(6).ok());
  EXPECT_TRUE(verifier.Check(edges.subspan(2), 2).ok());
  EXPECT_EQ(verifier.UnseenForestEdges(),
            (std::vector<mst::StreamEdgeId>{0, 1}));
  EXPECT_TRUE(IsInvalid(verifier.Finish()));
  EXPECT_TRUE(verifier.Check(edges.first(2), 0).ok());
  EXPECT_FALSE(verifier.Finish().value().has_value());

  const mst::StreamingVerifierOptions options = {Objective::kMaximum,
                                                 {mst::OracleKind::kCartesian}};
  EXPECT_TRUE(options.objective == Objective::kMaximum &&
              options.oracle.kind == mst::OracleKind::kCartesian);
  auto heavy = mst::StreamingVerifier<int, std::less<int>>::Create(6, forest,
                                                                   options, {})
                   .value();
  EXPECT_TRUE(heavy.Check(edges, 0).ok());
  const mst::StreamWitness<int> expected = {
      Kind::kBetterEdge, {2, 0, 2, 5}, forest[1]};
  const mst::StreamWitness<int> found = heavy.witness().value();
  EXPECT_TRUE(found.kind == expected.kind &&
              found.edge.id == expected.edge.id &&
              found.replaces.value().id == expected.replaces->id);
}

}  // namespace
