// A Boost.Graph user changes one name, and can then check Prim's tree as well.

#include <iostream>
#include <iterator>
#include <vector>

#include "boost/graph/adjacency_list.hpp"
#include "boost/graph/prim_minimum_spanning_tree.hpp"
#include "mst/boost/kruskal.h"

namespace {

struct Road {
  double km;
};

using Map = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                  boost::no_property, Road>;

}  // namespace

int main() {
  Map map(3);
  add_edge(0, 1, {5.5}, map);
  add_edge(1, 2, {2.0}, map);
  add_edge(0, 2, {9.0}, map);
  const auto km = get(&Road::km, map);

  // This was boost::kruskal_minimum_spanning_tree.
  std::vector<Map::edge_descriptor> tree;
  mst::bgl::kruskal_minimum_spanning_tree(map, std::back_inserter(tree),
                                          boost::weight_map(km));
  for (const auto& road : tree) std::cout << road << " " << km[road] << "\n";

  std::vector<Map::vertex_descriptor> predecessors(num_vertices(map));
  boost::prim_minimum_spanning_tree(map, predecessors.data(),
                                    boost::weight_map(km));
  const auto adapter = mst::bgl::Adapt(map, km);
  if (!adapter.ok()) return 1;
  const auto verdict = adapter->VerifyPredecessors(predecessors.data());
  if (verdict.ok() && verdict->accepted()) std::cout << "Prim is right\n";
}

// Output:
// (1,2) 2
// (0,1) 5.5
// Prim is right
