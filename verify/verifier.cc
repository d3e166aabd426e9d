#include "mst/verify/verifier.h"

#include "mst/oracle/internal/tuned/default_oracle.h"
#include "mst/verify/internal/verify_with_oracle.h"

namespace mst {

absl::StatusOr<Verdict> VerifyOptimalSpanningForest(
    const OrderedGraph& graph, absl::Span<const EdgeId> forest,
    const VerifyOptions& options) {
  return internal::VerifyWithOracle(
      graph, forest, options,
      options.oracle_factory ? nullptr : internal::BuildScreenedOracle);
}

}  // namespace mst
