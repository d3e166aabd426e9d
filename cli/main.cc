#include <csignal>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <new>
#include <string>
#include <string_view>
#include <variant>

#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/console.h"
#include "mst/oracle/oracles.h"

namespace mst::cli {
namespace {

// What can be refused before a large graph is read.
absl::Status CheckEarly(const Arguments& args) {
  absl::Status status = MakeOracleFactory(args.oracle).status();
  if (!status.ok() || args.output.empty()) return status;
  return io::OutputFile::CheckTarget(args.output, {args.graph, args.forest});
}

absl::StatusOr<ExitStatus> Run(const Arguments& args) {
  absl::Status status = CheckEarly(args);
  if (!status.ok()) return status;
  ExitStatus exit_status = kDone;
  switch (args.command) {
    case Command::kSolve:
      status = Solve(args);
      break;
    case Command::kVerify: {
      const absl::StatusOr<bool> accepted = Verify(args);
      status = accepted.status();
      exit_status = accepted.value_or(false) ? kDone : kRejected;
      break;
    }
    case Command::kQuery:
      status = Query(args);
      break;
    case Command::kAnalyze:
      status = Analyze(args);
      break;
    case Command::kCluster:
      status = Cluster(args);
      break;
  }
  if (status.ok()) status = FlushStandardOutput();
  if (!status.ok()) return status;
  return exit_status;
}

ExitStatus Fail(std::string_view message) {
  ClearProgress();
  std::cerr << "mst: " << message << "\n";
  return kBadInput;
}

// On whichever thread memory runs out.
[[noreturn]] void OutOfMemory() {
  std::_Exit(Fail("out of memory; solve and verify need less with --stream"));
}

}  // namespace
}  // namespace mst::cli

int main(int argc, char** argv) {
  namespace cli = mst::cli;
  std::set_new_handler(cli::OutOfMemory);
  // Passing a limit on file sizes is then a failed write like any other.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    const auto parsed = cli::ParseArguments(argc, argv);
    if (const auto* const early = std::get_if<cli::ExitStatus>(&parsed)) {
      return *early;
    }
    const absl::StatusOr<cli::ExitStatus> result =
        cli::Run(std::get<cli::Arguments>(parsed));
    return result.ok() ? *result
                       : cli::Fail(std::string(result.status().message()));
  } catch (const std::exception& error) {
    return cli::Fail(error.what());
  }
}
