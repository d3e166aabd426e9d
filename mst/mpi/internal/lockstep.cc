#include "mst/mpi/internal/lockstep.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>

namespace mst::mpi::internal {
namespace {

constexpr int kTag = 0;
constexpr int kAttempts = 2;

// The most that one call moves between two ranks. It stays in the cache.
constexpr std::size_t kMaxPieceBytes = std::size_t{1} << 20;

// MPI counts and places the parts of an exchange in ints. So each call moves
// just one piece of each part, through this buffer.
struct Pieces {
  Pieces(const std::vector<std::size_t>& part_starts, std::size_t piece_bytes)
      : starts(part_starts),
        most(piece_bytes),
        counts(starts.size() - 1),
        places(counts.size()) {
    bytes.resize(Select(0));
  }

  // Goes to the pieces at `offset` within their parts. Returns their total
  // size.
  std::size_t Select(std::size_t offset) {
    std::size_t total = 0;
    for (std::size_t r = 0; r < counts.size(); ++r) {
      const std::size_t size = starts[r + 1] - starts[r];
      const std::size_t count = std::min(most, size - std::min(size, offset));
      counts[r] = static_cast<int>(count);
      places[r] = static_cast<int>(total);
      total += count;
    }
    return total;
  }

  // Calls copy(place in the buffer, offset in the parts, size) for each piece.
  template <typename Copy>
  void ForEach(std::size_t offset, Copy copy) {
    for (std::size_t r = 0; r < counts.size(); ++r) {
      if (counts[r] == 0) continue;
      copy(bytes.data() + places[r], starts[r] + offset,
           static_cast<std::size_t>(counts[r]));
    }
  }

  const std::vector<std::size_t>& starts;
  std::size_t most;
  std::vector<int> counts;
  std::vector<int> places;
  std::vector<char> bytes;
};

}  // namespace

bool Lockstep::Check(Cause cause, int code, bool in_wait) {
  if (code == MPI_SUCCESS) return true;
  if (!own_failure_) own_failure_ = Failure{cause, in_wait, code};
  return false;
}

template <typename Call>
bool Lockstep::Ask(Cause cause, Call call) {
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    if (Check(cause, call())) return true;
  }
  return false;
}

template <typename Start>
bool Lockstep::Run(Cause cause, Start start) {
  if (stopped_) return false;
  MPI_Request request = MPI_REQUEST_NULL;
  bool started = false;
  for (int attempt = 0; attempt < kAttempts && !started; ++attempt) {
    started = Check(cause, start(&request)) || request != MPI_REQUEST_NULL;
  }
  for (int attempt = 0; attempt < kAttempts && started; ++attempt) {
    const int code = MPI_Wait(&request, MPI_STATUS_IGNORE);
    if (Check(cause, code, /*in_wait=*/true)) return true;
    if (request == MPI_REQUEST_NULL) return false;  // Over, and still in step.
  }
  stopped_ = true;
  return false;
}

template <typename Start>
absl::Status Lockstep::Transfer(Cause cause, std::size_t bytes, Start start) {
  Round();
  // A failure from here on skips no piece: the others know nothing of it yet.
  for (std::size_t offset = 0; offset < bytes && !stopped_;
       offset += max_message_bytes_) {
    const auto count =
        static_cast<int>(std::min(max_message_bytes_, bytes - offset));
    Run(cause,
        [&](MPI_Request* request) { return start(offset, count, request); });
  }
  return status();
}

Lockstep::Lockstep(MPI_Comm communicator, std::size_t max_message_bytes)
    : communicator_(communicator) {
  stopped_ = !Inspect();
  // Both sides must cut a message at the same places.
  max_message_bytes_ = Round(std::clamp<std::size_t>(
      max_message_bytes, 1, std::numeric_limits<int>::max()));
}

Lockstep::~Lockstep() {
  if (!stopped_) Check(Cause::kException, MPI_ERR_OTHER);
  LastRounds();
}

bool Lockstep::Inspect() {
  int initialized = 0;
  int finalized = 0;
  if (!Ask(Cause::kInitialized,
           [&] { return MPI_Initialized(&initialized); }) ||
      !Ask(Cause::kFinalized, [&] { return MPI_Finalized(&finalized); })) {
    return false;
  }
  if (initialized == 0 || finalized != 0) {
    refusal_ = absl::FailedPreconditionError(
        initialized == 0 ? "MPI is not initialized: call MPI_Init first"
                         : "MPI_Finalize has been called already");
    return false;
  }
  if (communicator_ == MPI_COMM_NULL) {
    refusal_ = absl::InvalidArgumentError("the communicator is MPI_COMM_NULL");
    return false;
  }
  int inter = 0;
  if (!Ask(Cause::kCommTestInter,
           [&] { return MPI_Comm_test_inter(communicator_, &inter); })) {
    return false;
  }
  if (inter != 0) {
    refusal_ = absl::InvalidArgumentError(
        "the communicator is an intercommunicator: join its groups with "
        "MPI_Intercomm_merge");
    return false;
  }
  return Ask(Cause::kCommRank,
             [&] { return MPI_Comm_rank(communicator_, &rank_); }) &&
         Ask(Cause::kCommSize,
             [&] { return MPI_Comm_size(communicator_, &size_); });
}

absl::Status Lockstep::status() const {
  if (!refusal_.ok()) return refusal_;
  if (other_failure_) return ToStatus(*other_failure_);
  if (own_failure_) return ToStatus({rank_, *own_failure_});
  return absl::OkStatus();
}

