#ifndef MST_ORACLE_ORACLE_OPTIONS_H_
#define MST_ORACLE_ORACLE_OPTIONS_H_

#include <cstddef>
#include <limits>

#include "mst/graph/parallelism.h"

namespace mst {

// All kinds give the same answers. Each comment has {time and memory to build,
// weight comparisons a query, time a query}; docs/oracles.md has the rest.
enum class OracleKind {
  kDefault,    // {O(n), O(log n) and at most 17, O(log n)}. The fastest.
  kCartesian,  // {O(n log n), 0, O(1)}
  kLayered,    // {O(n λ_k(n)), 2k, O(k + 1)}, for k >= 0.
  kKomlos,     // {O(n log λ_k(n)), 2k, O(k + log λ_k(n))}, for k >= 1.
  kLongPath,   // {O(n log λ_k(n)), 2k + 2, O(k)}, for k >= 1.
  kBitmask,    // {O(n log λ_k(n)), 2k, O(k)}, for k >= 1.
  // O(n) to build. QueryBatch takes O(n + q) time and comparisons for q pairs,
  // and Query O(log n). It makes the verifier and Karger-Klein-Tarjan linear.
  kOffline,
};

struct OracleOptions {
  // As a value of `k`: α(n), with which the build takes linear time.
  static constexpr int kAlphaOfN = std::numeric_limits<int>::min();

  OracleKind kind = OracleKind::kDefault;

  // The depth of the paper's recursion. kDefault, kCartesian and kOffline have
  // none, and take any k >= 0.
  int k = 2;

  // The c of the balanced Borůvka tree, at least 4, for kOffline and the kinds
  // with a k. Their bounds take it for a constant: the build grows with its
  // logarithm.
  int max_degree = 4;

  // For the kinds with a k: fail rather than make one of the tables that grow
  // faster than n larger than this.
  std::size_t max_table_bytes = std::numeric_limits<std::size_t>::max();

  // For the build of kDefault; the other kinds build on the calling thread.
  Parallelism parallelism = {};
};

}  // namespace mst

#endif  // MST_ORACLE_ORACLE_OPTIONS_H_
