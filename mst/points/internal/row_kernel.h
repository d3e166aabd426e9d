#ifndef MST_POINTS_INTERNAL_ROW_KERNEL_H_
#define MST_POINTS_INTERNAL_ROW_KERNEL_H_

#include <cstddef>
#include <cstdint>

#include "absl/types/span.h"

namespace mst::internal {

// Writes to `found` the index of each entry unless `sign` times it is above
// both `least_limit` and its own of `limits`. So NaN is found. Returns their
// number.
std::size_t FindEntries(absl::Span<const float> entries, float sign,
                        const float* limits, float least_limit,
                        std::uint32_t* found);
std::size_t FindEntries(absl::Span<const double> entries, double sign,
                        const double* limits, double least_limit,
                        std::uint32_t* found);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_ROW_KERNEL_H_
