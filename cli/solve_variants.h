// `mst solve --directed` and `mst solve --best`.

#ifndef MST_CLI_SOLVE_VARIANTS_H_
#define MST_CLI_SOLVE_VARIANTS_H_

#include "absl/status/status.h"
#include "cli/files.h"
#include "cli/solve_arguments.h"

namespace mst::cli {

absl::Status SolveDirected(const PlacedGraph& file, const SolveArguments& args);

absl::Status ListBestForests(const PlacedGraph& file,
                             const SolveArguments& args);

}  // namespace mst::cli

#endif  // MST_CLI_SOLVE_VARIANTS_H_
