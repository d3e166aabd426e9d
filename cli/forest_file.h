// The forest that `mst verify` is given.

#ifndef MST_CLI_FOREST_FILE_H_
#define MST_CLI_FOREST_FILE_H_

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "cli/all_pairs.h"
#include "cli/verify_arguments.h"
#include "mst/io/forest_matcher.h"

namespace mst::cli {

absl::StatusOr<io::ForestMatcher> ReadForest(const VerifyArguments& args,
                                             io::ReadOptions options);

// The listed pairs and a witness against them, which stand for the whole graph.
absl::StatusOr<io::GraphFile> EvidenceOn(io::ForestMatcher& forest,
                                         const AllPairsFile& pairs);

// If some listed edges are not in the graph, but all would be with their
// vertices shifted by one, prints a note. `feed` passes the graph to a matcher.
void NoteIfShifted(const io::ForestMatcher& forest, const VerifyArguments& args,
                   absl::FunctionRef<absl::Status(io::ForestMatcher&)> feed);

}  // namespace mst::cli

#endif  // MST_CLI_FOREST_FILE_H_
