#include "mst/streaming.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "gtest/gtest.h"
#include "mst/verify/streaming_verifier.h"
#include "mst/verify/verifier.h"
#include "tests/support/numbered.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

// The ids of the graphs here cross 2^32.
constexpr StreamEdgeId kFirstId = (StreamEdgeId{1} << 32) - 1000;
constexpr std::size_t kBatch = 1500;

// In order into one builder, and backwards into two that are then merged.
template <typename W>
void ExpectTheSolversForest(const Graph<W>& graph, Objective objective) {
  const std::vector<EdgeId> expected =
      OptimalSpanningForest({graph, objective}).edges;
  std::vector<StreamingForestBuilder<W>> builders;
  builders.reserve(3);
  for (int i = 0; i < 3; ++i) {
    builders.push_back(
        StreamingForestBuilder<W>::Create(graph.num_vertices(), {objective, 2})
            .value());
  }
  const std::size_t batches = graph.num_edges() / kBatch + 1;
  for (std::size_t b = 0; b < batches; ++b) {
    const std::size_t forwards = b * kBatch;
    const std::size_t backwards = (batches - 1 - b) * kBatch;
    ASSERT_TRUE(
        builders[0]
            .Add(graph.edges().subspan(forwards, kBatch), kFirstId + forwards)
            .ok());
    ASSERT_TRUE(
        builders[1 + b % 2]
            .Add(graph.edges().subspan(backwards, kBatch), kFirstId + backwards)
            .ok());
  }
  ASSERT_TRUE(builders[1].Merge(builders[2]).ok());
  EXPECT_EQ(IdsOf(builders[0].Forest(), kFirstId), expected);
  EXPECT_EQ(IdsOf(builders[1].Forest(), kFirstId), expected);
}

TEST(StreamingForestBuilderTest, FindsTheSolversEdgesHoweverTheyArrive) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    std::uint64_t comparisons = 0;
    const Shape shape =
        seed < 3 ? generators::RandomGraph(20 << (3 * seed), 20000, random)
                 : generators::ManyComponents(900, 20000, seed, random);
    ExpectTheSolversForest(WithTies(shape, 1 + 20 * seed, random),
                           kBothObjectives[seed % 2]);
    ExpectTheSolversForest(
        generators::WithUniformWeights<double>(shape, random),
        Objective::kMinimum);
    ExpectTheSolversForest(WithCountedWeights(shape, 50, random, comparisons),
                           Objective::kMaximum);
  }
}

// Counts the weights that are alive.
class TrackedWeight {
 public:
  TrackedWeight(std::uint32_t value, std::shared_ptr<int> token)
      : value_(value), token_(std::move(token)) {}

  bool operator<(const TrackedWeight& other) const {
    return value_ < other.value_;
  }

 private:
  std::uint32_t value_;
  std::shared_ptr<int> token_;
};

TEST(StreamingForestBuilderTest, HoldsNoMoreEdgesThanItsBuffer) {
  const auto token = std::make_shared<int>();
  auto builder = StreamingForestBuilder<TrackedWeight>::Create(100).value();
  Random random(1);
  for (int i = 0; i < 50000; ++i) {
    ASSERT_TRUE(builder
                    .Add({{random.Below(100),
                           random.Below(100),
                           {random.Below(1000), token}}})
                    .ok());
    ASSERT_LE(token.use_count(), 1 + 9 * 100 + 4096);
  }
  EXPECT_EQ(builder.Forest().size(), 99U);
}

TEST(StreamingForestBuilderTest, GivesTheForestAtAnyTimeAndGrows) {
  auto builder = StreamingForestBuilder<int>::Create(4).value();
  ASSERT_TRUE(builder.Add({{0, 1, 9}, {1, 2, 2}, {2, 3, 6}}).ok());
  EXPECT_EQ(IdsOf(builder.Forest()), (std::vector<EdgeId>{0, 1, 2}));
  ASSERT_TRUE(builder.GrowTo(5).ok());
  ASSERT_TRUE(builder.Add({{0, 3, 7}, {4, 0, 1}}).ok());
  EXPECT_EQ(IdsOf(builder.Forest()), (std::vector<EdgeId>{1, 2, 3, 4}));
}

using IntBuilder = StreamingForestBuilder<int>;

IntBuilder Counting(absl::Span<const Edge<int>> edges) {
  IntBuilder builder = IntBuilder::Create(4).value();
  EXPECT_TRUE(builder.Add(edges).ok());
  return builder;
}

