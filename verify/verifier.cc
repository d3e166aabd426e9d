#include "mst/verify/verifier.h"

#include "mst/oracle/internal/tuned/default_oracle.h"
#include "mst/verify/internal/verify_with_oracle.h"

namespace mst {

absl::StatusOr<Verdict> VerifyOptimalSpanningForest(
    const OrderedGraph& graph, absl::Span<const EdgeId> forest,
    const VerifyOptions& options) {
  if (options.oracle_factory) {
    return internal::VerifyWithOracle(graph, forest, options,
                                      /*factory_detects_cycles=*/false);
  }
  VerifyOptions with_default = options;
  with_default.oracle_factory = internal::DefaultOracleFactory;
  return internal::VerifyWithOracle(graph, forest, with_default,
                                    /*factory_detects_cycles=*/true);
}

}  // namespace mst
