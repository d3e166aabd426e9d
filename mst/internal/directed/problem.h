#ifndef MST_INTERNAL_DIRECTED_PROBLEM_H_
#define MST_INTERNAL_DIRECTED_PROBLEM_H_

#include <cstddef>
#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/graph/arborescence_options.h"
#include "mst/graph/constraints.h"
#include "mst/graph/edge.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

// A tree of arcs, as the arc into each vertex or kNoEdge.
using ArcsByTarget = std::vector<EdgeId>;

// Which tree of arcs is asked for, with its arguments checked. The solver and
// the verifier both start from this.
class DirectedProblem {
 public:
  // Both fail with InvalidArgument, as mst/arborescence.h says.
  static absl::StatusOr<DirectedProblem> ForArborescence(
      const OrderedGraph& graph, std::optional<VertexId> root,
      const ArborescenceOptions& options);
  static absl::StatusOr<DirectedProblem> ForBranching(
      const OrderedGraph& graph, const Constraints& constraints);

  const OrderedGraph& graph() const { return graph_; }
  VertexId root() const { return root_; }  // Or kNoVertex.
  bool has_single_child() const { return has_single_child_; }
  bool is_branching() const { return is_branching_; }
  bool wants_fewest_roots() const {
    return root_ == kNoVertex && !is_branching_;
  }

  // Or kNoEdge.
  EdgeId RequiredInto(VertexId v) const {
    return required_.empty() ? kNoEdge : required_[v];
  }
  bool IsForbidden(EdgeId id) const {
    return !is_forbidden_.empty() && is_forbidden_[id];
  }

  // Whether the constraints leave room for the arc `id`, which enters `target`.
  bool Allows(EdgeId id, VertexId target) const {
    const EdgeId required = RequiredInto(target);
    return required == kNoEdge ? !IsForbidden(id) : required == id;
  }

  // Fails with InvalidArgument if no tree has all required arcs, or a single
  // child.
  absl::StatusOr<ArcsByTarget> Solve() const;

 private:
  explicit DirectedProblem(const OrderedGraph& graph) : graph_(graph) {}

  absl::Status Constrain(const Constraints& constraints);

  // The graph whose plain arborescence solves the problem. Arcs keep their ids
  // and targets.
  OrderedGraph Reduced() const;

  // For each vertex, the first on its path of required arcs.
  std::vector<VertexId> TopsOfRequiredPaths() const;

  absl::Status CheckIsSolution(const ArcsByTarget& arcs) const;

  OrderedGraph graph_;
  VertexId root_ = kNoVertex;
  bool has_single_child_ = false;
  bool is_branching_ = false;
  ArcsByTarget required_;  // Both are empty without constraints.
  std::vector<bool> is_forbidden_;
};

// The key of an arc, or for kNoEdge that of the weight 0.
template <typename Edges>
typename Edges::Key KeyOrZero(const Edges& edges, EdgeId id) {
  return id == kNoEdge ? edges.order().ToKey(0) : edges.key(std::size_t{id});
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_PROBLEM_H_
