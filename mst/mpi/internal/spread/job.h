#ifndef MST_MPI_INTERNAL_SPREAD_JOB_H_
#define MST_MPI_INTERNAL_SPREAD_JOB_H_

#include <mpi.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/base/buffer.h"
#include "mst/mpi/internal/channel.h"
#include "mst/mpi/spread_types.h"

namespace mst::mpi::internal {

template <typename T>
using Array = mst::internal::HugeVector<T>;

// The ranks that work on one spread graph. Every operation is collective.
//
// The first error sticks. From then on nothing is sent, and whatever would be
// received is zero or absent. So an algorithm runs to a quick end without a
// check after each call, and Close reports the error.
class Job {
 public:
  Job(MPI_Comm communicator, const SpreadOptions& options);

  std::size_t rank() const { return rank_; }
  std::size_t size() const { return size_; }
  bool ok() const { return status_.ok(); }
  const Parallelism& parallelism() const { return options_.parallelism; }

  void CountBoruvkaStep() { ++traffic_.boruvka_steps; }

  // Takes the error of the lowest rank that has one. Returns ok().
  bool Agree(const absl::Status& own);

  // It is an error unless all ranks have the same `value`, which is called
  // `name`.
  void CheckSame(std::uint64_t value, const char* name);

  // Sends the items [out_starts[r], out_starts[r + 1]) to each rank r, and
  // returns those from all ranks, for which `in_starts` says the same.
  template <typename T>
  Array<T> Exchange(const T* items, const std::vector<std::size_t>& out_starts,
                    const std::vector<std::size_t>& in_starts) {
    static_assert(std::is_trivially_copyable_v<T>, "items travel as bytes");
    Array<T> received(in_starts.back());
    if (!ExchangeBytes(items, out_starts, received.data(), in_starts,
                       sizeof(T))) {
      std::fill(received.begin(), received.end(), T{});
    }
    return received;
  }

  // The `in_starts` that go with all ranks' `out_starts`.
  std::vector<std::size_t> StartsOfReceived(
      const std::vector<std::size_t>& out_starts);

  // The `own` value of each rank.
  template <typename T>
  Array<T> FromAll(const T& own) {
    return Exchange(std::vector<T>(size_, own).data(), one_each_, one_each_);
  }

  std::uint64_t Sum(std::uint64_t own);

  template <typename T>
  T Largest(T own) {
    const Array<T> all = FromAll(own);
    return *std::max_element(all.begin(), all.end());
  }

  // Calls visit(begin, end) on slices of this rank's `count` items, equally
  // often on all ranks. No slice is longer than the ranks' mean count, or 2^30.
  template <typename Visit>
  void ForEachSlice(std::size_t count, Visit visit) {
    const std::size_t length =
        std::min<std::uint64_t>(Sum(count) / size_ + 1, 1 << 30);
    const std::size_t longest = Largest(count);
    for (std::size_t begin = 0; begin < longest && ok(); begin += length) {
      visit(std::min(begin, count), std::min(begin + length, count));
    }
  }

  // `result`, unless there was an error. Every job ends here.
  template <typename T>
  absl::StatusOr<T> Close(T result) {
    traffic_.bytes = channel_.bytes_sent();
    if (options_.traffic != nullptr) *options_.traffic = traffic_;
    if (!ok()) return channel_.Close(absl::StatusOr<T>(status_));
    return channel_.Close(absl::StatusOr<T>(std::move(result)));
  }

 private:
  bool ExchangeBytes(const void* out, std::vector<std::size_t> out_starts,
                     void* in, std::vector<std::size_t> in_starts,
                     std::size_t item_bytes);

  const SpreadOptions options_;
  Channel channel_;
  absl::Status status_;
  std::size_t rank_ = 0;
  std::size_t size_ = 1;
  std::vector<std::size_t> one_each_;  // The starts of one item for each rank.
  Traffic traffic_;
};

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_JOB_H_
