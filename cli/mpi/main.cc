#include <mpi.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <new>
#include <sstream>

#include "cli/command.h"
#include "cli/console.h"
#include "cli/mpi/commands.h"

namespace mst::cli {

namespace {

constexpr Program kMpiProgram = {
    "mst_mpi", "Minimum spanning forests of graphs that fit no one machine.",
    "Every rank must find the files under the same names.\n\n"
    "Example:\n  mpirun -n 64 mst_mpi solve shard*.txt --output=tree.txt"};

// For what only this rank knows of.
[[noreturn]] void EndTheJob(const char* message) {
  std::fprintf(stderr, "mst_mpi: %s\n", message);
  MPI_Abort(MPI_COMM_WORLD, kBadInput);
  std::_Exit(kBadInput);
}

ExitStatus RunOnThisRank(int argc, char** argv) {
  Commands commands;
  commands.push_back(SpreadSolveCommand());
  commands.push_back(SpreadVerifyCommand());
  return RunProgram(kMpiProgram, commands, argc, argv);
}

}  // namespace

}  // namespace mst::cli

int main(int argc, char** argv) {
  namespace cli = mst::cli;
  MPI_Init(&argc, &argv);
  std::set_new_handler(
      [] { cli::EndTheJob("out of memory; use more machines"); });
  // Passing a limit on file sizes is then a failed write like any other.
  std::signal(SIGXFSZ, SIG_IGN);
  // All ranks would print the same, so only rank 0 is heard.
  int rank = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  if (rank != 0) {
    auto* const unheard = new std::stringbuf;  // The streams outlive main.
    std::cout.rdbuf(unheard);
    std::cerr.rdbuf(unheard);
  }
  try {
    const cli::ExitStatus status = cli::RunOnThisRank(argc, argv);
    std::cout.flush();
    MPI_Finalize();
    return status;
  } catch (const std::exception& error) {
    cli::EndTheJob(error.what());
  }
}