TEST(StreamingForestBuilderTest, MergingAppendsToTheBuildersOwnNumbering) {
  IntBuilder all = Counting({});
  ASSERT_TRUE(all.Merge(Counting({{0, 1, 5}, {0, 1, 9}})).ok());
  ASSERT_TRUE(all.Merge(Counting({{1, 0, 5}, {1, 2, 1}})).ok());
  ASSERT_TRUE(all.Add({{2, 3, 7}}).ok());
  EXPECT_EQ(IdsOf(all.Forest()), (std::vector<EdgeId>{0, 3, 4}));
  ASSERT_TRUE(all.Merge(Counting({{3, 0, 2}})).ok());
  EXPECT_EQ(IdsOf(all.Forest()), (std::vector<EdgeId>{0, 3, 5}));
}

TEST(StreamingForestBuilderTest, MergingTheSameStreamAgainKeepsItsIds) {
  IntBuilder all = Counting({});
  IntBuilder shard = Counting({{0, 1, 5}});
  ASSERT_TRUE(all.Merge(shard).ok());
  ASSERT_TRUE(shard.Add({{1, 2, 5}}).ok());
  ASSERT_TRUE(all.Merge(shard).ok());
  EXPECT_EQ(IdsOf(all.Forest()), (std::vector<EdgeId>{0, 1}));
}

TEST(StreamingForestBuilderTest, CopiesGoOnWithTheSameCount) {
  IntBuilder original = Counting({{0, 1, 1}});
  IntBuilder checkpoint = original;
  IntBuilder trial = original;
  ASSERT_TRUE(trial.Add({{2, 3, 1}}).ok());
  ASSERT_TRUE(original.Add({{1, 2, 1}}).ok());
  ASSERT_TRUE(checkpoint.Merge(original).ok());
  EXPECT_EQ(IdsOf(checkpoint.Forest()), (std::vector<EdgeId>{0, 1}));
  EXPECT_TRUE(Fails(original.Merge(trial), absl::StatusCode::kInvalidArgument,
                    "have the id 1"));
}

// Has no move, and throws at one of its copies.
class FragileWeight {
 public:
  FragileWeight(int value, int& fuse) : value_(value), fuse_(fuse) {}
  FragileWeight(const FragileWeight& other)
      : value_(other.value_), fuse_(other.fuse_) {
    if (--fuse_ == 0) throw std::bad_alloc();
  }

  bool operator<(const FragileWeight& other) const {
    return value_ < other.value_;
  }

 private:
  int value_;
  int& fuse_;
};

TEST(StreamingForestBuilderTest, AnExceptionLosesNoEdgeAndRepeatsNoId) {
  int fuse = 0;
  const std::vector<Edge<FragileWeight>> path = {
      {0, 1, {5, fuse}}, {1, 2, {4, fuse}}, {2, 3, {3, fuse}}};
  const std::vector<Edge<FragileWeight>> last = {{3, 4, {1, fuse}}};
  for (int copy = 1; copy <= 9; ++copy) {
    auto builder = StreamingForestBuilder<FragileWeight>::Create(5).value();
    fuse = copy;
    EXPECT_THROW((builder.Add(path).IgnoreError(), builder.Forest()),
                 std::bad_alloc);
    ASSERT_TRUE(builder.Add(last).ok());
    std::vector<EdgeId> expected = {0, 1, 2};
    expected.resize(std::min(copy - 1, 3));
    expected.push_back(3);
    EXPECT_EQ(IdsOf(builder.Forest()), expected) << copy;
  }
}

TEST(StreamingForestBuilderTest, TwoEdgesUnderOneIdAreAnError) {
  constexpr auto kInvalid = absl::StatusCode::kInvalidArgument;
  IntBuilder builder = Counting({{0, 1, 5}, {1, 2, 5}});
  IntBuilder told = Counting({});
  ASSERT_TRUE(told.Add({{2, 3, 1}}, 1).ok());
  EXPECT_TRUE(Fails(builder.Merge(told), kInvalid, "have the id 1"));
  EXPECT_TRUE(Fails(told.Merge(builder), kInvalid, "have the id 1"));
  EXPECT_TRUE(Fails(builder.AddNumbered(Counting({{2, 3, 1}}).Forest()),
                    kInvalid, "have the id 0"));
  EXPECT_EQ(IdsOf(builder.Forest()), (std::vector<EdgeId>{0, 1}));
}

