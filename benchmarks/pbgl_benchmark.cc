// One row for a spanning tree of the Parallel Boost Graph Library, under
// mpirun:
//
//   pbgl_benchmark sparse|grid|rmat ALGORITHM

// This header has to come before the library's others.
#include <boost/graph/use_mpi.hpp>
// The others.
#include <boost/graph/distributed/adjacency_list.hpp>
#include <boost/graph/distributed/dehne_gotz_min_spanning_tree.hpp>
#include <boost/graph/distributed/mpi_process_group.hpp>
#include <boost/graph/distributed/vertex_list_adaptor.hpp>
#include <boost/mpi/environment.hpp>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <map>
#include <string>
#include <utility>
#include <vector>

// For alarm.
#include <unistd.h>

#include "benchmarks/measure.h"
#include "benchmarks/spread_graphs.h"

namespace mst {

namespace {

// Some of the algorithms take minutes. SIGALRM ends them after this long.
constexpr unsigned kMostSeconds = 20;

using ProcessGroup = boost::graph::distributed::mpi_process_group;
using ParallelGraph =
    boost::adjacency_list<boost::vecS,
                          boost::distributedS<ProcessGroup, boost::vecS>,
                          boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, float>>;

// Every rank passes all edges to the graph, which keeps its own.
ParallelGraph MakeParallelGraph(const std::string& family) {
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  std::vector<float> weights;
  for (std::uint64_t id = 0; id < generators::kSpreadEdges; ++id) {
    const auto [u, v, weight] = generators::SpreadEdge(family, id);
    ends.emplace_back(u, v);
    weights.push_back(weight);
  }
  return {ends.begin(), ends.end(), weights.begin(),
          generators::SpreadVertices(family)};
}

void PrintParallelBoost(const std::string& family,
                        const std::string& algorithm) {
  namespace parallel = boost::graph::distributed;
  const boost::mpi::communicator world;
  const ParallelGraph graph = MakeParallelGraph(family);
  const auto weights = get(boost::edge_weight, graph);
  std::vector<ParallelGraph::edge_descriptor> forest;
  const auto out = std::back_inserter(forest);
  const std::map<std::string, std::function<void()>> algorithms = {
      {"dense_boruvka",
       [&] {
         parallel::dense_boruvka_minimum_spanning_tree(
             make_vertex_list_adaptor(graph), weights, out);
       }},
      {"merge_local",
       [&] {
         parallel::merge_local_minimum_spanning_trees(
             make_vertex_list_adaptor(graph), weights, out);
       }},
      {"boruvka_then_merge",
       [&] {
         parallel::boruvka_then_merge(make_vertex_list_adaptor(graph), weights,
                                      out);
       }},
      {"boruvka_mixed_merge", [&] {
         parallel::boruvka_mixed_merge(make_vertex_list_adaptor(graph), weights,
                                       out);
       }}};
  world.barrier();
  alarm(kMostSeconds);
  const double time = measure::Milliseconds(algorithms.at(algorithm), 1);
  alarm(0);
  if (world.rank() > 0) return;
  measure::PrintRow({family, algorithm, measure::Figure(time),
                     std::to_string(forest.size())});
}

}  // namespace

}  // namespace mst

int main(int argc, char** argv) {
  const boost::mpi::environment environment(argc, argv);
  mst::measure::Require(argc == 3, "name a family and an algorithm");
  mst::PrintParallelBoost(argv[1], argv[2]);
}
