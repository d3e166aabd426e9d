#ifndef MST_MPI_INTERNAL_CHANNEL_H_
#define MST_MPI_INTERNAL_CHANNEL_H_

#include <mpi.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/mpi/internal/lockstep.h"

namespace mst::mpi::internal {

// Errors and vectors between ranks. Every operation is collective, and may fail
// as Lockstep does. After an error, go straight to Close.
class Channel {
 public:
  Channel(MPI_Comm communicator, std::size_t max_message_bytes)
      : lockstep_(communicator, max_message_bytes) {}

  int rank() const { return lockstep_.rank(); }
  int size() const { return lockstep_.size(); }

  // The data of this rank's sends, and of the broadcasts that it starts.
  std::uint64_t bytes_sent() const { return bytes_sent_; }

  // On every rank, the error of the lowest rank that has one.
  absl::Status Agree(const absl::Status& own);

  // Fails on every rank unless all have the same `value`, which is called
  // `name`.
  absl::Status CheckSame(std::uint64_t value, const char* name);

  // The rank with the least `key`; of several the lowest. Nothing if none has
  // one.
  absl::StatusOr<std::optional<int>> RankOfLeast(
      std::optional<std::uint64_t> key);

  // The sum of `count` over the lower ranks.
  absl::StatusOr<std::uint64_t> SumBelow(std::uint64_t count) {
    return lockstep_.SumBelow(count);
  }

  // Each byte becomes the bitwise and of that byte on all ranks.
  absl::Status Intersect(absl::Span<std::uint8_t> bytes) {
    return Count(lockstep_.Intersect(bytes.data(), bytes.size()), bytes.size());
  }

  // As in Lockstep. What a rank sends to itself does not count as sent.
  absl::Status Exchange(const void* out,
                        const std::vector<std::size_t>& out_starts, void* in,
                        const std::vector<std::size_t>& in_starts) {
    const auto own = static_cast<std::size_t>(rank());
    return Count(lockstep_.Exchange(out, out_starts, in, in_starts),
                 out_starts.back() - (out_starts[own + 1] - out_starts[own]));
  }

  // One step of transfers between pairs, in which each rank calls one of these.
  template <typename T>
  absl::Status Send(const std::vector<T>& items, int to) {
    const std::uint64_t count = items.size();
    absl::Status status = lockstep_.Send(&count, sizeof(count), to);
    if (status.ok()) status = lockstep_.Send(items.data(), Bytes(items), to);
    return Count(status, sizeof(count) + Bytes(items));
  }
  template <typename T>
  absl::Status Receive(std::vector<T>& items, int from) {
    std::uint64_t count = 0;
    absl::Status status = lockstep_.Receive(&count, sizeof(count), from);
    if (!status.ok()) return status;
    items.resize(count);
    return lockstep_.Receive(items.data(), Bytes(items), from);
  }
  absl::Status Idle();

  template <typename T>
  absl::Status Broadcast(std::vector<T>& items, int from) {
    std::uint64_t count = items.size();
    absl::Status status = lockstep_.Broadcast(&count, sizeof(count), from);
    if (!status.ok()) return status;
    items.resize(count);
    return Count(lockstep_.Broadcast(items.data(), Bytes(items), from),
                 rank() == from ? sizeof(count) + Bytes(items) : 0);
  }

  // `result`, unless MPI failed or an exception was thrown on some rank. Every
  // use of a channel ends here.
  template <typename T>
  absl::StatusOr<T> Close(absl::StatusOr<T> result) {
    absl::Status status = lockstep_.Close();
    if (!status.ok()) return status;
    return result;
  }

 private:
  template <typename T>
  static std::size_t Bytes(const std::vector<T>& items) {
    static_assert(std::is_trivially_copyable_v<T>, "weights travel as bytes");
    return items.size() * sizeof(T);
  }

  // Passes `status` on, and counts `bytes` as sent if it is OK.
  absl::Status Count(absl::Status status, std::size_t bytes);

  Lockstep lockstep_;
  std::uint64_t bytes_sent_ = 0;
};

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_CHANNEL_H_
