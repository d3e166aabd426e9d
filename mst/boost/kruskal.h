// A stand-in for boost::kruskal_minimum_spanning_tree.

#ifndef MST_BOOST_KRUSKAL_H_
#define MST_BOOST_KRUSKAL_H_

#include "absl/status/status.h"
#include "mst/boost/adapter.h"
#include "mst/boost/internal/boost_graph.h"
#include "mst/boost/internal/vertex_key.h"
#include "mst/graph/ordered_graph.h"

namespace mst::bgl {

// Boost's function returns nothing, so unlike a Status this may be ignored.
struct KruskalResult {
  // If not OK, as for a NaN, no edge was written.
  absl::Status status;
};

// Writes the edges of a minimum spanning forest to `out`, lightest first. Of
// the named parameters weight_map and vertex_index_map are used, or without
// them the graph's own properties; integers and pointers as vertices need no
// index. The others are Boost's scratch space, and are accepted and left alone.
//
// Cost: Adapt, a forest, and a sort of its edges.
template <typename G, typename Output, typename P, typename T, typename R>
KruskalResult kruskal_minimum_spanning_tree(
    const G& g, Output out, const boost::bgl_named_params<P, T, R>& params) {
  const auto adapter = bgl::Adapt(
      g,
      boost::choose_const_pmap(get_param(params, boost::edge_weight), g,
                               boost::edge_weight),
      internal::GivenOrOwnIndex(g, get_param(params, boost::vertex_index)));
  if (!adapter.ok()) return {adapter.status()};
  const OrderedGraph graph(adapter->graph(), Objective::kMinimum);
  for (const EdgeId id : graph.BestFirst(OptimalSpanningForest(graph).edges)) {
    *out++ = adapter->descriptor(id);
  }
  return {};
}

template <typename G, typename Output>
KruskalResult kruskal_minimum_spanning_tree(const G& g, Output out) {
  return bgl::kruskal_minimum_spanning_tree(g, out,
                                            boost::no_named_parameters());
}

}  // namespace mst::bgl

#endif  // MST_BOOST_KRUSKAL_H_
