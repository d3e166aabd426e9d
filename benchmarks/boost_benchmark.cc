// The stand-in for Boost's Kruskal beside the original, on the same
// adjacency_list. Our time includes copying the graph and sorting the result.

#include <algorithm>
#include <iterator>
#include <vector>

#include "benchmarks/families.h"
#include "benchmarks/measure.h"
#include "benchmarks/to_boost.h"
#include "boost/graph/kruskal_min_spanning_tree.hpp"
#include "mst/boost/kruskal.h"

int main() {
  namespace measure = mst::measure;
  measure::PrintHeader("Milliseconds, at an eighth of each family's size",
                       {"Family", "Boost", "Stand-in", "Gain"});
  for (const char* family : mst::generators::kFamilies) {
    const auto graph =
        mst::generators::ToBoost(mst::generators::Family(family, 0.125));
    std::vector<decltype(graph)::edge_descriptor> theirs;
    std::vector<decltype(graph)::edge_descriptor> ours;
    const double boost_time = measure::Milliseconds(
        [&] {
          theirs.clear();
          boost::kruskal_minimum_spanning_tree(graph,
                                               std::back_inserter(theirs));
        },
        2);
    const double our_time = measure::Milliseconds([&] {
      ours.clear();
      mst::bgl::kruskal_minimum_spanning_tree(graph, std::back_inserter(ours));
    });
    const auto weights = get(boost::edge_weight, graph);
    measure::Require(
        std::equal(theirs.begin(), theirs.end(), ours.begin(), ours.end(),
                   [&](const auto& a, const auto& b) {
                     return weights[a] == weights[b];
                   }),
        "the weights agree, edge by edge");
    measure::PrintRow({family, measure::Figure(boost_time),
                       measure::Figure(our_time),
                       measure::Figure(boost_time / our_time) + "×"});
  }
}
