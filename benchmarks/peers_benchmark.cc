// Our algorithms beside Kruskal's on vqsort, in LEMON and in Boost.Graph, and
// Prim's in igraph. A peer's graph is built outside the timing.

#include <igraph/igraph.h>
#include <lemon/kruskal.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <string>
#include <vector>

#include "benchmarks/contenders.h"
#include "benchmarks/families.h"
#include "benchmarks/measure.h"
#include "benchmarks/to_boost.h"
#include "benchmarks/vqsort_kruskal.h"
#include "boost/graph/kruskal_min_spanning_tree.hpp"

namespace mst::measure {
namespace {

struct Result {
  double milliseconds;
  double weight;
};

Result Lemon(const GraphView<float>& graph) {
  lemon::SmartGraph copy;
  for (VertexId v = 0; v < graph.num_vertices(); ++v) copy.addNode();
  const auto node = [](VertexId v) {
    return lemon::SmartGraph::nodeFromId(static_cast<int>(v));
  };
  for (const auto& edge : graph.edges()) {
    copy.addEdge(node(edge.u), node(edge.v));
  }
  lemon::SmartGraph::EdgeMap<float> weights(copy);
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    weights[lemon::SmartGraph::edgeFromId(static_cast<int>(id))] =
        graph.edge(id).weight;
  }
  std::vector<lemon::SmartGraph::Edge> tree;
  const auto run = [&] {
    tree.clear();
    lemon::kruskal(copy, weights, std::back_inserter(tree));
  };
  Result result = {Milliseconds(run, 3), 0};
  for (const auto& edge : tree) result.weight += weights[edge];
  return result;
}

Result Boost(const GraphView<float>& graph) {
  const auto copy = generators::ToBoost(graph);
  std::vector<decltype(copy)::edge_descriptor> tree;
  const auto run = [&] {
    boost::kruskal_minimum_spanning_tree(copy, std::back_inserter(tree));
  };
  Result result = {Milliseconds(run, 1), 0};
  for (const auto& edge : tree) {
    result.weight += get(boost::edge_weight, copy, edge);
  }
  return result;
}

Result Igraph(const GraphView<float>& graph) {
  std::vector<igraph_integer_t> ends;
  std::vector<igraph_real_t> weights;
  for (const auto& edge : graph.edges()) {
    ends.insert(ends.end(), {edge.u, edge.v});
    weights.push_back(edge.weight);
  }
  igraph_vector_int_t ends_view;
  igraph_vector_t weights_view;
  igraph_vector_int_view(&ends_view, ends.data(), 2L * graph.num_edges());
  igraph_vector_view(&weights_view, weights.data(), graph.num_edges());
  igraph_t copy;
  igraph_create(&copy, &ends_view, graph.num_vertices(), /*directed=*/false);
  igraph_vector_int_t tree;
  igraph_vector_int_init(&tree, 0);
  const auto run = [&] {
    igraph_minimum_spanning_tree(&copy, &tree, &weights_view);
  };
  Result result = {Milliseconds(run, 1), 0};
  for (igraph_integer_t i = 0; i < igraph_vector_int_size(&tree); ++i) {
    result.weight += weights[static_cast<std::size_t>(VECTOR(tree)[i])];
  }
  igraph_vector_int_destroy(&tree);
  igraph_destroy(&copy);
  return result;
}

void Compare(const std::string& family, bool with_slow_peers) {
  const Graph<float> graph = generators::Family(family);
  const Contenders ours(graph);
  double weight = 0;
  for (const EdgeId id : ours.forest()) weight += graph.edge(id).weight;
  const auto checked = [weight](Result peer) {
    Require(std::abs(peer.weight - weight) <= 1e-9 * weight,
            "the weights agree");
    return peer.milliseconds;
  };

  std::vector<EdgeId> tree;
  const std::vector<double> times =
      Race({[&] { tree = baselines::VqsortKruskal(graph); }, ours.Solver(),
            ours.Verifier(), ours.Kkt()});
  std::sort(tree.begin(), tree.end());
  Require(tree == ours.forest(), "Kruskal on vqsort finds the same edges");
  std::vector<std::string> row = {family, Figure(times[0])};
  const auto add = [&](double milliseconds) {
    row.push_back(Figure(milliseconds) + " (" +
                  Figure(times[0] / milliseconds) + "×)");
  };
  std::for_each(times.begin() + 1, times.end(), add);
  add(checked(Lemon(graph)));
  if (with_slow_peers) {
    add(checked(Boost(graph)));
    add(checked(Igraph(graph)));
  }
  PrintRow(row);
}

}  // namespace
}  // namespace mst::measure

int main(int argc, char** argv) {
  const bool lemon_only = argc == 2 && std::string(argv[1]) == "--lemon-only";
  mst::measure::Require(argc == 1 || lemon_only,
                        "the only flag is --lemon-only");
  std::vector<std::string> header = {"Family",   "vqsort", "Solver",
                                     "Verifier", "KKT",    "LEMON"};
  if (!lemon_only) header.insert(header.end(), {"Boost.Graph", "igraph"});
  mst::measure::PrintHeader("Milliseconds, and times as fast as vqsort",
                            header);
  for (const char* family : mst::generators::kAllFamilies) {
    mst::measure::Compare(family, !lemon_only);
  }
}
