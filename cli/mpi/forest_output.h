#ifndef MST_CLI_MPI_FOREST_OUTPUT_H_
#define MST_CLI_MPI_FOREST_OUTPUT_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "cli/mpi/read_lists.h"
#include "mst/mpi/spread.h"

namespace mst::cli {

// Collective. Rank 0 writes each rank's `part` of the forest in turn, to a file
// that appears whole or not at all. W is std::int64_t or double.
template <typename W>
absl::Status WriteSpreadForest(
    const std::vector<mpi::NumberedWideEdge<W>>& part, const ListPart& graph,
    const std::string& path);

}  // namespace mst::cli

#endif  // MST_CLI_MPI_FOREST_OUTPUT_H_
