#include "mst/mpi/internal/spread/job.h"

#include <numeric>

namespace mst::mpi::internal {

Job::Job(MPI_Comm communicator, const SpreadOptions& options)
    : options_(options), channel_(communicator, options.max_message_bytes) {
  CheckSame(static_cast<std::uint64_t>(options.objective), "the objective");
  if (ok()) {
    rank_ = static_cast<std::size_t>(channel_.rank());
    size_ = static_cast<std::size_t>(channel_.size());
  }
  one_each_.resize(size_ + 1);
  std::iota(one_each_.begin(), one_each_.end(), std::size_t{0});
}

bool Job::Agree(const absl::Status& own) {
  if (ok()) status_ = channel_.Agree(own);
  return ok();
}

void Job::CheckSame(std::uint64_t value, const char* name) {
  if (ok()) status_ = channel_.CheckSame(value, name);
}

std::vector<std::size_t> Job::StartsOfReceived(
    const std::vector<std::size_t>& out_starts) {
  std::vector<std::size_t> counts(size_);
  for (std::size_t r = 0; r < size_; ++r) {
    counts[r] = out_starts[r + 1] - out_starts[r];
  }
  const Array<std::size_t> received =
      Exchange(counts.data(), one_each_, one_each_);
  std::vector<std::size_t> starts(size_ + 1);
  std::partial_sum(received.begin(), received.end(), starts.begin() + 1);
  return starts;
}

std::uint64_t Job::Sum(std::uint64_t own) {
  const Array<std::uint64_t> all = FromAll(own);
  return std::accumulate(all.begin(), all.end(), std::uint64_t{0});
}

bool Job::ExchangeBytes(const void* out, std::vector<std::size_t> out_starts,
                        void* in, std::vector<std::size_t> in_starts,
                        std::size_t item_bytes) {
  if (!ok()) return false;
  for (std::size_t& start : out_starts) start *= item_bytes;
  for (std::size_t& start : in_starts) start *= item_bytes;
  ++traffic_.exchanges;
  status_ = channel_.Exchange(out, out_starts, in, in_starts);
  return ok();
}

}  // namespace mst::mpi::internal
