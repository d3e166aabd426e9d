#include "mst/mpi/internal/channel.h"

#include <algorithm>
#include <limits>
#include <string>

#include "absl/strings/str_cat.h"

namespace mst::mpi::internal {
namespace {

constexpr int kTag = 0;
constexpr std::uint64_t kNone = std::numeric_limits<std::uint64_t>::max();

}  // namespace

Channel::Channel(MPI_Comm communicator, std::size_t max_message_bytes) {
  MPI_Comm_dup(communicator, &communicator_);
  MPI_Comm_rank(communicator_, &rank_);
  MPI_Comm_size(communicator_, &size_);
  // Both sides must cut a message at the same places.
  max_message_bytes_ = Least(std::clamp<std::size_t>(
      max_message_bytes, 1, std::numeric_limits<int>::max()));
}

Channel::~Channel() { MPI_Comm_free(&communicator_); }

absl::Status Channel::Agree(const absl::Status& own) {
  const std::optional<int> failed =
      RankOfLeast(own.ok() ? std::nullopt : std::optional<std::uint64_t>(0));
  if (!failed) return absl::OkStatus();
  std::vector<absl::StatusCode> code = {own.code()};
  std::vector<char> message(own.message().begin(), own.message().end());
  Broadcast(code, *failed);
  Broadcast(message, *failed);
  return {code[0], absl::StrCat("rank ", *failed, ": ",
                                std::string(message.begin(), message.end()))};
}

absl::Status Channel::CheckSame(std::uint64_t value, const char* name) {
  const std::uint64_t least = Least(value);
  const std::uint64_t most = ~Least(~value);
  if (least == most) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat("the ranks disagree on ", name, ": ", least, " and ", most));
}

std::optional<int> Channel::RankOfLeast(std::optional<std::uint64_t> key) {
  const std::uint64_t least = Least(key.value_or(kNone));
  const std::uint64_t winner =
      Least(key == least ? static_cast<std::uint64_t>(rank_) : kNone);
  if (winner == kNone) return std::nullopt;
  return static_cast<int>(winner);
}

std::uint64_t Channel::SumBelow(std::uint64_t count) {
  std::uint64_t with_own = 0;
  MPI_Scan(&count, &with_own, 1, MPI_UINT64_T, MPI_SUM, communicator_);
  return with_own - count;
}

std::uint64_t Channel::Least(std::uint64_t value) {
  // Some MPIs compare unsigned numbers as if they were signed.
  constexpr std::uint64_t kSign = std::uint64_t{1} << 63;
  auto shifted = static_cast<std::int64_t>(value ^ kSign);
  MPI_Allreduce(MPI_IN_PLACE, &shifted, 1, MPI_INT64_T, MPI_MIN, communicator_);
  return static_cast<std::uint64_t>(shifted) ^ kSign;
}

template <typename Transfer>
void Channel::InPieces(std::size_t bytes, Transfer transfer) const {
  for (std::size_t offset = 0; offset < bytes; offset += max_message_bytes_) {
    transfer(offset,
             static_cast<int>(std::min(max_message_bytes_, bytes - offset)));
  }
}

void Channel::Intersect(absl::Span<std::uint8_t> bytes) {
  InPieces(bytes.size(), [&](std::size_t offset, int count) {
    MPI_Allreduce(MPI_IN_PLACE, &bytes[offset], count, MPI_BYTE, MPI_BAND,
                  communicator_);
  });
  bytes_sent_ += bytes.size();
}

void Channel::SendBytes(const void* data, std::size_t bytes, int to) {
  InPieces(bytes, [&](std::size_t offset, int count) {
    MPI_Send(static_cast<const char*>(data) + offset, count, MPI_BYTE, to, kTag,
             communicator_);
  });
  bytes_sent_ += bytes;
}

void Channel::ReceiveBytes(void* data, std::size_t bytes, int from) {
  InPieces(bytes, [&](std::size_t offset, int count) {
    MPI_Recv(static_cast<char*>(data) + offset, count, MPI_BYTE, from, kTag,
             communicator_, MPI_STATUS_IGNORE);
  });
}

void Channel::BroadcastBytes(void* data, std::size_t bytes, int from) {
  InPieces(bytes, [&](std::size_t offset, int count) {
    MPI_Bcast(static_cast<char*>(data) + offset, count, MPI_BYTE, from,
              communicator_);
  });
  if (rank_ == from) bytes_sent_ += bytes;
}

}  // namespace mst::mpi::internal
