// The command line, parsed.

#ifndef MST_CLI_ARGUMENTS_H_
#define MST_CLI_ARGUMENTS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <variant>

#include "mst/io/read_options.h"
#include "mst/io/write.h"
#include "mst/kkt_options.h"
#include "mst/oracle/oracle_options.h"
#include "mst/spanning_forest.h"

namespace mst::cli {

enum ExitStatus : int { kDone = 0, kRejected = 1, kBadInput = 2 };

enum class Command { kSolve, kVerify, kQuery, kAnalyze, kCluster };

struct Arguments {
  SpanningForestOptions solver() const {
    return {algorithm.value_or(Algorithm::kAuto), parallelism};
  }

  Command command = Command::kSolve;
  std::string graph;
  io::ReadOptions read;
  Objective objective = Objective::kMinimum;
  Parallelism parallelism;
  OracleOptions oracle;
  bool json = false;
  bool stream = false;
  std::string output;  // Empty for none.
  io::OutputFormat output_format = io::OutputFormat::kEdgeList;

  // solve
  std::optional<Algorithm> algorithm = Algorithm::kAuto;  // Nothing for KKT.
  KktOptions kkt;
  bool show_work = false;

  // verify
  std::string forest;
  io::ReadOptions read_forest;
  bool all_violations = false;

  // cluster; with neither, the linkage matrix
  std::optional<std::uint64_t> clusters;
  std::optional<std::string> threshold;
};

// Or else the exit status, once help, the version or an error has been printed.
std::variant<Arguments, ExitStatus> ParseArguments(int argc,
                                                   const char* const* argv);

}  // namespace mst::cli

#endif  // MST_CLI_ARGUMENTS_H_
