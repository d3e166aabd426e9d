// Every call to MPI that moves data, checked, and arranged so that a rank that
// fails leaves no other waiting.
//
// Ranks meet in rounds: reductions of one shape, which carry a value and each
// rank's failure. A round that brings a failure stops all ranks, and whatever
// they ask for afterwards does nothing. Data moves only right after a round
// that exists for that purpose, with no work in between. So wherever a rank
// gives up, the others' next step is a round, and its closing round meets that.
//
// The calls are MPI's nonblocking ones, because those show whether a failed
// operation has started. One that has not is started once more, for the sake of
// the ranks that wait for it. A rank that fails twice running stops alone.

#ifndef MST_MPI_INTERNAL_LOCKSTEP_H_
#define MST_MPI_INTERNAL_LOCKSTEP_H_

#include <mpi.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/mpi/internal/failure.h"

namespace mst::mpi::internal {

// Every operation is collective. After an error, go straight to Close.
class Lockstep {
 public:
  // Longer messages are split. If `communicator` cannot serve, every operation
  // fails with the reason.
  Lockstep(MPI_Comm communicator, std::size_t max_message_bytes);
  Lockstep(const Lockstep&) = delete;
  Lockstep& operator=(const Lockstep&) = delete;

  // Without a Close, tells the other ranks of an exception.
  ~Lockstep();

  int rank() const { return rank_; }
  int size() const { return size_; }

  absl::StatusOr<std::uint64_t> Least(std::uint64_t value);

  // The sum of `count` over the lower ranks.
  absl::StatusOr<std::uint64_t> SumBelow(std::uint64_t count);

  // Each byte becomes the bitwise and of that byte on all ranks.
  absl::Status Intersect(void* data, std::size_t bytes);

  absl::Status Broadcast(void* data, std::size_t bytes, int from);

  // Each rank sends a part of `out` to each rank, and receives a part of `in`
  // from each. Part r lies between the byte offsets starts[r] and starts[r +
  // 1].
  absl::Status Exchange(const void* out,
                        const std::vector<std::size_t>& out_starts, void* in,
                        const std::vector<std::size_t>& in_starts);

  // One step of transfers between pairs, in which each rank calls one of these.
  absl::Status Send(const void* data, std::size_t bytes, int to);
  absl::Status Receive(void* data, std::size_t bytes, int from);
  absl::Status Idle();

  // Fails if any rank has failed, before its last round.
  absl::Status Close();

 private:
  absl::Status status() const;

  // Learns the rank and the size, or refuses the communicator.
  bool Inspect();

  // The least `value`, which means nothing unless status() is OK.
  std::uint64_t Round(std::uint64_t value = 0);
  void OpenPrivate();
  void LastRounds();

  // Notes the first failure. Whether `code` is success.
  bool Check(Cause cause, int code, bool in_wait = false);

  // For a call that involves no other rank. Whether it succeeded in the end.
  template <typename Call>
  bool Ask(Cause cause, Call call);

  // Calls start(request) and waits. Whether the operation completed well.
  template <typename Start>
  bool Run(Cause cause, Start start);

  // A round, and then start(offset, count, request) on each piece of `bytes`.
  template <typename Start>
  absl::Status Transfer(Cause cause, std::size_t bytes, Start start);

  MPI_Comm communicator_;
  // A duplicate for Send and Receive, so that no message of ours meets one of
  // the caller's. Collectives match by their order, and need none.
  MPI_Comm private_ = MPI_COMM_NULL;
  int rank_ = -1;
  int size_ = 0;
  std::size_t max_message_bytes_ = 1;
  absl::Status refusal_;
  std::optional<Failure> own_failure_;
  std::optional<RankFailure> other_failure_;  // Goes before our own.
  bool stopped_ = false;
};

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_LOCKSTEP_H_
