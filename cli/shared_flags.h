// Groups of flags that several commands have.

#ifndef MST_CLI_SHARED_FLAGS_H_
#define MST_CLI_SHARED_FLAGS_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "cli/flags.h"
#include "mst/graph/edge.h"
#include "mst/graph/parallelism.h"
#include "mst/io/read_options.h"
#include "mst/oracle/oracle_options.h"
#include "mst/points/options.h"

namespace mst::cli {

// `prefix` is "--" for the graph and "--forest-" for the forest.
void DeclareReadFlags(Flags& flags, const std::string& prefix,
                      const std::string& group, io::ReadOptions& read);

// The graph that a command works on, and the threads that it may use.
struct GraphFlags {
  // A command that has no --max sets the objective by a flag of its own.
  void Declare(Flags& flags, bool with_max = true);

  Parallelism parallelism() const;

  // `read`, with the objective and a show of progress. A table is of one kind
  // for all commands.
  io::ReadOptions read_options() const;

  // For a command that reads something else from standard input.
  absl::Status CheckIsNotStandardInput() const;

  // For `what`, which needs a list of edges: fails if the flags say that there
  // is none.
  absl::Status CheckHasEdges(const std::string& what) const;

  std::string path;
  io::ReadOptions read;
  Objective objective = Objective::kMinimum;
  std::optional<std::uint64_t> threads;
  std::optional<std::uint64_t> min_samples;
  std::uint64_t default_min_samples = 1;  // Or all points, if they are fewer.
};

class OracleFlags {
 public:
  void Declare(Flags& flags);

  // Fails if the kind does not support its k, and notes if it has none.
  absl::Status Check() const;

  bool is_default() const { return options_.kind == OracleKind::kDefault; }
  OracleOptions options(const GraphFlags& graph) const;

 private:
  OracleOptions options_;
  bool has_k_ = false;
};

}  // namespace mst::cli

#endif  // MST_CLI_SHARED_FLAGS_H_
