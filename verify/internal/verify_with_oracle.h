// The verifier proper, which knows oracles by their interface alone.

#ifndef MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_
#define MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/ordered_graph.h"
#include "mst/verify/verdict.h"
#include "mst/verify/verify_options.h"

namespace mst::internal {

// options.oracle_factory must be set. If it is known to fail on a cycle, the
// search for cycles is saved until it does.
absl::StatusOr<Verdict> VerifyWithOracle(const OrderedGraph& graph,
                                         absl::Span<const EdgeId> forest,
                                         const VerifyOptions& options,
                                         bool factory_detects_cycles);

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_
