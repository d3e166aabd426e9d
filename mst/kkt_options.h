#ifndef MST_KKT_OPTIONS_H_
#define MST_KKT_OPTIONS_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "mst/base/random.h"
#include "mst/graph/parallelism.h"
#include "mst/oracle/path_oracle.h"

namespace mst {

// The work of all the calls at one depth of the recursion, added up.
struct KktLevel {
  std::uint64_t calls = 0;
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t chosen_edges = 0;   // Put in a forest by Borůvka steps.
  std::uint64_t sampled_edges = 0;  // Passed to the first recursive call.
  std::uint64_t light_edges = 0;    // Passed to the second.
  // Edges that were compared with the worst edge of their path in the sample's
  // forest. The oracle names that edge, by a query or by its bounds.
  std::uint64_t oracle_queries = 0;
};

struct KktOptions {
  // The seed is drawn at random unless you set it, so that no input can have
  // been made for it. It changes the work that is done, never the forest. With
  // the same seed and number of threads the work is the same too.
  std::uint64_t seed = internal::FreshSeed();

  // The chance that an edge is sampled, strictly between 0 and 1. The original
  // algorithm has 1/2. If unset, each call takes sqrt(vertices / edges), at
  // most 1/2, which makes its two subproblems together as small as they can be.
  // A fixed rate p multiplies the expected work by O(1 / (p (1 - p))).
  std::optional<double> sampling_rate = std::nullopt;

  // Borůvka steps before each sampling, from 1 to 32. The expected work is
  // linear with two, as in the original, or more; with one, O(m + n log n).
  // `tools/benchmark centre` chose the default.
  int boruvka_steps = 4;

  // Empty for the default oracle. See MakeOracleFactory for the others.
  PathOracleFactory oracle_factory = nullptr;

  Parallelism parallelism = {};

  // If not null, is set to the work at each depth of the recursion.
  std::vector<KktLevel>* work = nullptr;
};

}  // namespace mst

#endif  // MST_KKT_OPTIONS_H_
