#ifndef MST_BENCHMARKS_TO_BOOST_H_
#define MST_BENCHMARKS_TO_BOOST_H_

#include "boost/graph/adjacency_list.hpp"
#include "mst/graph/graph.h"

namespace mst::generators {

// The graph as most users of Boost.Graph would hold it.
template <typename W>
auto ToBoost(const GraphView<W>& graph) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                        boost::no_property,
                        boost::property<boost::edge_weight_t, W>>
      copy(graph.num_vertices());
  for (const Edge<W>& edge : graph.edges()) {
    add_edge(edge.u, edge.v, edge.weight, copy);
  }
  return copy;
}

}  // namespace mst::generators

#endif  // MST_BENCHMARKS_TO_BOOST_H_
