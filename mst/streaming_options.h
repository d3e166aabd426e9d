#ifndef MST_STREAMING_OPTIONS_H_
#define MST_STREAMING_OPTIONS_H_

#include <cstddef>

#include "mst/graph/edge.h"
#include "mst/spanning_forest.h"

namespace mst {

struct StreamingOptions {
  Objective objective = Objective::kMinimum;

  // The buffer holds this many edges a vertex, at least one. More is faster.
  std::size_t buffered_edges_per_vertex = 8;

  SpanningForestOptions solver = {};
};

}  // namespace mst

#endif  // MST_STREAMING_OPTIONS_H_
