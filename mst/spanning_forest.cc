#include "mst/spanning_forest.h"

#include <algorithm>
#include <cstddef>

#include "mst/base/random.h"
#include "mst/internal/boruvka.h"
#include "mst/internal/filter_kruskal.h"

namespace mst {
namespace {

// Whether most edges join vertices near those of the edge before, as in a grid
// or a road network, so that a pass over the edges seldom misses the cache.
bool HasLocalIds(const OrderedGraph& graph) {
  constexpr int kSamples = 64;
  constexpr VertexId kNear = 1 << 14;
  const auto near = [](VertexId a, VertexId b) {
    return std::max(a, b) - std::min(a, b) < kNear;
  };
  internal::Random random(0);
  int local = 0;
  for (int i = 0; i < kSamples; ++i) {
    const EdgeId id = random.Below(graph.num_edges() - 1);
    const VertexPair edge = graph.ends(id);
    const VertexPair next = graph.ends(id + 1);
    local += static_cast<int>(near(edge.u, next.u) && near(edge.v, next.v));
  }
  return 4 * local >= 3 * kSamples;
}

// Borůvka's algorithm reads every edge several times, and Filter-Kruskal sorts
// about as many edges as there are vertices. The first wins where there is
// little to filter, and up to a higher density where its passes stay in the
// cache.
Algorithm ChooseAlgorithm(const OrderedGraph& graph) {
  constexpr EdgeId kSmall = 1 << 15;
  const std::size_t n = graph.num_vertices();
  const std::size_t m = graph.num_edges();
  if (m < kSmall) return Algorithm::kFilterKruskal;
  const bool sparse = 2 * m <= 3 * n || (m <= 5 * n && HasLocalIds(graph));
  return sparse ? Algorithm::kBoruvka : Algorithm::kFilterKruskal;
}

}  // namespace

SpanningForest OptimalSpanningForest(const OrderedGraph& graph,
                                     const SpanningForestOptions& options) {
  const Algorithm algorithm = options.algorithm == Algorithm::kAuto
                                  ? ChooseAlgorithm(graph)
                                  : options.algorithm;
  return algorithm == Algorithm::kBoruvka
             ? internal::Boruvka(graph, options.parallelism)
             : internal::FilterKruskal(graph, options.parallelism);
}

}  // namespace mst
