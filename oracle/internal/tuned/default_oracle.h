// The default oracle: the idea of the paper's section 3.3, with tiers that fit
// the cache in place of its layers.
//
// A tier is three Borůvka steps, so it leaves at most an eighth of the nodes.
// Tiers are added until the top fits in the cache and the basic algorithm
// takes linear time on it; its edges are the only ones sorted. That makes O(log
// n) tiers, and eight at the very most. A query reads the top and, unless that
// settles it, one record for each end in each tier: half a cache line with
// 4-byte weights.

#ifndef MST_ORACLE_INTERNAL_TUNED_DEFAULT_ORACLE_H_
#define MST_ORACLE_INTERNAL_TUNED_DEFAULT_ORACLE_H_

#include <memory>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// Edge i of `forest` is called names[i], if there are `names`; they ascend.
// Fails on a cycle. `address_bits` is below 32 only in tests.
absl::StatusOr<std::unique_ptr<PathOracle>> BuildDefaultOracle(
    const OrderedGraph& forest, absl::Span<const EdgeId> names,
    const Parallelism& parallelism, int address_bits = 32);

// BuildDefaultOracle as a PathOracleFactory.
absl::StatusOr<std::unique_ptr<PathOracle>> DefaultOracleFactory(
    const OrderedGraph& forest, const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_DEFAULT_ORACLE_H_
