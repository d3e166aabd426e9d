#ifndef MST_FOREST_H_
#define MST_FOREST_H_

#include <vector>

#include "mst/graph/edge.h"

namespace mst {

// A tree for each connected component of a graph.
struct SpanningForest {
  std::vector<EdgeId> edges;  // Ascending.

  // An isolated vertex is a component.
  VertexId num_components = 0;
};

}  // namespace mst

#endif  // MST_FOREST_H_
