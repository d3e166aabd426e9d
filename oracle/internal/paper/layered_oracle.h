// Section 3 as a whole: puts the other files of this folder together as
// kLayered, kKomlos, kLongPath and kBitmask.

#ifndef MST_ORACLE_INTERNAL_PAPER_LAYERED_ORACLE_H_
#define MST_ORACLE_INTERNAL_PAPER_LAYERED_ORACLE_H_

#include <memory>

#include "absl/status/statusor.h"
#include "mst/oracle/internal/paper/3_4_recursion.h"
#include "mst/oracle/oracle_options.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// The kind must support options.k. Tests force `borders`, since at any real
// size the paper's own make few layers.
absl::StatusOr<std::unique_ptr<PathOracle>> BuildLayeredOracle(
    const OrderedGraph& forest, const OracleOptions& options,
    const BorderPolicy& borders = nullptr);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_LAYERED_ORACLE_H_
