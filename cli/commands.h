// The commands, each in a file of its own.

#ifndef MST_CLI_COMMANDS_H_
#define MST_CLI_COMMANDS_H_

#include <memory>

#include "cli/command.h"

namespace mst::cli {

std::unique_ptr<Command> SolveCommand();
std::unique_ptr<Command> VerifyCommand();
std::unique_ptr<Command> QueryCommand();
std::unique_ptr<Command> AnalyzeCommand();
std::unique_ptr<Command> ClusterCommand();
std::unique_ptr<Command> DescribeCommand();

}  // namespace mst::cli

#endif  // MST_CLI_COMMANDS_H_
