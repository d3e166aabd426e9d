// Finds the least keys of an array, with hardly a branch that depends on them.

#ifndef MST_POINTS_INTERNAL_SELECTION_H_
#define MST_POINTS_INTERNAL_SELECTION_H_

#include <cstddef>
#include <cstdint>

#include "absl/types/span.h"
#include "mst/base/random.h"

namespace mst::internal {

struct KeyedIndex {
  double key;
  std::size_t index;
};

// Moves the `rank` least items to the front. `scratch` has a word for each 64
// items, and one more.
void SelectLeast(absl::Span<KeyedIndex> items, std::size_t rank,
                 std::uint64_t* scratch, Random& random);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_SELECTION_H_
