// Builds path minimum and path maximum oracles, of every kind.

#ifndef MST_ORACLE_ORACLES_H_
#define MST_ORACLE_ORACLES_H_

#include <memory>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/oracle_options.h"  // IWYU pragma: export
#include "mst/oracle/path_oracle.h"     // IWYU pragma: export

namespace mst {

// Builds an oracle for the edge of a path that comes last in the order of
// `forest`. The oracle owns what it needs, so the graph may be destroyed.
//
// Fails with InvalidArgument if `forest` has a cycle, of which it names an
// edge, or if the kind does not support the options; with ResourceExhausted if
// a table would be too large.
//
// Cost: see OracleKind.
absl::StatusOr<std::unique_ptr<PathOracle>> BuildPathOracle(
    const OrderedGraph& forest, const OracleOptions& options = {});

// The same for the edges `forest` of `graph`, in any order. Answers are ids of
// `graph`. Also fails if an id is not an edge or stands twice.
absl::StatusOr<std::unique_ptr<PathOracle>> BuildPathOracle(
    const OrderedGraph& graph, absl::Span<const EdgeId> forest,
    const OracleOptions& options = {});

// For VerifyOptions and KktOptions, whose own Parallelism the factory uses.
// Fails at once if the kind does not support the options.
//
// This factory's kDefault oracle puts off part of its build until ExpectQueries
// announces more queries than it has vertices.
absl::StatusOr<PathOracleFactory> MakeOracleFactory(
    const OracleOptions& options);

// The lightest edge of a path.
template <typename W, typename Less>
absl::StatusOr<std::unique_ptr<PathOracle>> BuildPathMinOracle(
    const GraphView<W, Less>& forest, const OracleOptions& options = {}) {
  return BuildPathOracle({forest, kForPathMinima}, options);
}

template <typename W, typename Less>
absl::StatusOr<std::unique_ptr<PathOracle>> BuildPathMinOracle(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> forest,
    const OracleOptions& options = {}) {
  return BuildPathOracle({graph, kForPathMinima}, forest, options);
}

// The heaviest edge of a path.
template <typename W, typename Less>
absl::StatusOr<std::unique_ptr<PathOracle>> BuildPathMaxOracle(
    const GraphView<W, Less>& forest, const OracleOptions& options = {}) {
  return BuildPathOracle({forest, kForPathMaxima}, options);
}

template <typename W, typename Less>
absl::StatusOr<std::unique_ptr<PathOracle>> BuildPathMaxOracle(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> forest,
    const OracleOptions& options = {}) {
  return BuildPathOracle({graph, kForPathMaxima}, forest, options);
}

}  // namespace mst

#endif  // MST_ORACLE_ORACLES_H_
