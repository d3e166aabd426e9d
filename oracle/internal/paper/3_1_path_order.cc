#include "mst/oracle/internal/paper/3_1_path_order.h"

#include <algorithm>
#include <limits>

#include "absl/numeric/bits.h"

namespace mst::internal {

// A hint is a key's distance from the best, without as many low bits as have to
// go for it to fit.
WeightHints::WeightHints(const OrderedGraph& forest) {
  VisitEdges(forest, [this](auto edges) {
    if constexpr (decltype(edges)::Order::kHasKeys) {
      std::uint64_t best = std::numeric_limits<std::uint64_t>::max();
      std::uint64_t worst = 0;
      for (std::size_t i = 0; i < edges.size(); ++i) {
        best = std::min<std::uint64_t>(best, edges.key(i));
        worst = std::max<std::uint64_t>(worst, edges.key(i));
      }
      int shift = 0;
      while ((worst - best) >> shift >=
             std::numeric_limits<std::uint32_t>::max()) {
        ++shift;
      }
      hints_.Reset(edges.size());
      std::uint64_t bits_in_use = 0;
      for (std::size_t i = 0; i < edges.size(); ++i) {
        const std::uint64_t distance = edges.key(i) - best;
        hints_[i] = static_cast<std::uint32_t>(distance >> shift) + 1;
        bits_in_use |= distance;
      }
      exact_ = absl::countr_zero(bits_in_use) >= shift;
    }
  });
}

}  // namespace mst::internal
