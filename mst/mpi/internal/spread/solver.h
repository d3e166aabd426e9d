// The forest of a spread graph, after Sanders and Schimek, "Engineering
// Massively Parallel MST Algorithms". docs/scaling.md lists the stages.

#ifndef MST_MPI_INTERNAL_SPREAD_SOLVER_H_
#define MST_MPI_INTERNAL_SPREAD_SOLVER_H_

#include <cstdint>
#include <vector>

#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/internal/spread/local_graph.h"
#include "mst/mpi/internal/spread/share.h"

namespace mst::mpi::internal {

struct ChosenEdges {
  std::vector<bool> is_chosen;  // By position in the share.
  std::uint64_t total_vertices = 0;
};

// Collective. `graph` has some or all edges of `share`.
ChosenEdges ChooseForest(Job& job, const Share& share, LocalGraph graph);

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_SOLVER_H_
