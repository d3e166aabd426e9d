// `mst verify --directed`.

#ifndef MST_CLI_VERIFY_DIRECTED_H_
#define MST_CLI_VERIFY_DIRECTED_H_

#include <vector>

#include "absl/status/statusor.h"
#include "cli/findings.h"
#include "cli/verify_arguments.h"
#include "mst/io/forest_matcher.h"

namespace mst::cli {

// Reads the graph, and checks the arcs of `forest` against it.
absl::StatusOr<std::vector<Finding>> VerifyArcs(io::ForestMatcher& forest,
                                                const VerifyArguments& args);

}  // namespace mst::cli

#endif  // MST_CLI_VERIFY_DIRECTED_H_
