#ifndef MST_ORACLE_INTERNAL_SCREENS_STREAM_SCREEN_H_
#define MST_ORACLE_INTERNAL_SCREENS_STREAM_SCREEN_H_

#include <functional>
#include <vector>

#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// Sets `kept` to the edges of `batch` that may improve a forest, given that
// they lose ties with its edges. The batch has the forest's weight type,
// objective and vertices.
using StreamScreen =
    std::function<void(const OrderedGraph& batch, std::vector<EdgeId>& kept)>;

// Owns what it needs. Empty for custom weights, which have no keys to bound.
// Builds a default oracle for the purpose if `oracle` is null.
StreamScreen MakeStreamScreen(const OrderedGraph& forest,
                              const PathOracle* oracle,
                              const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_STREAM_SCREEN_H_
