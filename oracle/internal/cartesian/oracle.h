// The paper's section 2.2: sort the edges, and answer with a lowest common
// ancestor in their Cartesian tree. {O(n log n), 0, O(1)}.

#ifndef MST_ORACLE_INTERNAL_CARTESIAN_ORACLE_H_
#define MST_ORACLE_INTERNAL_CARTESIAN_ORACLE_H_

#include <memory>

#include "absl/status/statusor.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

absl::StatusOr<std::unique_ptr<PathOracle>> BuildCartesianOracle(
    const OrderedGraph& forest);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_CARTESIAN_ORACLE_H_
