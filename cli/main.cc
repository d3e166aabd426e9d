#include <csignal>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <new>
#include <string>
#include <string_view>
#include <variant>

#include "cli/command.h"
#include "cli/commands.h"
#include "cli/console.h"

namespace mst::cli {
namespace {

constexpr Program kProgram = {
    "mst", "Minimum spanning forests: find them, check them, ask about them.",
    "A file named - is standard input or output.\n\n"
    "Example:\n  mst solve roads.gr --output=tree.txt"};

ExitStatus Fail(std::string_view message) {
  ClearProgress();
  std::cerr << "mst: " << message << "\n";
  return kBadInput;
}

// On whichever thread memory runs out.
[[noreturn]] void OutOfMemory() {
  std::_Exit(Fail("out of memory; solve and verify need less with --stream"));
}

ExitStatus Run(int argc, char** argv) {
  Commands commands;
  for (const auto make : {SolveCommand, VerifyCommand, QueryCommand,
                          AnalyzeCommand, ClusterCommand, DescribeCommand}) {
    commands.push_back(make());
  }
  const auto parsed = ParseCommandLine(kProgram, commands, argc, argv);
  if (const auto* const early = std::get_if<ExitStatus>(&parsed)) return *early;
  const absl::StatusOr<ExitStatus> result =
      std::get<const Command*>(parsed)->Run();
  const absl::Status status =
      result.ok() ? FlushStandardOutput() : result.status();
  return status.ok() ? *result : Fail(std::string(status.message()));
}

}  // namespace
}  // namespace mst::cli

int main(int argc, char** argv) {
  namespace cli = mst::cli;
  std::set_new_handler(cli::OutOfMemory);
  // Passing a limit on file sizes is then a failed write like any other.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return cli::Run(argc, argv);
  } catch (const std::exception& error) {
    return cli::Fail(error.what());
  }
}
