// Runs under mpirun, on any number of ranks. Every rank makes the same graph,
// and keeps a share of it.

#include "mst/mpi/distributed.h"

#include <cmath>
#include <type_traits>
#include <vector>

#include "absl/strings/str_cat.h"
#include "gtest/gtest.h"
#include "mst/verify/verifier.h"
#include "tests/support/numbered.h"
#include "tests/support/samples.h"

namespace mst::mpi {
namespace {

using testing::IsInvalid;

class DistributedTest : public ::testing::Test {
 protected:
  static constexpr VertexId kSize = 3000;

  DistributedTest() {
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks_);
    options_.max_message_bytes = 1000 + rank_;  // So that messages are split.
  }

  // Of three or more ranks, rank 1 has no edges.
  EdgeShare<int> Share() const {
    const auto start = [this](int rank) {
      return std::size_t{graph_.num_edges()} *
             (rank == 2 && ranks_ > 2 ? 1 : rank) / ranks_;
    };
    return HeldShare(
        MPI_COMM_WORLD,
        graph_.edges().subspan(start(rank_), start(rank_ + 1) - start(rank_)));
  }

  auto Verify(const std::vector<NumberedEdge<int>>& forest) const {
    return mpi::VerifyOptimalSpanningForest(
        MPI_COMM_WORLD, kSize, Share(),
        rank_ == 0 ? forest : std::vector<NumberedEdge<int>>(), options_);
  }

  testing::Random random_{1};
  const Graph<int> graph_ = testing::WithTies(
      generators::RandomGraph(kSize, 40000, random_), 200, random_);
  int rank_ = 0;
  int ranks_ = 0;
  std::uint64_t sent_ = 0;
  DistributedOptions options_;
};

TEST_F(DistributedTest, FindsTheForestOfOneMachineAndSendsOneForestARank) {
  options_.bytes_sent = &sent_;
  for (const Objective objective : testing::kBothObjectives) {
    options_.streaming.objective = objective;
    const auto forest =
        mpi::OptimalSpanningForest(MPI_COMM_WORLD, kSize, Share(), options_);
    EXPECT_EQ(testing::IdsOf(forest.value()),
              rank_ == 0 ? mst::OptimalSpanningForest({graph_, objective}).edges
                         : std::vector<EdgeId>());
    EXPECT_EQ(sent_ == 0, rank_ == 0);
    EXPECT_LE(sent_, kSize * sizeof(NumberedEdge<int>));
    EXPECT_FALSE(Verify(*forest).value().has_value());
  }
}

TEST_F(DistributedTest, EveryRankGetsTheWitnessOfOneMachine) {
  std::vector<EdgeId> not_spanning = MinimumSpanningForest(graph_).edges;
  not_spanning.pop_back();
  for (const std::vector<EdgeId>& ids :
       {MaximumSpanningForest(graph_).edges, not_spanning, {4, 4}}) {
    const Violation expected =
        VerifyMinimumSpanningForest(graph_, ids)->witness();
    const StreamWitness<int> witness =
        Verify(testing::Numbered(graph_, ids)).value().value();
    EXPECT_EQ(witness.kind, expected.kind);
    EXPECT_EQ(witness.edge.id, expected.edge);
    EXPECT_EQ(witness.replaces ? witness.replaces->id : kNoEdge,
              expected.replaces);
  }
}

TEST_F(DistributedTest, AnEdgeThatNoRankHasIsAnError) {
  auto forest = testing::Numbered(graph_, MinimumSpanningForest(graph_).edges);
  forest[5].id = 1 << 20;
  EXPECT_TRUE(
      IsInvalid(Verify(forest), "edge 1048576, which is not in the graph"));
}

TEST_F(DistributedTest, BadInputOnOneRankIsTheSameErrorOnAll) {
  const bool last = rank_ == ranks_ - 1;
  const EdgeShare<double> careless = [last](EdgeConsumer<double> consume) {
    if (last) consume({{0, 1, std::nan("")}}, 7).IgnoreError();
    return absl::OkStatus();
  };
  const std::string error =
      absl::StrCat("rank ", ranks_ - 1, ": the weight of edge 7 is NaN");
  EXPECT_TRUE(IsInvalid(mpi::OptimalSpanningForest(MPI_COMM_WORLD, 2, careless),
                        error));
  EXPECT_TRUE(IsInvalid(
      mpi::VerifyOptimalSpanningForest(MPI_COMM_WORLD, 2, careless, {}),
      error));
}

static_assert(
    std::is_same_v<decltype(&HeldShare<int>),
                   EdgeShare<int> (*)(MPI_Comm, absl::Span<const Edge<int>>)>);

TEST_F(DistributedTest, AShareKeepsATemporaryArrayAndBorrowsAnyOther) {
  using Edges = std::vector<Edge<int>>;
  Edges named = {{0, 1, 1}};
  const std::vector<EdgeShare<int>> shares = {
      HeldShare<int>(MPI_COMM_WORLD, named),
      HeldShare<int>(MPI_COMM_WORLD, absl::MakeSpan(named)),
      HeldShare<int>(MPI_COMM_WORLD, {named.data(), named.size()}),
      HeldShare<int>(MPI_COMM_WORLD, Edges{{0, 1, 3}}),
      HeldShare<int>(MPI_COMM_WORLD, {{0, 1, 4}})};
  named[0].weight = 2;
  const Edges in_freed_memory = {{0, 1, -1}};
  std::vector<int> weights;
  for (const EdgeShare<int>& share : shares) {
    const auto note = [&](absl::Span<const Edge<int>> edges, StreamEdgeId id) {
      EXPECT_EQ(id, rank_);
      weights.push_back(edges.at(0).weight);
      return absl::OkStatus();
    };
    EXPECT_EQ(share(note), absl::OkStatus());
  }
  EXPECT_EQ(weights, std::vector<int>({2, 2, 2, 3, 4}));
}

TEST_F(DistributedTest, TheRanksMustAgreeOnTheVertices) {
  const auto forest =
      mpi::OptimalSpanningForest<int>(MPI_COMM_WORLD, 5 + rank_, nullptr);
  EXPECT_EQ(static_cast<bool>(
                IsInvalid(forest, "disagree on the number of vertices")),
            ranks_ > 1);
}

}  // namespace
}  // namespace mst::mpi

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  testing::InitGoogleTest(&argc, argv);
  const int status = RUN_ALL_TESTS();
  MPI_Finalize();
  return status;
}
