#ifndef MST_INTERNAL_RANKING_SWAP_FINDER_H_
#define MST_INTERNAL_RANKING_SWAP_FINDER_H_

#include <vector>
#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

// Finds the replacements of forest edges, for many forests of one graph.
class SwapFinder {
 public:
  // Sorts the edges.
  explicit SwapFinder(const OrderedGraph& graph);

  // For each edge of the spanning `forest`, the best edge across its cut that
  // is not `excluded`, or kNoEdge. The edges of `forest` must be excluded.
  std::vector<EdgeId> Replacements(absl::Span<const EdgeId> forest,
                                   const std::vector<bool>& excluded) const;

 private:
  struct Candidate {
    VertexPair ends;
    EdgeId id;
  };

  OrderedGraph graph_;
  std::vector<Candidate> best_first_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_RANKING_SWAP_FINDER_H_
