#ifndef MST_CLI_VERIFY_STREAM_H_
#define MST_CLI_VERIFY_STREAM_H_

#include <vector>

#include "absl/status/statusor.h"
#include "cli/findings.h"
#include "cli/verify_arguments.h"
#include "mst/io/forest_matcher.h"

namespace mst::cli {

// Reads the graph once, trusting the forest's weights and confirming them on
// the way. If they were rounded or absent it reads the graph again, with the
// true ones; a pipe does not allow that.
absl::StatusOr<std::vector<Finding>> VerifyStream(io::ForestMatcher& forest,
                                                  const VerifyArguments& args);

}  // namespace mst::cli

#endif  // MST_CLI_VERIFY_STREAM_H_
