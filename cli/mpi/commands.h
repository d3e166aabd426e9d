// The commands of `mst_mpi`. All ranks run them together, and print the same.

#ifndef MST_CLI_MPI_COMMANDS_H_
#define MST_CLI_MPI_COMMANDS_H_

#include <memory>

#include "cli/command.h"

namespace mst::cli {

std::unique_ptr<Command> SpreadSolveCommand();
std::unique_ptr<Command> SpreadVerifyCommand();

}  // namespace mst::cli

#endif  // MST_CLI_MPI_COMMANDS_H_
