// The forest of a ring, of which each rank holds a thousand edges:
//
//   mpirun -n 4 mpi_spread

#include <mpi.h>

#include <cstdint>
#include <iostream>
#include <vector>

#include "mst/mpi/spread.h"

bool SolveAndVerify(std::uint64_t rank, std::uint64_t ranks) {
  std::vector<mst::mpi::WideEdge<int>> edges;
  for (std::uint64_t v = 1000 * rank; v < 1000 * (rank + 1); ++v) {
    edges.push_back({v, (v + 1) % (1000 * ranks), static_cast<int>(v % 7)});
  }

  const auto forest = mst::mpi::SolveSpread<int>(MPI_COMM_WORLD, edges);
  if (!forest.ok()) return false;
  std::vector<mst::StreamEdgeId> ids;
  for (const auto& edge : forest->edges) ids.push_back(edge.id);
  const auto witness = mst::mpi::VerifySpread<int>(MPI_COMM_WORLD, edges, ids);

  if (rank == 0) std::cout << forest->counts.forest_edges << " edges\n";
  return witness.ok() && !witness->has_value();
}

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0;
  int ranks = 1;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  const bool is_right = SolveAndVerify(rank, ranks);
  MPI_Finalize();
  return is_right ? 0 : 1;
}
