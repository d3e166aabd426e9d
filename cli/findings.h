// What is wrong with a forest, in the user's own labels.

#ifndef MST_CLI_FINDINGS_H_
#define MST_CLI_FINDINGS_H_

#include <vector>

#include "cli/named_edge.h"
#include "cli/outcome.h"
#include "cli/verify_arguments.h"
#include "mst/io/forest_matcher.h"
#include "mst/io/graph_file.h"
#include "mst/verify/arborescence_verdict.h"

namespace mst::cli {

Finding Describe(const ArborescenceViolation& violation,
                 const io::GraphFile& file);

// The listed edges that are not in the graph: the first, or all on request.
// Also prints the notes on the forest's file and on its matching.
std::vector<Finding> FindUnmatched(const io::ForestMatcher& forest,
                                   const VerifyArguments& args);

// Returns whether the forest is accepted.
bool PrintVerdict(const std::vector<Finding>& findings,
                  const VerifyArguments& args);

}  // namespace mst::cli

#endif  // MST_CLI_FINDINGS_H_
