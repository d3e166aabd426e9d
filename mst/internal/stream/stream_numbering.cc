#include "mst/internal/stream/stream_numbering.h"

#include <algorithm>

namespace mst::internal {

void StreamNumbering::Count(std::size_t size) {
  if (size == 0) return;
  if (next_ == 0) count_ = std::make_shared<const char>();
  next_ += size;
}

void StreamNumbering::Accept(StreamEdgeId end) {
  count_ = nullptr;
  next_ = std::max(next_, end);
}

StreamEdgeId StreamNumbering::ShiftFor(const StreamNumbering& other) const {
  return count_ && other.count_ && count_ != other.count_ ? next_ : 0;
}

void StreamNumbering::Merge(const StreamNumbering& other) {
  if (other.next_ == 0) return;
  const StreamEdgeId shift = ShiftFor(other);
  if (shift > 0) {
    count_ = std::make_shared<const char>();
  } else if (next_ == 0 || !other.count_) {
    count_ = other.count_;
  }
  next_ = std::max(next_, shift + other.next_);
}

}  // namespace mst::internal
