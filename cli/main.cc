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

// On whichever thread memory runs out.
[[noreturn]] void OutOfMemory() {
  std::_Exit(Fail(kProgram,
                  "out of memory; solve and verify need less with --stream"));
}

ExitStatus Run(int argc, char** argv) {
  Commands commands;
  for (const auto make : {SolveCommand, VerifyCommand, QueryCommand,
                          AnalyzeCommand, ClusterCommand, DescribeCommand}) {
    commands.push_back(make());
  }
  return RunProgram(kProgram, commands, argc, argv);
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
    return cli::Fail(cli::kProgram, error.what());
  }
}
