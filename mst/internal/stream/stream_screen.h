#ifndef MST_INTERNAL_STREAM_STREAM_SCREEN_H_
#define MST_INTERNAL_STREAM_STREAM_SCREEN_H_

#include <functional>
#include <vector>

#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

// Sets `kept` to the edges of `batch` that may improve a forest, given that
// they lose ties with its edges. The batch has the forest's weight type,
// objective and vertices.
using StreamScreen =
    std::function<void(const OrderedGraph& batch, std::vector<EdgeId>& kept)>;

// Owns what it needs. Empty for custom weights, which have no keys to bound.
StreamScreen MakeStreamScreen(const OrderedGraph& forest,
                              const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_INTERNAL_STREAM_STREAM_SCREEN_H_
