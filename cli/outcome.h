// What `mst` and `mst_mpi` print at the end of a solve or a verification.

#ifndef MST_CLI_OUTCOME_H_
#define MST_CLI_OUTCOME_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/console.h"
#include "cli/named_edge.h"
#include "mst/graph/edge.h"
#include "mst/verify/verdict.h"

namespace mst::cli {

// All but the total weight.
Summary SummarizeForest(Objective objective, std::uint64_t vertices,
                        std::uint64_t edges, std::uint64_t forest_edges);

// Something that is wrong with a forest, in the user's own labels.
struct Finding {
  std::string kind;  // For programs.
  std::string message;
  std::string details;  // The other members of its JSON object.
};

Finding Describe(Violation::Kind kind, const NamedEdge& edge,
                 const std::optional<NamedEdge>& replaces);

// `edge` is listed on `line` of the file `path`; 0 is no line. `noun` is "edge"
// or "arc".
Finding NotInGraph(const NamedEdge& edge, const char* noun,
                   const std::string& path, std::uint64_t line,
                   bool ends_are_joined);

// Returns whether the `tree`, as in "spanning forest", is accepted.
bool PrintVerdict(const std::vector<Finding>& findings, Objective objective,
                  const std::string& tree, const Report& report);

}  // namespace mst::cli

#endif  // MST_CLI_OUTCOME_H_
