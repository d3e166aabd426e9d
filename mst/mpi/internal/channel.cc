#include "mst/mpi/internal/channel.h"

#include <limits>
#include <string>

#include "absl/strings/str_cat.h"

namespace mst::mpi::internal {
namespace {

constexpr std::uint64_t kNone = std::numeric_limits<std::uint64_t>::max();

}  // namespace

absl::Status Channel::Agree(const absl::Status& own) {
  const absl::StatusOr<std::uint64_t> lowest =
      lockstep_.Least(own.ok() ? kNone : static_cast<std::uint64_t>(rank()));
  if (!lowest.ok() || *lowest == kNone) return lowest.status();
  const auto failed = static_cast<int>(*lowest);
  std::vector<absl::StatusCode> code = {own.code()};
  std::vector<char> message(own.message().begin(), own.message().end());
  absl::Status status = Broadcast(code, failed);
  if (status.ok()) status = Broadcast(message, failed);
  if (!status.ok()) return status;
  return {code[0], absl::StrCat("rank ", failed, ": ",
                                std::string(message.begin(), message.end()))};
}

absl::Status Channel::CheckSame(std::uint64_t value, const char* name) {
  const absl::StatusOr<std::uint64_t> least = lockstep_.Least(value);
  if (!least.ok()) return least.status();
  const absl::StatusOr<std::uint64_t> not_most = lockstep_.Least(~value);
  if (!not_most.ok() || *least == ~*not_most) return not_most.status();
  return absl::InvalidArgumentError(absl::StrCat(
      "the ranks disagree on ", name, ": ", *least, " and ", ~*not_most));
}

absl::StatusOr<std::optional<int>> Channel::RankOfLeast(
    std::optional<std::uint64_t> key) {
  const absl::StatusOr<std::uint64_t> least =
      lockstep_.Least(key.value_or(kNone));
  if (!least.ok()) return least.status();
  const absl::StatusOr<std::uint64_t> winner = lockstep_.Least(
      key == *least ? static_cast<std::uint64_t>(rank()) : kNone);
  if (!winner.ok()) return winner.status();
  return *winner == kNone ? std::nullopt
                          : std::optional(static_cast<int>(*winner));
}

absl::Status Channel::Idle() {
  // Once for the count, and once for the items.
  absl::Status status = lockstep_.Idle();
  return status.ok() ? lockstep_.Idle() : status;
}

absl::Status Channel::Count(absl::Status status, std::size_t bytes) {
  if (status.ok()) bytes_sent_ += bytes;
  return status;
}

}  // namespace mst::mpi::internal
