#include "mst/kkt.h"

#include "mst/base/random.h"
#include "mst/internal/kkt/kkt_with_oracle.h"
#include "mst/oracle/internal/tuned/default_oracle.h"

namespace mst {

KktOptions internal::FreshlySeeded() { return {FreshSeed()}; }

absl::StatusOr<SpanningForest> OptimalKargerKleinTarjan(
    const OrderedGraph& graph, const KktOptions& options) {
  if (options.oracle_factory) {
    return internal::KktWithOracle(graph, options,
                                   /*factory_follows_tie_rule=*/false);
  }
  KktOptions with_default = options;
  with_default.oracle_factory = internal::DefaultOracleFactory;
  return internal::KktWithOracle(graph, with_default,
                                 /*factory_follows_tie_rule=*/true);
}

}  // namespace mst
