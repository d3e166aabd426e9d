#ifndef MST_MPI_INTERNAL_CHANNEL_H_
#define MST_MPI_INTERNAL_CHANNEL_H_

#include <mpi.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <vector>

#include "absl/status/status.h"
#include "absl/types/span.h"

namespace mst::mpi::internal {

// A private duplicate of the caller's communicator, so that no message of ours
// meets one of theirs. Messages of any size are split. A failure of MPI itself
// goes to the communicator's error handler.
//
// All but Send and Receive are collective.
class Channel {
 public:
  Channel(MPI_Comm communicator, std::size_t max_message_bytes);
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;
  ~Channel();

  int rank() const { return rank_; }
  int size() const { return size_; }

  // The data of this rank's sends, and of the broadcasts that it starts.
  std::uint64_t bytes_sent() const { return bytes_sent_; }

  // On every rank, the error of the lowest rank that has one.
  absl::Status Agree(const absl::Status& own);

  // Fails on every rank unless all have the same `value`, which is called
  // `name`.
  absl::Status CheckSame(std::uint64_t value, const char* name);

  // The rank with the least `key`; of several the lowest. Nothing if none has
  // one.
  std::optional<int> RankOfLeast(std::optional<std::uint64_t> key);

  // The sum of `count` over the lower ranks.
  std::uint64_t SumBelow(std::uint64_t count);

  // Each byte becomes the bitwise and of that byte on all ranks.
  void Intersect(absl::Span<std::uint8_t> bytes);

  template <typename T>
  void Send(const std::vector<T>& items, int to) {
    const std::uint64_t count = items.size();
    SendBytes(&count, sizeof(count), to);
    SendBytes(items.data(), Bytes(items), to);
  }

  template <typename T>
  std::vector<T> Receive(int from) {
    std::uint64_t count = 0;
    ReceiveBytes(&count, sizeof(count), from);
    std::vector<T> items(count);
    ReceiveBytes(items.data(), Bytes(items), from);
    return items;
  }

  template <typename T>
  void Broadcast(std::vector<T>& items, int from) {
    std::uint64_t count = items.size();
    BroadcastBytes(&count, sizeof(count), from);
    items.resize(count);
    BroadcastBytes(items.data(), Bytes(items), from);
  }

 private:
  template <typename T>
  static std::size_t Bytes(const std::vector<T>& items) {
    static_assert(std::is_trivially_copyable_v<T>, "weights travel as bytes");
    return items.size() * sizeof(T);
  }

  // Calls transfer(offset, count) on pieces of `bytes` that MPI's int can
  // count.
  template <typename Transfer>
  void InPieces(std::size_t bytes, Transfer transfer) const;

  std::uint64_t Least(std::uint64_t value);
  void SendBytes(const void* data, std::size_t bytes, int to);
  void ReceiveBytes(void* data, std::size_t bytes, int from);
  void BroadcastBytes(void* data, std::size_t bytes, int from);

  MPI_Comm communicator_ = MPI_COMM_NULL;
  int rank_ = 0;
  int size_ = 1;
  std::size_t max_message_bytes_ = 1;
  std::uint64_t bytes_sent_ = 0;
};

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_CHANNEL_H_
