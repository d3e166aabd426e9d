// The commands. An error is bad input, which main() prints.

#ifndef MST_CLI_COMMANDS_H_
#define MST_CLI_COMMANDS_H_

#include "absl/status/statusor.h"
#include "cli/arguments.h"

namespace mst::cli {

absl::Status Solve(const Arguments& args);
absl::Status Query(const Arguments& args);
absl::Status Analyze(const Arguments& args);
absl::Status Cluster(const Arguments& args);

// Whether the forest is accepted.
absl::StatusOr<bool> Verify(const Arguments& args);

}  // namespace mst::cli

#endif  // MST_CLI_COMMANDS_H_
