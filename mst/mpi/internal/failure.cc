#include "mst/mpi/internal/failure.h"

#include <mpi.h>

#include <cstddef>
#include <iterator>
#include <string>

#include "absl/strings/str_cat.h"

namespace mst::mpi::internal {
namespace {

constexpr const char* kCallNames[] = {
    "MPI_Initialized", "MPI_Finalized", "MPI_Comm_test_inter", "MPI_Comm_rank",
    "MPI_Comm_size",   "MPI_Comm_idup", "MPI_Comm_free",       "MPI_Iallreduce",
    "MPI_Iscan",       "MPI_Ibcast",    "MPI_Isend",           "MPI_Irecv",
    "MPI_Ialltoallv"};
static_assert(std::size(kCallNames) ==
              static_cast<std::size_t>(Cause::kException));

constexpr int kRankShift = 32;
constexpr int kCauseShift = 24;
constexpr int kWaitBit = 1 << 23;
constexpr int kClassMask = kWaitBit - 1;

int ErrorClass(int code) {
  int error_class = 0;
  const bool fits = MPI_Error_class(code, &error_class) == MPI_SUCCESS &&
                    error_class >= 0 && error_class <= kClassMask;
  return fits ? error_class : MPI_ERR_UNKNOWN;
}

std::string ErrorString(int code) {
  char text[MPI_MAX_ERROR_STRING];
  int length = 0;
  if (MPI_Error_string(code, text, &length) != MPI_SUCCESS) {
    return absl::StrCat("error code ", code);
  }
  return {text, static_cast<std::size_t>(length)};
}

}  // namespace

std::int64_t Pack(const RankFailure& failed) {
  const Failure& failure = failed.failure;
  return std::int64_t{failed.rank} << kRankShift |
         static_cast<int>(failure.cause) << kCauseShift |
         (failure.in_wait ? kWaitBit : 0) | ErrorClass(failure.code);
}

std::optional<RankFailure> Unpack(std::int64_t packed, int num_ranks) {
  const auto rank = static_cast<int>(packed >> kRankShift);
  const auto cause = static_cast<Cause>(packed >> kCauseShift & 0xFF);
  if (rank < 0 || rank >= num_ranks || cause > Cause::kException) {
    return std::nullopt;
  }
  return RankFailure{
      rank,
      {cause, (packed & kWaitBit) != 0, static_cast<int>(packed & kClassMask)}};
}

absl::Status ToStatus(const RankFailure& failed) {
  const Failure& failure = failed.failure;
  const std::string rank =
      failed.rank < 0 ? "" : absl::StrCat("rank ", failed.rank, ": ");
  if (failure.cause == Cause::kException) {
    return absl::AbortedError(absl::StrCat(rank, "an exception was thrown"));
  }
  return absl::InternalError(
      absl::StrCat(rank, failure.in_wait ? "MPI_Wait for " : "",
                   kCallNames[static_cast<std::size_t>(failure.cause)],
                   " failed: ", ErrorString(failure.code)));
}

}  // namespace mst::mpi::internal
