// OracleKind::kOffline.

#ifndef MST_ORACLE_INTERNAL_OFFLINE_ORACLE_H_
#define MST_ORACLE_INTERNAL_OFFLINE_ORACLE_H_

#include <atomic>
#include <cstdint>
#include <memory>

#include "absl/status/statusor.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// If `steps` is given, the build and each query add their work to it: a step
// for each node or pair that they visit, and for each turn of a search.
absl::StatusOr<std::unique_ptr<PathOracle>> BuildOfflineOracle(
    const OrderedGraph& forest, int max_degree,
    std::atomic<std::uint64_t>* steps = nullptr);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_OFFLINE_ORACLE_H_
