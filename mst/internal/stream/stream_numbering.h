#ifndef MST_INTERNAL_STREAM_STREAM_NUMBERING_H_
#define MST_INTERNAL_STREAM_STREAM_NUMBERING_H_

#include <cstddef>
#include <memory>

#include "mst/graph/numbered_edge.h"

namespace mst::internal {

// Which ids a streaming builder has used, and whether it chose them all itself
// by counting from 0. Two different counts give different edges the same ids.
class StreamNumbering {
 public:
  // The id after the highest so far.
  StreamEdgeId next() const { return next_; }

  bool is_counted() const { return count_ != nullptr; }

  // Takes the next `size` ids.
  void Count(std::size_t size);

  // Notes that the caller chose ids, all below `end`.
  void Accept(StreamEdgeId end);

  // What must be added to the ids of `other` to keep them apart from these.
  StreamEdgeId ShiftFor(const StreamNumbering& other) const;

  void Merge(const StreamNumbering& other);

 private:
  StreamEdgeId next_ = 0;
  // Only its address matters: it tells this count from those of other builders.
  // Copies and merges pass it on. Null if the caller chose an id.
  std::shared_ptr<const char> count_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_STREAM_STREAM_NUMBERING_H_
