// What is wrong with a forest, in the user's own labels.

#ifndef MST_CLI_FINDINGS_H_
#define MST_CLI_FINDINGS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/named_edge.h"
#include "cli/verify_arguments.h"
#include "mst/io/forest_matcher.h"
#include "mst/io/graph_file.h"
#include "mst/verify/arborescence_verdict.h"
#include "mst/verify/verdict.h"

namespace mst::cli {

struct Finding {
  std::string kind;  // For programs.
  std::string message;
  std::string details;  // The other members of its JSON object.
};

Finding Describe(Violation::Kind kind, const NamedEdge& edge,
                 const std::optional<NamedEdge>& replaces);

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
