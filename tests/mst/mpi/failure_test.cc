// Runs under mpirun, on any number of ranks. A rank that is left waiting shows
// as a run that does not end.

#include <mpi.h>

#include <cmath>
#include <cstddef>
#include <functional>
#include <new>
#include <stdexcept>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "gtest/gtest.h"
#include "mst/mpi/distributed.h"
#include "mst/mpi/spread.h"
#include "tests/mst/mpi/faults.h"
#include "tests/support/samples.h"

namespace mst::mpi {
namespace {

using absl::StatusCode;
using testing::Fails;
using testing::FaultReport;

// From the three public functions.
std::vector<absl::Status> StatusesOn(MPI_Comm communicator) {
  const auto ignore = [](auto, StreamEdgeId) { return absl::OkStatus(); };
  return {HeldShare<int>(communicator, {})(ignore),
          mpi::OptimalSpanningForest<int>(communicator, 2, nullptr).status(),
          mpi::VerifyOptimalSpanningForest<int>(communicator, 2, nullptr, {})
              .status()};
}

void ExpectRefused(MPI_Comm communicator, StatusCode code,
                   const std::string& text) {
  for (const absl::Status& status : StatusesOn(communicator)) {
    EXPECT_TRUE(Fails(status, code, text));
  }
}

// Around all tests, since MPI starts and ends only once.
class MpiEnvironment : public ::testing::Environment {
  void SetUp() override {
    ExpectRefused(MPI_COMM_WORLD, StatusCode::kFailedPrecondition, "MPI_Init");
    MPI_Init(nullptr, nullptr);
    MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN);
  }
  void TearDown() override {
    MPI_Finalize();
    ExpectRefused(MPI_COMM_WORLD, StatusCode::kFailedPrecondition,
                  "MPI_Finalize");
  }
};

// The graph is a path, of which each rank has two edges.
class FailureTest : public ::testing::Test {
 protected:
  FailureTest() {
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks_);
    for (VertexId v = 0; v < 2U * ranks_; ++v) {
      path_.push_back({v, v, v + 1, 1.0});
      if (v / 2 == static_cast<VertexId>(rank_)) {
        own_.push_back({v, v + 1, 1.0});
      }
    }
    options_.max_message_bytes = 40;  // So that messages are split.
  }

  EdgeShare<double> Share() const {
    return [this](EdgeConsumer<double> consume) {
      return consume(own_, 2 * static_cast<StreamEdgeId>(rank_));
    };
  }

  template <typename Less = std::less<double>>
  absl::Status Solve(const EdgeShare<double>& share, Less less = {}) const {
    const auto forest = mpi::OptimalSpanningForest(
        MPI_COMM_WORLD, path_.size() + 1, share, options_, less);
    if (forest.ok()) {
      EXPECT_EQ(forest->size(), rank_ == 0 ? path_.size() : 0);
    }
    return forest.status();
  }

  // Of the path without its last edge.
  absl::Status Verify(const EdgeShare<double>& share) const {
    const auto witness = mpi::VerifyOptimalSpanningForest(
        MPI_COMM_WORLD, path_.size() + 1, share,
        {path_.begin(), path_.end() - 1}, options_);
    if (witness.ok()) {
      EXPECT_EQ(witness->value().edge.id, path_.back().id);
    }
    return witness.status();
  }

  static std::string MpiWords() {
    char text[MPI_MAX_ERROR_STRING];
    int length = 0;
    MPI_Error_string(MPI_ERR_INTERN, text, &length);
    return text;
  }

  // Fails each call of `run` on each rank in turn, before its work and after.
  void FailEachCall(const std::function<absl::Status()>& run) const {
    testing::StartFault({});
    const absl::Status usual = run();
    const FaultReport clean = testing::EndFault();
    EXPECT_EQ(clean.open_communicators, 0);
    for (int victim = 0; victim < ranks_; ++victim) {
      int num_calls = clean.num_calls;
      MPI_Bcast(&num_calls, 1, MPI_INT, victim, MPI_COMM_WORLD);
      for (int call = 0; call < num_calls; ++call) {
        // The last two calls start and end the closing reduction.
        const bool unheard = rank_ != victim && call >= num_calls - 2;
        for (const bool after_work : {false, true}) {
          SCOPED_TRACE(absl::StrCat("call ", call, " of rank ", victim,
                                    after_work ? ", after" : ", before"));
          testing::StartFault({rank_ == victim ? call : -1, after_work});
          const absl::Status status = run();
          const FaultReport report = testing::EndFault();
          EXPECT_EQ(report.open_requests, 0);
          if (unheard) {
            EXPECT_EQ(status, usual);
          } else {
            ExpectBlames(status, victim, report);
          }
        }
      }
    }
  }

  void ExpectBlames(const absl::Status& status, int victim,
                    const FaultReport& report) const {
    const std::string call = rank_ == victim ? report.failed_call : "MPI_";
    EXPECT_TRUE(Fails(status, StatusCode::kInternal,
                      absl::StrCat("rank ", victim, ": ", call)));
    EXPECT_TRUE(Fails(status, StatusCode::kInternal, "failed: " + MpiWords()));
  }

  // `run` must throw an `Exception` on the rank `thrower`.
  template <typename Exception>
  void ExpectOthersAbort(int thrower,
                         const std::function<absl::Status()>& run) const {
    if (rank_ == thrower) {
      EXPECT_THROW(run().IgnoreError(), Exception);
    } else {
      EXPECT_TRUE(Fails(run(), StatusCode::kAborted,
                        absl::StrCat("rank ", thrower, ": an exception")));
    }
    EXPECT_EQ(Solve(Share()), absl::OkStatus());
  }

