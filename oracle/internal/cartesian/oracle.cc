#include "mst/oracle/internal/cartesian/oracle.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "mst/base/range_maximum.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/oracle/internal/cartesian/line.h"

namespace mst::internal {
namespace {

class CartesianOracle final : public PathOracle {
 public:
  // The gaps of `line` are indices into `best_first`.
  CartesianOracle(CartesianLine<std::uint32_t> line,
                  std::vector<EdgeId> best_first)
      : positions_(std::move(line.positions)),
        gaps_(std::move(line.gaps)),
        best_first_(std::move(best_first)) {}

  PathAnswer Query(VertexId u, VertexId v) const override {
    if (std::max(u, v) >= positions_.size()) return PathAnswer::NoSuchVertex();
    if (u == v) return PathAnswer::SameVertex();
    const auto [left, right] = std::minmax(positions_[u], positions_[v]);
    return PathAnswer::OfEdge(best_first_[gaps_.Maximum(left, right)]);
  }

  bool FollowsTieRule() const override { return true; }

  std::size_t MemoryBytes() const override {
    return BytesOf(positions_) + gaps_.bytes() + BytesOf(best_first_);
  }

 private:
  std::vector<VertexId> positions_;
  RangeMaximum<std::uint32_t> gaps_;
  std::vector<EdgeId> best_first_;  // Ends with kNoEdge, for between trees.
};

}  // namespace

absl::StatusOr<std::unique_ptr<PathOracle>> BuildCartesianOracle(
    const OrderedGraph& forest) {
  CartesianLineBuilder<std::uint32_t> builder(forest.num_vertices(),
                                              forest.num_edges());
  std::vector<EdgeId> best_first;
  best_first.reserve(std::size_t{forest.num_edges()} + 1);
  bool acyclic = true;
  VisitEdges(forest, [&](auto edges) {
    ForEachBestFirst(edges, {{0, edges.size()}}, [&](const auto& edge) {
      acyclic &= builder.Join(edge.u, edge.v,
                              static_cast<std::uint32_t>(best_first.size()));
      best_first.push_back(AsId(edge.position()));
    });
  });
  if (!acyclic) return CheckIsForest(forest);
  best_first.push_back(kNoEdge);
  return std::make_unique<CartesianOracle>(builder.Finish(),
                                           std::move(best_first));
}

}  // namespace mst::internal
