// The edges that --require and --forbid list.

#ifndef MST_CLI_CONSTRAINT_FILES_H_
#define MST_CLI_CONSTRAINT_FILES_H_

#include <string>
#include <vector>
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "cli/flags.h"
#include "cli/shared_flags.h"
#include "mst/graph/constraints.h"
#include "mst/graph/graph.h"
#include "mst/io/forest_matcher.h"
#include "mst/io/labels.h"

namespace mst::cli {

// Each file is read as a forest is. A forbidden pair without a weight stands
// for all edges between the two.
class ConstraintFiles {
 public:
  // Neither goes with any of `excluded`.
  void Declare(Flags& flags, const std::vector<Flag>& excluded);

  bool empty() const { return required_.empty() && forbidden_.empty(); }

  // `inputs`, and these.
  std::vector<std::string> With(std::vector<std::string> inputs) const;

  absl::Status CheckUsage(const GraphFlags& graph,
                          const std::string& forest = "") const;

  // Fails, naming a line, if a required edge is not in the graph, is forbidden
  // too, or closes a cycle. W is std::int64_t or double.
  template <typename W>
  absl::StatusOr<Constraints> Match(const Graph<W>& graph,
                                    const io::VertexLabels& labels,
                                    const GraphFlags& flags) const;

 private:
  std::string required_;
  std::string forbidden_;
};

// Reads edges of the graph that `flags` describe: with --directed, as arcs.
absl::StatusOr<io::ForestMatcher> ReadListOfEdges(
    const std::string& path, const GraphFlags& flags,
    const io::ReadOptions& options);

// The id of each listed edge that has a match. Of parallel edges, a pair
// without a weight stands for a required one, or else for the best that is not
// forbidden.
template <typename W>
std::vector<EdgeId> MatchedIds(const io::ForestMatcher& file,
                               const Graph<W>& graph, const GraphFlags& flags,
                               const Constraints& constraints);

}  // namespace mst::cli

#endif  // MST_CLI_CONSTRAINT_FILES_H_
