// --directed and its flags, for `mst solve` and `mst verify`.

#ifndef MST_CLI_DIRECTED_FLAGS_H_
#define MST_CLI_DIRECTED_FLAGS_H_

#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "cli/flags.h"
#include "cli/shared_flags.h"
#include "mst/arborescence.h"
#include "mst/graph/constraints.h"
#include "mst/io/graph_file.h"
#include "mst/verify/arborescence_verdict.h"

namespace mst::cli {

class DirectedFlags {
 public:
  // Returns --directed itself, which sets a member of `graph`.
  Flag Declare(Flags& flags, GraphFlags& graph);

  absl::Status CheckUsage(const GraphFlags& graph) const;

  // As in "arborescence from r, with a single child".
  std::string TreeInWords() const;

  // Errors name arcs and vertices by the file's labels.
  absl::StatusOr<Arborescence> Solve(const io::GraphFile& file,
                                     const GraphFlags& graph,
                                     const Constraints& constraints) const;
  absl::StatusOr<ArborescenceVerdict> Verify(
      const io::GraphFile& file, const GraphFlags& graph,
      const Constraints& constraints, absl::Span<const EdgeId> arcs) const;

 private:
  absl::StatusOr<std::optional<VertexId>> FindRoot(
      const io::GraphFile& file, const GraphFlags& graph) const;

  std::optional<std::string> root_;
  bool single_child_ = false;
  bool is_branching_ = false;
};

// As in "arc a b (weight 3)" and "vertex a".
std::string ArcInWords(const io::GraphFile& file, EdgeId id);
std::string VertexInWords(const io::GraphFile& file, VertexId v);

}  // namespace mst::cli

#endif  // MST_CLI_DIRECTED_FLAGS_H_
