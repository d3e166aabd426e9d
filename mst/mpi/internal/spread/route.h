#ifndef MST_MPI_INTERNAL_SPREAD_ROUTE_H_
#define MST_MPI_INTERNAL_SPREAD_ROUTE_H_

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "absl/numeric/int128.h"
#include "mst/base/buffer.h"
#include "mst/base/random.h"
#include "mst/mpi/internal/spread/job.h"

namespace mst::mpi::internal {

// Takes a rank's items each to a rank of its own, and brings answers back.
// Every operation is collective.
class Route {
 public:
  // Item i goes to rank_of(i).
  template <typename RankOf>
  Route(Job& job, std::size_t count, RankOf rank_of)
      : job_(job), places_(count), out_starts_(job.size() + 1) {
    for (std::size_t i = 0; i < count; ++i) {
      places_[i] = static_cast<std::uint32_t>(rank_of(i));
      ++out_starts_[places_[i] + 1];
    }
    std::partial_sum(out_starts_.begin(), out_starts_.end(),
                     out_starts_.begin());
    std::vector<std::size_t> next = out_starts_;
    for (std::uint32_t& place : places_) {
      place = static_cast<std::uint32_t>(next[place]++);
    }
    in_starts_ = job.StartsOfReceived(out_starts_);
  }

  // Sends each item_of(i). Returns the items for this rank, in the order of
  // their senders, and each sender's in its order.
  template <typename ItemOf>
  auto Send(ItemOf item_of) const {
    mst::internal::Buffer<decltype(item_of(std::size_t{0}))> items(
        places_.size());
    for (std::size_t i = 0; i < places_.size(); ++i) {
      items[places_[i]] = item_of(i);
    }
    auto received = job_.Exchange(items.data(), out_starts_, in_starts_);
    if (!job_.ok()) received.clear();
    return received;
  }

  // Takes an answer for each item that Send returned, and calls take(i, answer)
  // for each item that this rank sent.
  template <typename T, typename Take>
  void Reply(const Array<T>& answers, Take take) const {
    const Array<T> received =
        job_.Exchange(answers.data(), in_starts_, out_starts_);
    for (std::size_t i = 0; i < places_.size(); ++i) {
      take(i, received[places_[i]]);
    }
  }

 private:
  Job& job_;
  Array<std::uint32_t> places_;  // Of each item, when they are sorted by rank.
  std::vector<std::size_t> out_starts_;
  std::vector<std::size_t> in_starts_;
};

// The same for items that all go to rank 0, without a copy.
class Gathering {
 public:
  Gathering(Job& job, std::size_t count)
      : job_(job), out_starts_(job.size() + 1, count) {
    out_starts_[0] = 0;
    in_starts_ = job.StartsOfReceived(out_starts_);
  }

  template <typename T>
  Array<T> Send(const T* items) const {
    return job_.Exchange(items, out_starts_, in_starts_);
  }

  template <typename T>
  Array<T> Reply(const Array<T>& answers) const {
    return job_.Exchange(answers.data(), in_starts_, out_starts_);
  }

 private:
  Job& job_;
  std::vector<std::size_t> out_starts_;
  std::vector<std::size_t> in_starts_;
};

// A hash that is the same on all ranks, and that no input can foresee.
class SharedHash {
 public:
  explicit SharedHash(Job& job)
      : seed_(job.FromAll(mst::internal::FreshSeed())[0]), ranks_(job.size()) {}

  std::uint64_t operator()(std::uint64_t value) const {
    return mst::internal::Random(value ^ seed_).Next();
  }

  std::size_t RankOf(std::uint64_t hash) const {
    return absl::Uint128High64(absl::uint128(hash) * ranks_);
  }

 private:
  std::uint64_t seed_;
  std::size_t ranks_;
};

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_ROUTE_H_
