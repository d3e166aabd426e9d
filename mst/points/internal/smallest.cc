#include "mst/points/internal/smallest.h"

#include <algorithm>
#include <cstdint>

#include "absl/container/inlined_vector.h"
#include "mst/base/random.h"
#include "mst/base/select.h"

namespace mst::internal {

void KthSmallest::Select() {
  if (size_ == kept_.size()) {
    absl::InlinedVector<std::uint64_t, 8> scratch(size_ / 64 + 1);
    Random random(size_);
    SelectLeast(absl::MakeSpan(kept_), k_, scratch.data(), random);
    kept_.resize(size_ = k_);
  } else {
    std::sort(kept_.begin(), kept_.end(),
              [](KeyedIndex a, KeyedIndex b) { return a.key < b.key; });
    std::size_t count = 0;
    for (size_ = 0; size_ < k_; ++count) size_ += kept_[count].index;
    kept_.resize(count);
  }
  double largest = -kInfinity;
  for (const KeyedIndex& entry : kept_) largest = Max(largest, entry.key);
  bound_ = largest;
  room_ = size_ + k_ / 8 + 1;
}

}  // namespace mst::internal
