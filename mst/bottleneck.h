// Minimax and widest paths in any graph.

#ifndef MST_BOTTLENECK_H_
#define MST_BOTTLENECK_H_

#include <cstddef>
#include <memory>
#include <vector>

#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"
#include "mst/oracle/path_oracle.h"  // IWYU pragma: export

namespace mst {

struct BottleneckOptions {
  Parallelism parallelism = {};
};

// Answers with the bottleneck between two vertices: the worst edge of the path
// on which that is as good as it can be. Its weight is the minimax distance, or
// the width. Owns what it needs; copies share it.
class BottleneckOracle final : public PathOracle {
 public:
  // Cost: a spanning forest, and O(n) time and memory.
  explicit BottleneckOracle(const OrderedGraph& graph,
                            const BottleneckOptions& options = {});

  // A move is a copy, so that an oracle stays whole after it.
  BottleneckOracle(const BottleneckOracle&) = default;
  BottleneckOracle& operator=(const BottleneckOracle&) = default;

  // An edge of the graph, for one query of the default oracle.
  PathAnswer Query(VertexId u, VertexId v) const override;

  // The edges of such a path, from `u` to `v`. Empty unless Query(u, v) has an
  // edge. Costs one query, and O(1) for each edge of the path.
  std::vector<EdgeId> Path(VertexId u, VertexId v) const;

  std::size_t MemoryBytes() const override;

 private:
  struct Parts;

  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override;

  std::shared_ptr<const Parts> parts_;
};

// For the paths whose heaviest edge is lightest.
template <typename W, typename Less>
BottleneckOracle BuildMinimaxOracle(const GraphView<W, Less>& graph,
                                    const BottleneckOptions& options = {}) {
  return BottleneckOracle({graph, Objective::kMinimum}, options);
}

// For the paths whose lightest edge is heaviest.
template <typename W, typename Less>
BottleneckOracle BuildWidestPathOracle(const GraphView<W, Less>& graph,
                                       const BottleneckOptions& options = {}) {
  return BottleneckOracle({graph, Objective::kMaximum}, options);
}

}  // namespace mst

#endif  // MST_BOTTLENECK_H_
