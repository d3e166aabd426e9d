#ifndef MST_MPI_INTERNAL_SPREAD_MATCHER_H_
#define MST_MPI_INTERNAL_SPREAD_MATCHER_H_

#include <vector>

#include "mst/graph/numbered_edge.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/internal/spread/share.h"

namespace mst::mpi::internal {

// Collective. As FindSpreadEdges in mst/mpi/spread.h.
std::vector<StreamEdgeId> MatchEdges(Job& job, const Share& share,
                                     const RawEdges& listed, bool by_weight);

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_MATCHER_H_
