#ifndef MST_INTERNAL_KKT_SAMPLE_H_
#define MST_INTERNAL_KKT_SAMPLE_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "mst/base/random.h"
#include "mst/boruvka/multigraph.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/internal/kkt/contraction.h"

namespace mst::internal {

// Takes each edge of `graph` independently with the chance `rate`, by drawing
// the gaps between those taken, and drops the loops. The origins of the sample
// are positions in graph.storage().
template <typename Order>
Multigraph<Order> Sample(const ContractedGraph<Order>& graph, double rate,
                         std::uint64_t seed, const Parallelism& parallelism) {
  const double scale = 1 / std::log1p(-rate);
  const auto write = [&, edges = graph.edges()](std::size_t r, auto& writer) {
    const Range run = graph.storage().runs()[r];
    Random random(Random(seed + r).Next());
    const auto gap = [&] {
      return static_cast<std::size_t>(
          std::min(0x1p32, std::log(random.Fraction()) * scale));
    };
    Position taken[kScanBlock];
    for (std::size_t i = run.begin + gap(); i < run.end;) {
      std::size_t count = 0;
      for (; count < kScanBlock && i < run.end; i += 1 + gap()) {
        taken[count++] = static_cast<Position>(i);
        edges.PrefetchEdge(i);
      }
      writer.AddUnlessLoops(edges, {taken, count});
    }
  };
  return graph.storage().Derive(graph.num_vertices(), parallelism, write);
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_KKT_SAMPLE_H_
