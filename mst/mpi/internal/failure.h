#ifndef MST_MPI_INTERNAL_FAILURE_H_
#define MST_MPI_INTERNAL_FAILURE_H_

#include <cstdint>
#include <limits>
#include <optional>

#include "absl/status/status.h"

namespace mst::mpi::internal {

// The MPI call that failed, or an exception.
enum class Cause : std::uint8_t {
  kInitialized,
  kFinalized,
  kCommTestInter,
  kCommRank,
  kCommSize,
  kCommIdup,
  kCommFree,
  kIallreduce,
  kIscan,
  kIbcast,
  kIsend,
  kIrecv,
  kIalltoallv,
  kException,
};

// Why a rank cannot go on. Takes no memory to note or to pass on, since memory
// may be what ran out.
struct Failure {
  Cause cause;
  bool in_wait;  // Whether the call started, and MPI_Wait failed.
  int code;      // MPI's.
};

struct RankFailure {
  int rank;  // Negative if not even that is known.
  Failure failure;
};

inline constexpr std::int64_t kNoFailure =
    std::numeric_limits<std::int64_t>::max();

// A number below kNoFailure, and the lower the lower the rank. It keeps only
// the class of the error code, since a code means nothing to another process.
std::int64_t Pack(const RankFailure& failed);

// Nothing unless one of `num_ranks` ranks can have packed this.
std::optional<RankFailure> Unpack(std::int64_t packed, int num_ranks);

// Internal with the call and MPI's words, or Aborted for an exception.
absl::Status ToStatus(const RankFailure& failed);

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_FAILURE_H_