  int rank_ = 0;
  int ranks_ = 0;
  std::vector<NumberedEdge<double>> path_;
  std::vector<Edge<double>> own_;
  DistributedOptions options_;
};

TEST_F(FailureTest, AFailedCallWhileSolvingIsAnErrorOnAllRanks) {
  FailEachCall([&] { return Solve(Share()); });
}

TEST_F(FailureTest, AFailedCallWhileVerifyingIsAnErrorOnAllRanks) {
  FailEachCall([&] { return Verify(Share()); });
}

// These make hundreds of calls, whose number depends on a random hash. So some
// calls are failed, up to the last.
TEST_F(FailureTest, AFailedCallOnASpreadGraphIsAnErrorOnAllRanks) {
  std::vector<WideEdge<double>> edges;
  std::vector<StreamEdgeId> forest;
  for (std::uint64_t v = 0; v < 8; ++v) {
    edges.push_back({v, v + 1, v == 3 ? 2.0 - rank_ : 1.0});
    if (rank_ == 0) forest.push_back(v);
  }
  const std::vector<std::function<absl::Status()>> runs = {
      [&] { return SolveSpread<double>(MPI_COMM_WORLD, edges).status(); },
      [&] {
        return VerifySpread<double>(MPI_COMM_WORLD, edges, forest).status();
      },
      [&] {
        return FindSpreadEdges<double>(MPI_COMM_WORLD, edges, edges,
                                       MatchBy::kEnds)
            .status();
      }};
  for (const auto& run : runs) {
    for (int call = 0, failed = 1; failed != 0;
         call += 1 + 2 * ranks_ * ranks_) {
      const int victim = call % ranks_;
      testing::StartFault({rank_ == victim ? call : -1, call % 4 < 2});
      const absl::Status status = run();
      const FaultReport report = testing::EndFault();
      EXPECT_EQ(report.open_requests, 0);
      // The last three calls may all be of the closing reduction.
      failed = call < report.num_calls - 3;
      MPI_Bcast(&failed, 1, MPI_INT, victim, MPI_COMM_WORLD);
      if (failed != 0) ExpectBlames(status, victim, report);
    }
  }
}

TEST_F(FailureTest, AFailedCallWhileReportingBadInputIsAnErrorOnAllRanks) {
  if (rank_ == 0) own_[0].weight = std::nan("");
  FailEachCall([&] { return Solve(Share()); });
}

TEST_F(FailureTest, AFailedCallInHeldShareIsTheSharesError) {
  FailEachCall([&] {
    return HeldShare<double>(MPI_COMM_WORLD, own_)([&](auto, StreamEdgeId id) {
      EXPECT_EQ(id, 2 * rank_);
      return absl::OkStatus();
    });
  });
}

TEST_F(FailureTest, RanksOnWhichMpiStopsWorkingReturn) {
  for (int call = 0;; ++call) {
    // Alone, since a rank that can reach no other leaves them waiting.
    testing::StartFault({call, /*after_work=*/true, /*lasting=*/true});
    const auto forest =
        mpi::OptimalSpanningForest(MPI_COMM_SELF, path_.size() + 1, Share());
    const FaultReport report = testing::EndFault();
    if (report.failed_call == nullptr) {
      EXPECT_EQ(forest.value().size(), own_.size());
      break;
    }
    EXPECT_TRUE(
        Fails(forest.status(), StatusCode::kInternal, report.failed_call));
  }
}

TEST_F(FailureTest, AShareThatThrowsAbortsTheOtherRanks) {
  for (int thrower = 0; thrower < ranks_; ++thrower) {
    EdgeShare<double> share = Share();
    if (rank_ == thrower) {
      share = [](auto) -> absl::Status { throw std::runtime_error("disk"); };
    }
    ExpectOthersAbort<std::runtime_error>(thrower,
                                          [&] { return Solve(share); });
    ExpectOthersAbort<std::runtime_error>(thrower,
                                          [&] { return Verify(share); });
  }
}

TEST_F(FailureTest, RunningOutOfMemoryWhileMergingAbortsTheOtherRanks) {
  // A rank first compares weights just before it sends, or returns, its forest.
  for (int thrower = 0; thrower < ranks_; ++thrower) {
    const EdgeShare<double> share = [&](EdgeConsumer<double> consume) {
      // A twin, so that there is something to compare.
      consume({own_[0]}, path_.size() + rank_).IgnoreError();
      return Share()(consume);
    };
    const auto less = [&](double a, double b) {
      if (rank_ == thrower) throw std::bad_alloc();
      return a < b;
    };
    ExpectOthersAbort<std::bad_alloc>(thrower,
                                      [&] { return Solve(share, less); });
  }
}

TEST_F(FailureTest, RefusesTheNullCommunicator) {
  ExpectRefused(MPI_COMM_NULL, StatusCode::kInvalidArgument, "MPI_COMM_NULL");
}

TEST_F(FailureTest, RefusesAnIntercommunicator) {
  if (ranks_ == 1) GTEST_SKIP() << "takes two groups";
  MPI_Comm half = MPI_COMM_NULL;
  MPI_Comm inter = MPI_COMM_NULL;
  MPI_Comm_split(MPI_COMM_WORLD, rank_ % 2, 0, &half);
  MPI_Intercomm_create(half, 0, MPI_COMM_WORLD, 1 - rank_ % 2, 0, &inter);
  ExpectRefused(inter, StatusCode::kInvalidArgument, "intercommunicator");
  MPI_Comm_free(&inter);
  MPI_Comm_free(&half);
}

}  // namespace
}  // namespace mst::mpi

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  testing::AddGlobalTestEnvironment(new mst::mpi::MpiEnvironment);
  return RUN_ALL_TESTS();
}
