#include "mst/mpi/internal/spread/share.h"

#include <algorithm>
#include <numeric>

#include "absl/numeric/int128.h"
#include "absl/status/status.h"
#include "absl/strings/str_cat.h"

namespace mst::mpi::internal {

namespace {

// So many edges have fewer than kMaxVertices ends.
constexpr std::uint64_t kMaxShare = 1'000'000'000;

}  // namespace

Share::Share(Job& job, const RawEdges& given)
    : edges_(given), rank_(job.rank()), starts_(job.size() + 1) {
  job.CheckSame(given.type_code(), "the code of the weights' type");
  const Array<std::size_t> sizes = job.FromAll(given.size());
  std::partial_sum(sizes.begin(), sizes.end(), starts_.begin() + 1);
  const std::uint64_t mean = total_edges() / job.size();
  if (mean >= kMaxShare) {
    job.Agree(absl::OutOfRangeError(
        absl::StrCat(total_edges(), " edges need more than ",
                     total_edges() / kMaxShare, " ranks")));
  }
  const std::uint64_t largest = *std::max_element(sizes.begin(), sizes.end());
  if (job.ok() && largest > std::min(mean + mean / 4 + 1, kMaxShare)) {
    DealEvenly(job);
  }
  if (!job.ok()) edges_ = given.WithBytes({});
}

std::size_t Share::RankOf(StreamEdgeId id) const {
  const auto after = std::upper_bound(starts_.begin(), starts_.end(), id);
  return static_cast<std::size_t>(after - starts_.begin()) - 1;
}

void Share::DealEvenly(Job& job) {
  std::vector<StreamEdgeId> even(starts_.size());
  for (std::size_t r = 0; r < even.size(); ++r) {
    even[r] = absl::Uint128Low64(absl::uint128(total_edges()) * r / job.size());
  }
  // The byte offsets at which `cuts` divide this rank's range of `ranges`.
  const auto divide = [this](const auto& ranges, const auto& cuts) {
    std::vector<std::size_t> offsets;
    offsets.reserve(cuts.size());
    for (const StreamEdgeId cut : cuts) {
      const StreamEdgeId inside =
          std::clamp(cut, ranges[rank_], ranges[rank_ + 1]);
      offsets.push_back((inside - ranges[rank_]) * sizeof(RawEdge));
    }
    return offsets;
  };
  dealt_ = job.Exchange(edges_.bytes(), divide(starts_, even),
                        divide(even, starts_));
  edges_ = edges_.WithBytes(dealt_);
  starts_ = even;
}

}  // namespace mst::mpi::internal
