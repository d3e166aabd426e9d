#ifndef MST_CLI_COMMAND_H_
#define MST_CLI_COMMAND_H_

#include <memory>
#include <variant>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "cli/flags.h"

namespace mst::cli {

enum ExitStatus : int { kDone = 0, kRejected = 1, kBadInput = 2 };

inline absl::StatusOr<ExitStatus> DoneUnless(const absl::Status& error) {
  if (!error.ok()) return error;
  return kDone;
}

// A command of `mst`, which owns the values of its flags.
class Command {
 public:
  struct Help {
    const char* name;
    const char* summary;
    const char* example;
  };

  virtual ~Command() = default;

  virtual Help help() const = 0;
  virtual void Declare(Flags& flags) = 0;

  // Checks what takes more than one flag to decide. An error is one of usage.
  virtual absl::Status CheckUsage() const { return absl::OkStatus(); }

  // An error is bad input, which main() prints.
  virtual absl::StatusOr<ExitStatus> Run() const = 0;
};

struct Program {
  const char* name;
  const char* summary;
  const char* footer;  // Of the help.
};

using Commands = std::vector<std::unique_ptr<Command>>;

// The command that was asked for, with its flags set. Or else the exit status,
// once help, the version or an error has been printed.
std::variant<const Command*, ExitStatus> ParseCommandLine(
    const Program& program, const Commands& commands, int argc,
    const char* const* argv);

}  // namespace mst::cli

#endif  // MST_CLI_COMMAND_H_