TEST(StreamingForestBuilderTest, SolvesAgainAfterAnException) {
  bool fail = true;
  const auto less = [&fail](int a, int b) {
    if (std::exchange(fail, false)) throw std::bad_alloc();
    return a < b;
  };
  auto builder =
      StreamingForestBuilder<int, decltype(less)>::Create(2, {}, less).value();
  ASSERT_TRUE(builder.Add({{0, 1, 5}, {0, 1, 3}}).ok());
  EXPECT_THROW(builder.Forest(), std::bad_alloc);
  EXPECT_EQ(IdsOf(builder.Forest()), std::vector<EdgeId>{1});
}

TEST(StreamingForestBuilderTest, ABadBatchChangesNothing) {
  constexpr auto kInvalid = absl::StatusCode::kInvalidArgument;
  auto builder = StreamingForestBuilder<double>::Create(3).value();
  EXPECT_TRUE(Fails(builder.Add({{0, 1, 1}, {1, 2, std::nan("")}}, kFirstId),
                    kInvalid, "edge 4294966297 is NaN"));
  EXPECT_TRUE(Fails(builder.AddNumbered({{5, 0, 1, 1}, {9, 0, 3, 1}}), kInvalid,
                    "edge 9 joins 0 and 3"));
  EXPECT_TRUE(
      Fails(builder.Add({{0, 1, 1}}, std::numeric_limits<StreamEdgeId>::max()),
            absl::StatusCode::kOutOfRange, "64 bits"));
  EXPECT_TRUE(Fails(builder.Merge(StreamingForestBuilder<double>::Create(
                                      3, {Objective::kMaximum})
                                      .value()),
                    kInvalid, "a minimum and a maximum"));
  EXPECT_TRUE(builder.Forest().empty());
}

// Streams the graph backwards.
template <typename W>
void ExpectTheVerifiersWitness(const Graph<W>& graph,
                               const std::vector<EdgeId>& forest) {
  auto verifier = StreamingVerifier<W>::Create(
                      graph.num_vertices(), Numbered(graph, forest, kFirstId))
                      .value();
  for (std::size_t first = graph.num_edges(); first > 0;) {
    first -= 100;
    ASSERT_TRUE(
        verifier.Check(graph.edges().subspan(first, 100), kFirstId + first)
            .ok());
  }
  const auto witness = verifier.Finish().value();
  const Verdict expected = VerifyMinimumSpanningForest(graph, forest).value();
  ASSERT_EQ(!witness, expected.accepted());
  if (!witness) return;
  EXPECT_EQ(witness->kind, expected.witness().kind);
  EXPECT_EQ(witness->edge.id - kFirstId, expected.witness().edge);
  EXPECT_EQ(witness->replaces ? witness->replaces->id - kFirstId : kNoEdge,
            expected.witness().replaces);
}

TEST(StreamingVerifierTest, GivesTheVerifiersWitness) {
  Random random(2);
  std::uint64_t comparisons = 0;
  const Shape shape = generators::RandomGraph(200, 2000, random);
  const auto expect_all_kinds = [](const auto& graph) {
    std::vector<EdgeId> forest = MinimumSpanningForest(graph).edges;
    ExpectTheVerifiersWitness(graph, forest);
    ExpectTheVerifiersWitness(graph, MaximumSpanningForest(graph).edges);
    ExpectTheVerifiersWitness(graph, {forest.begin() + 1, forest.end()});
    for (const EdgeId extra : {forest[7], EdgeId{1999}}) {
      forest.insert(forest.begin(), extra);
      ExpectTheVerifiersWitness(graph, forest);
      forest.erase(forest.begin());
    }
  };
  expect_all_kinds(WithTies(shape, 30, random));
  expect_all_kinds(WithCountedWeights(shape, 30, random, comparisons));
}

TEST(StreamingVerifierTest, TheForestsEdgesMustBeTheGraphs) {
  auto verifier = StreamingVerifier<int>::Create(2, {{1, 0, 1, 5}}).value();
  ASSERT_TRUE(verifier.Check({{0, 1, 8}}, 0).ok());
  EXPECT_TRUE(
      IsInvalid(verifier.Finish(), "edge 1, which is not in the graph"));
  EXPECT_TRUE(Fails(verifier.Check({{0, 1, 6}}, 1),
                    absl::StatusCode::kInvalidArgument, "another weight"));
  ASSERT_TRUE(verifier.Check({{1, 0, 5}}, 1).ok());
  EXPECT_FALSE(verifier.Finish().value().has_value());

  ASSERT_TRUE(verifier.GrowTo(3).ok());
  ASSERT_TRUE(verifier.Check({{2, 2, 0}, {2, 1, 0}}, 2).ok());
  EXPECT_EQ(verifier.witness().value().edge.id, 3U);
}

}  // namespace
}  // namespace mst::testing
