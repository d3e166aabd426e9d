// The default oracle: the idea of the paper's section 3.3, with tiers that fit
// the cache in place of its layers.
//
// levels.h builds its Borůvka tree. top.h answers for vertices that are far
// apart, from nine bytes of each, and tier.h for those that are near, from half
// a cache line of each; flat_oracle.h puts the two together. The verifier
// seldom needs either, and then stops at climbing_oracle.h and level_bounds.h.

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

// The same oracle for the verifier and its relatives: where the weights have
// keys, it is flattened only if many queries are expected.
PathOracleFactory DefaultOracleFactory();

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_DEFAULT_ORACLE_H_
