#ifndef MST_TESTS_SUPPORT_NUMBERED_H_
#define MST_TESTS_SUPPORT_NUMBERED_H_

#include <vector>

#include "mst/graph/graph.h"
#include "mst/graph/numbered_edge.h"

namespace mst::testing {

// Edge i of `graph` has the id first_id + i in both directions.
template <typename W>
std::vector<NumberedEdge<W>> Numbered(const GraphView<W>& graph,
                                      const std::vector<EdgeId>& ids,
                                      StreamEdgeId first_id = 0) {
  std::vector<NumberedEdge<W>> edges;
  edges.reserve(ids.size());
  for (const EdgeId id : ids) {
    edges.push_back({first_id + id, graph.edge(id).u, graph.edge(id).v,
                     graph.edge(id).weight});
  }
  return edges;
}

template <typename W>
std::vector<EdgeId> IdsOf(const std::vector<NumberedEdge<W>>& edges,
                          StreamEdgeId first_id = 0) {
  std::vector<EdgeId> ids;
  ids.reserve(edges.size());
  for (const NumberedEdge<W>& edge : edges) {
    ids.push_back(static_cast<EdgeId>(edge.id - first_id));
  }
  return ids;
}

}  // namespace mst::testing

#endif  // MST_TESTS_SUPPORT_NUMBERED_H_
