#include "mst/verify/verifier.h"

#include "mst/oracle/internal/tuned/default_oracle.h"
#include "mst/verify/internal/verify_with_oracle.h"

namespace mst {

absl::StatusOr<Verdict> VerifyOptimalSpanningForest(
    const OrderedGraph& graph, absl::Span<const EdgeId> forest,
    const VerifyOptions& options) {
  VerifyOptions complete = options;
  if (!complete.oracle_factory) {
    complete.oracle_factory = internal::DefaultOracleFactory();
  }
  return internal::VerifyWithOracle(graph, forest, complete);
}

}  // namespace mst
