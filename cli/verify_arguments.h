#ifndef MST_CLI_VERIFY_ARGUMENTS_H_
#define MST_CLI_VERIFY_ARGUMENTS_H_

#include <string>

#include "cli/console.h"
#include "cli/constraint_files.h"
#include "cli/directed_flags.h"
#include "cli/shared_flags.h"
#include "mst/io/read_options.h"

namespace mst::cli {

// The flags of `mst verify`.
struct VerifyArguments {
  GraphFlags graph;
  OracleFlags oracle;
  Report report;
  ConstraintFiles constraints;
  DirectedFlags directed;
  std::string forest;
  io::ReadOptions read_forest;
  int shift = 0;  // Added to the forest's vertices.
  bool stream = false;
  bool all_violations = false;
};

}  // namespace mst::cli

#endif  // MST_CLI_VERIFY_ARGUMENTS_H_
