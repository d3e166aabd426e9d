#ifndef MST_CLI_SOLVE_ARGUMENTS_H_
#define MST_CLI_SOLVE_ARGUMENTS_H_

#include <cstdint>
#include <optional>
#include "cli/console.h"
#include "cli/constraint_files.h"
#include "cli/directed_flags.h"
#include "cli/shared_flags.h"
#include "mst/io/write.h"
#include "mst/kkt_options.h"
#include "mst/spanning_forest.h"

namespace mst::cli {

// The flags of `mst solve`.
struct SolveArguments {
  SpanningForestOptions solver() const {
    return {algorithm.value_or(Algorithm::kAuto), graph.parallelism()};
  }
  io::OutputFormat format() const {
    return output_format.value_or(io::OutputFormatOf(report.output));
  }

  GraphFlags graph;
  OracleFlags oracle;
  Report report;
  std::optional<io::OutputFormat> output_format;
  std::optional<Algorithm> algorithm = Algorithm::kAuto;  // Nothing for KKT.
  bool stream = false;
  KktOptions kkt;
  std::optional<std::uint64_t> seed;
  bool show_work = false;
  ConstraintFiles constraints;
  DirectedFlags directed;
  std::optional<std::uint64_t> best;
};

}  // namespace mst::cli

#endif  // MST_CLI_SOLVE_ARGUMENTS_H_
