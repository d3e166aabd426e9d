// The verifier proper, which knows oracles by their interface alone.

#ifndef MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_
#define MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/ordered_graph.h"
#include "mst/verify/verdict.h"
#include "mst/verify/verify_options.h"

namespace mst::internal {

// options.oracle_factory must be set.
absl::StatusOr<Verdict> VerifyWithOracle(const OrderedGraph& graph,
                                         absl::Span<const EdgeId> forest,
                                         const VerifyOptions& options);

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_VERIFY_WITH_ORACLE_H_
