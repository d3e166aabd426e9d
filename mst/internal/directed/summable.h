#ifndef MST_INTERNAL_DIRECTED_SUMMABLE_H_
#define MST_INTERNAL_DIRECTED_SUMMABLE_H_

#include <functional>
#include <utility>
#include "mst/graph/graph.h"
#include "mst/graph/internal/key_codec.h"
#include "mst/graph/order_by.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

template <typename W, typename Less>
constexpr bool IsSummable() {
  if constexpr (kIsOrderBy<Less>) {
    using Number = decltype(std::declval<Less>().Project(std::declval<W>()));
    return HasKeys<Number, std::less<>>();
  } else {
    return HasKeys<W, Less>();
  }
}

template <typename W, typename Less>
OrderedGraph Summable(const GraphView<W, Less>& graph, Objective objective) {
  static_assert(IsSummable<W, Less>(),
                "weights that are added up must be integers of up to 64 bits, "
                "floats or doubles, or project to one by an OrderBy");
  return {graph, objective};
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_SUMMABLE_H_
