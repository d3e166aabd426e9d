#ifndef MST_GRAPH_CONSTRAINTS_H_
#define MST_GRAPH_CONSTRAINTS_H_

#include <vector>
#include "mst/graph/edge.h"

namespace mst {

// Edges that a forest must have, and must not have. An id may be repeated.
//
// A forest then spans the graph without its forbidden edges.
struct Constraints {
  std::vector<EdgeId> required = {};
  std::vector<EdgeId> forbidden = {};
};

}  // namespace mst

#endif  // MST_GRAPH_CONSTRAINTS_H_
