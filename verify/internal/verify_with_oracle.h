// The verifier proper, which knows oracles by their interface alone.

#ifndef MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_
#define MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_

#include <optional>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/internal/screens/key_bounds.h"
#include "mst/verify/verdict.h"
#include "mst/verify/verify_options.h"

namespace mst::internal {

// Returns nothing if `forest` has a cycle.
using ScreenedOracleBuilder = std::optional<ScreenedOracle> (*)(
    const OrderedGraph& graph, const OrderedGraph& forest, const Parallelism&);

// The oracle comes from `build` or, if that is null, from
// options.oracle_factory.
absl::StatusOr<Verdict> VerifyWithOracle(const OrderedGraph& graph,
                                         absl::Span<const EdgeId> forest,
                                         const VerifyOptions& options,
                                         ScreenedOracleBuilder build);

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_
