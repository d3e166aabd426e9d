#include "mst/kkt.h"

#include "mst/internal/kkt/kkt_with_oracle.h"
#include "mst/oracle/internal/tuned/default_oracle.h"

namespace mst {

absl::StatusOr<SpanningForest> OptimalKargerKleinTarjan(
    const OrderedGraph& graph, const KktOptions& options) {
  KktOptions complete = options;
  if (!complete.oracle_factory) {
    complete.oracle_factory = internal::DefaultOracleFactory();
  }
  return internal::KktWithOracle(graph, complete);
}

}  // namespace mst
