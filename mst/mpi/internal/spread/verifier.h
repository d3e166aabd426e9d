// Checks the forest of a spread graph, with no oracle in any one memory.
//
// Borůvka's steps on the forest build its Borůvka tree, level by level. The
// worst edge of a forest's path is the worst pick on the way up from its two
// ends until they meet. So every other edge climbs along, and is held against
// the picks of its ends at each step.

#ifndef MST_MPI_INTERNAL_SPREAD_VERIFIER_H_
#define MST_MPI_INTERNAL_SPREAD_VERIFIER_H_

#include <cstdint>
#include <optional>

#include "absl/types/span.h"
#include "mst/graph/numbered_edge.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/internal/spread/share.h"
#include "mst/mpi/spread_types.h"

namespace mst::mpi::internal {

using RawWitness = SpreadWitness<std::uint64_t>;

// Collective. The same on all ranks, and nothing if the forest is optimal.
std::optional<RawWitness> FindWitness(Job& job, const Share& share,
                                      absl::Span<const StreamEdgeId> forest);

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_VERIFIER_H_
