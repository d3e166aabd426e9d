// Path queries on a forest whose vertices, not its edges, have the weights.

#ifndef MST_ORACLE_VERTEX_ORACLE_H_
#define MST_ORACLE_VERTEX_ORACLE_H_

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/oracle_options.h"  // IWYU pragma: export
#include "mst/oracle/path_oracle.h"

namespace mst {
namespace internal {
struct VertexPathOracleBuilder;
}  // namespace internal

// Finds the worst vertex of a path, ends included; of equal weights the one
// with the highest id. Immutable, owns what it needs, and may be queried from
// many threads.
class VertexPathOracle {
 public:
  VertexId num_vertices() const { return num_vertices_; }

  // Returns `u` if u == v, and nothing if the two are not connected or if one
  // is not below num_vertices(). Costs one query of the kind in the options.
  std::optional<VertexId> Query(VertexId u, VertexId v) const;

 private:
  friend struct internal::VertexPathOracleBuilder;

  VertexPathOracle() = default;

  VertexId num_vertices_ = 0;
  std::unique_ptr<PathOracle> edge_oracle_;
  std::vector<VertexId> worse_ends_;  // Of the edges of `edge_oracle_`.
};

namespace internal {

struct VertexPathOracleBuilder {
  // Edge v of `weights` serves only to carry the weight of vertex v.
  static absl::StatusOr<VertexPathOracle> Build(
      const OrderedGraph& weights, absl::Span<const VertexPair> edges,
      const OracleOptions& options);
};

template <typename W, typename Less>
absl::StatusOr<VertexPathOracle> BuildVertexPathOracle(
    const std::vector<W>& weights, absl::Span<const VertexPair> edges,
    const OracleOptions& options, Less less, Objective objective) {
  std::vector<Edge<W>> carriers;
  carriers.reserve(weights.size());
  for (const W& weight : weights) {
    if (IsNan(weight, less)) {
      return absl::InvalidArgumentError(
          absl::StrCat("the weight of vertex ", carriers.size(), " is NaN"));
    }
    carriers.push_back({0, 0, weight});
  }
  const auto graph =
      GraphView<W, Less>::Create(weights.size(), carriers, std::move(less));
  if (!graph.ok()) return graph.status();
  return VertexPathOracleBuilder::Build({*graph, objective}, edges, options);
}

}  // namespace internal

// Vertex v has weights[v]. Fails as BuildPathOracle does, and with
// InvalidArgument for a NaN or an end that is not a vertex.
//
// Cost: that of the kind, and O(n) more.
template <typename W, typename Less = std::less<W>>
absl::StatusOr<VertexPathOracle> BuildVertexPathMinOracle(
    const std::vector<W>& weights, absl::Span<const VertexPair> edges,
    const OracleOptions& options = {}, Less less = Less()) {
  return internal::BuildVertexPathOracle(weights, edges, options,
                                         std::move(less), kForPathMinima);
}

template <typename W, typename Less = std::less<W>>
absl::StatusOr<VertexPathOracle> BuildVertexPathMaxOracle(
    const std::vector<W>& weights, absl::Span<const VertexPair> edges,
    const OracleOptions& options = {}, Less less = Less()) {
  return internal::BuildVertexPathOracle(weights, edges, options,
                                         std::move(less), kForPathMaxima);
}

}  // namespace mst

#endif  // MST_ORACLE_VERTEX_ORACLE_H_
