#ifndef MST_VERIFY_VERIFY_OPTIONS_H_
#define MST_VERIFY_VERIFY_OPTIONS_H_

#include "mst/graph/parallelism.h"
#include "mst/oracle/path_oracle.h"

namespace mst {

struct VerifyOptions {
  // List every violation, not just the first. Repeats and edges that close a
  // cycle are then left out, and the rest is verified as the forest.
  bool all_violations = false;

  // Empty for the default oracle. See MakeOracleFactory for the others.
  PathOracleFactory oracle_factory = nullptr;

  Parallelism parallelism = {};
};

}  // namespace mst

#endif  // MST_VERIFY_VERIFY_OPTIONS_H_
