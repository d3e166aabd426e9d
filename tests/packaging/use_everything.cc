// Instantiates the public templates, so that their warnings show. Only
// compiled.

#include <cstdint>
#include <string>
#include <vector>

#include "mst/arborescence.h"
#include "mst/bottleneck.h"
#include "mst/clustering.h"
#include "mst/constrained_forest.h"
#include "mst/dynamic/dynamic_forest.h"
#include "mst/dynamic/incremental_forest.h"
#include "mst/forests_in_order.h"
#include "mst/graph/conversions.h"
#include "mst/graph/total_weight.h"
#include "mst/kkt.h"
#include "mst/oracle/oracles.h"
#include "mst/oracle/vertex_oracle.h"
#include "mst/spanning_forest.h"
#include "mst/streaming.h"
#include "mst/verify/arborescence_verifier.h"
#include "mst/verify/constrained_verifier.h"
#include "mst/verify/sensitivity.h"
#include "mst/verify/streaming_verifier.h"
#include "mst/verify/verifier.h"

template class mst::DynamicForest<double>;
template class mst::DynamicForest<std::string>;
template class mst::IncrementalForest<std::int16_t>;
template class mst::IncrementalForest<std::string>;
template class mst::StreamingForestBuilder<float>;
template class mst::StreamingForestBuilder<std::string>;
template class mst::StreamingVerifier<std::int64_t>;
template class mst::StreamingVerifier<std::string>;

template <typename W>
bool UseAnyWeight(const std::vector<int>& ids, const std::vector<W>& weights) {
  const mst::Graph<W> graph = *mst::GraphFromArrays(9, ids, ids, weights);
  const std::vector<mst::EdgeId> forest =
      mst::MinimumSpanningForest(graph).edges;
  return mst::GraphFromCsr(ids, ids, weights).ok() &&
         mst::ForestFromParents(ids, weights).ok() &&
         mst::KargerKleinTarjan(graph).edges == forest &&
         mst::VerifyMaximumSpanningForest(graph, forest).ok() &&
         mst::MaximumConstrainedForest(graph, {}).ok() &&
         mst::VerifyMaximumConstrainedForest(graph, {}, forest).ok() &&
         mst::BuildPathMinOracle(graph).ok() &&
         mst::BuildVertexPathMaxOracle(weights, {}).ok() &&
         mst::BuildWidestPathOracle(graph).Path(0, 1).empty() &&
         mst::SingleLinkage(graph).CutByThreshold(graph, weights[0]).ok();
}

template <typename W>
bool UseNumbers(const mst::Graph<W>& graph) {
  return UseAnyWeight<W>({}, {}) && mst::TotalWeight(graph, {}) == 0 &&
         mst::MaximumArborescence(graph, 0).ok() &&
         mst::MaximumArborescence(graph, 0, {}).ok() &&
         mst::MaximumBranching(graph).ok() && mst::Parents(graph, {}).ok() &&
         mst::VerifyMaximumArborescence(graph, {}).ok() &&
         mst::VerifyMaximumBranching(graph, {}).ok() &&
         mst::MaximumForestsInOrder(graph).ok() &&
         mst::SingleLinkage(graph).LinkageMatrix(graph).empty() &&
         mst::SecondBestSwap(graph,
                             *mst::AnalyzeMinimumSpanningForest(graph, {}));
}

template bool UseAnyWeight(const std::vector<int>&,
                           const std::vector<std::string>&);
template bool UseNumbers(const mst::Graph<float>&);
template bool UseNumbers(const mst::Graph<std::int16_t>&);
template bool UseNumbers(const mst::Graph<std::uint64_t>&);
