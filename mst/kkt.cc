#include "mst/kkt.h"

#include "mst/internal/kkt_with_oracle.h"
#include "mst/oracle/internal/default_oracle.h"

namespace mst {

absl::StatusOr<SpanningForest> OptimalKargerKleinTarjan(
    const OrderedGraph& graph, const KktOptions& options) {
  KktOptions complete = options;
  if (!complete.oracle_factory) {
    complete.oracle_factory = internal::DefaultOracleFactory;
  }
  return internal::KktWithOracle(graph, complete);
}

}  // namespace mst