std::uint64_t Lockstep::Round(std::uint64_t value) {
  if (stopped_) return value;
  // Some MPIs compare unsigned numbers as if they were signed.
  constexpr std::uint64_t kSign = std::uint64_t{1} << 63;
  const std::array<std::int64_t, 2> own = {
      static_cast<std::int64_t>(value ^ kSign),
      own_failure_ ? Pack({rank_, *own_failure_}) : kNoFailure};
  std::array<std::int64_t, 2> least = own;
  Run(Cause::kIallreduce, [&](MPI_Request* request) {
    return MPI_Iallreduce(own.data(), least.data(), 2, MPI_INT64_T, MPI_MIN,
                          communicator_, request);
  });
  // Even if the round failed here, a failure that it did bring stops the
  // others.
  const std::optional<RankFailure> first = Unpack(least[1], size_);
  if (first && first->rank != rank_) other_failure_ = first;
  if (other_failure_ || own[1] != kNoFailure) stopped_ = true;
  return static_cast<std::uint64_t>(least[0]) ^ kSign;
}

absl::StatusOr<std::uint64_t> Lockstep::Least(std::uint64_t value) {
  const std::uint64_t least = Round(value);
  if (absl::Status error = status(); !error.ok()) return error;
  return least;
}

absl::StatusOr<std::uint64_t> Lockstep::SumBelow(std::uint64_t count) {
  std::uint64_t with_own = 0;
  Round();
  Run(Cause::kIscan, [&](MPI_Request* request) {
    return MPI_Iscan(&count, &with_own, 1, MPI_UINT64_T, MPI_SUM, communicator_,
                     request);
  });
  if (absl::Status error = status(); !error.ok()) return error;
  return with_own - count;
}

absl::Status Lockstep::Intersect(void* data, std::size_t bytes) {
  return Transfer(Cause::kIallreduce, bytes,
                  [&](std::size_t offset, int count, MPI_Request* request) {
                    return MPI_Iallreduce(
                        MPI_IN_PLACE, static_cast<char*>(data) + offset, count,
                        MPI_BYTE, MPI_BAND, communicator_, request);
                  });
}

absl::Status Lockstep::Broadcast(void* data, std::size_t bytes, int from) {
  return Transfer(Cause::kIbcast, bytes,
                  [&](std::size_t offset, int count, MPI_Request* request) {
                    return MPI_Ibcast(static_cast<char*>(data) + offset, count,
                                      MPI_BYTE, from, communicator_, request);
                  });
}

absl::Status Lockstep::Exchange(const void* out,
                                const std::vector<std::size_t>& out_starts,
                                void* in,
                                const std::vector<std::size_t>& in_starts) {
  const std::size_t ranks = out_starts.size() - 1;
  const std::size_t piece =
      std::clamp<std::size_t>(max_message_bytes_ / ranks, 1, kMaxPieceBytes);
  Pieces sent(out_starts, piece);
  Pieces received(in_starts, piece);
  std::uint64_t longest = 0;
  for (std::size_t r = 0; r < ranks; ++r) {
    longest =
        std::max<std::uint64_t>(longest, out_starts[r + 1] - out_starts[r]);
  }
  // A first round agrees on the number of calls, and a second that all know it.
  longest = ~Round(~longest);
  Round();
  for (std::size_t offset = 0; offset < longest && !stopped_; offset += piece) {
    sent.Select(offset);
    received.Select(offset);
    sent.ForEach(offset, [out](char* buffer, std::size_t at, std::size_t size) {
      std::memcpy(buffer, static_cast<const char*>(out) + at, size);
    });
    Run(Cause::kIalltoallv, [&](MPI_Request* request) {
      return MPI_Ialltoallv(sent.bytes.data(), sent.counts.data(),
                            sent.places.data(), MPI_BYTE, received.bytes.data(),
                            received.counts.data(), received.places.data(),
                            MPI_BYTE, communicator_, request);
    });
    received.ForEach(
        offset, [in](const char* buffer, std::size_t at, std::size_t size) {
          std::memcpy(static_cast<char*>(in) + at, buffer, size);
        });
  }
  return status();
}

void Lockstep::OpenPrivate() {
  if (private_ != MPI_COMM_NULL) return;
  Round();
  MPI_Comm duplicate = MPI_COMM_NULL;
  // A handle that came with an error is not safe even to free.
  if (Run(Cause::kCommIdup, [&](MPI_Request* request) {
        return MPI_Comm_idup(communicator_, &duplicate, request);
      })) {
    private_ = duplicate;
  }
}

absl::Status Lockstep::Send(const void* data, std::size_t bytes, int to) {
  OpenPrivate();
  return Transfer(Cause::kIsend, bytes,
                  [&](std::size_t offset, int count, MPI_Request* request) {
                    return MPI_Isend(static_cast<const char*>(data) + offset,
                                     count, MPI_BYTE, to, kTag, private_,
                                     request);
                  });
}

absl::Status Lockstep::Receive(void* data, std::size_t bytes, int from) {
  OpenPrivate();
  return Transfer(Cause::kIrecv, bytes,
                  [&](std::size_t offset, int count, MPI_Request* request) {
                    return MPI_Irecv(static_cast<char*>(data) + offset, count,
                                     MPI_BYTE, from, kTag, private_, request);
                  });
}

absl::Status Lockstep::Idle() { return Receive(nullptr, 0, MPI_PROC_NULL); }

void Lockstep::LastRounds() {
  // MPI_Comm_free is collective, so all ranks must have got here first.
  Round();
  if (private_ != MPI_COMM_NULL) {
    Check(Cause::kCommFree, MPI_Comm_free(&private_));
    private_ = MPI_COMM_NULL;
    Round();
  }
  stopped_ = true;
}

absl::Status Lockstep::Close() {
  LastRounds();
  return status();
}

}  // namespace mst::mpi::internal
