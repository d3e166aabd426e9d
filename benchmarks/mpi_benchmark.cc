// One row for a graph of 20 million edges, under mpirun:
//
//   mpi_benchmark sparse|grid|rmat memory|solve|scattered|verify
//
// "scattered" solves with vertices that are spread over all 64 bits.

#include <mpi.h>

#include <cstddef>
#include <cstdint>
#include <fstream>
#include <string>
#include <utility>
#include <vector>

#include "benchmarks/measure.h"
#include "benchmarks/spread_graphs.h"
#include "mst/mpi/spread.h"
#include "mst/spanning_forest.h"

namespace mst {

namespace {

using measure::Figure;

double Largest(double own) {
  double largest = 0;
  MPI_Allreduce(&own, &largest, 1, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
  return largest;
}

// Of the whole process, with its input. Linux only.
double PeakMegabytes() {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return kilobytes * 1024 / 1e6;
}

void PrintInMemory(const std::string& family) {
  std::vector<Edge<float>> edges;
  for (std::uint64_t id = 0; id < generators::kSpreadEdges; ++id) {
    const auto [u, v, weight] = generators::SpreadEdge(family, id);
    edges.push_back(
        {static_cast<VertexId>(u), static_cast<VertexId>(v), weight});
  }
  const Graph<float> graph = *Graph<float>::Create(
      generators::SpreadVertices(family), std::move(edges));
  measure::PrintRow({family, "In one memory",
                     Figure(measure::Milliseconds(
                         [&] { MinimumSpanningForest(graph); }, 3))});
}

void PrintSpread(const std::string& family, bool is_scattered, bool verifies) {
  int rank = 0;
  int ranks = 1;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  const std::uint64_t factor = is_scattered ? 0x9E3779B97F4A7C15 : 1;
  const std::uint64_t first = generators::kSpreadEdges * rank / ranks;
  std::vector<mpi::WideEdge<float>> edges(
      generators::kSpreadEdges * (rank + 1) / ranks - first);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const auto [u, v, weight] = generators::SpreadEdge(family, first + i);
    edges[i] = {u * factor, v * factor, weight};
  }
  mpi::Traffic traffic;
  mpi::SpreadOptions options;
  options.traffic = &traffic;
  const auto solve = [&] {
    return mpi::SolveSpread<float>(MPI_COMM_WORLD, edges, options).value();
  };
  std::vector<StreamEdgeId> ids;
  if (verifies) {
    for (const auto& edge : solve().edges) ids.push_back(edge.id);
  }
  const auto verify = [&] {
    measure::Require(
        !mpi::VerifySpread<float>(MPI_COMM_WORLD, edges, ids, options).value(),
        "the forest is rejected");
  };
  MPI_Barrier(MPI_COMM_WORLD);
  const double time = verifies
                          ? measure::Milliseconds(verify, 1)
                          : measure::Milliseconds(solve, ranks <= 2 ? 3 : 1);
  const std::vector<std::string> row = {
      family + (is_scattered ? ", scattered" : "") +
          (verifies ? ", verifying" : ""),
      std::to_string(ranks),
      Figure(Largest(time)),
      Figure(Largest(PeakMegabytes())),
      Figure(Largest(static_cast<double>(traffic.bytes)) / 1e6),
      std::to_string(traffic.boruvka_steps),
      std::to_string(traffic.exchanges)};
  if (rank == 0) measure::PrintRow(row);
}

}  // namespace

}  // namespace mst

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  mst::measure::Require(argc == 3, "name a family and a task");
  const std::string task = argv[2];
  if (task == "memory") {
    mst::PrintInMemory(argv[1]);
  } else {
    mst::PrintSpread(argv[1], task == "scattered", task == "verify");
  }
  MPI_Finalize();
}
