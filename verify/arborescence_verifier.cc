#include "mst/verify/arborescence_verifier.h"

#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "mst/graph/internal/checks.h"
#include "mst/internal/directed/problem.h"
#include "mst/verify/internal/arc_swaps.h"
#include "mst/verify/internal/arc_tree.h"

namespace mst {

namespace {

using internal::ArcTree;
using internal::DirectedProblem;
using ArcFault = ArborescenceViolation;

// Also puts each arc at its target in `by_target`.
std::optional<ArcFault> FindFaultOfList(const DirectedProblem& problem,
                                        absl::Span<const EdgeId> arcs,
                                        internal::ArcsByTarget& by_target) {
  using Kind = ArcFault::Kind;
  EdgeId from_root = kNoEdge;
  for (const EdgeId id : arcs) {
    const auto [u, v] = problem.graph().ends(id);
    const EdgeId rival = std::exchange(by_target[v], id);
    if (problem.IsForbidden(id)) return ArcFault{Kind::kForbiddenArc, {id}};
    if (v == problem.root()) return ArcFault{Kind::kIntoRoot, {id}, {}, v};
    if (rival == id) return ArcFault{Kind::kRepeatedArc, {id}};
    if (rival != kNoEdge) {
      return ArcFault{Kind::kSecondParent, {rival, id}, {}, v};
    }
    if (u != problem.root() || !problem.has_single_child()) continue;
    if (from_root != kNoEdge) {
      return ArcFault{Kind::kSecondChild, {from_root, id}, {}, u};
    }
    from_root = id;
  }
  for (VertexId v = 0; v < by_target.size(); ++v) {
    const EdgeId required = problem.RequiredInto(v);
    if (required != kNoEdge && required != by_target[v]) {
      return ArcFault{Kind::kMissingArc, {}, {required}};
    }
  }
  return std::nullopt;
}

// Whether the tree spans just what the root reaches. A vertex without a parent
// is a plainer witness than one below it.
std::optional<ArcFault> FindFaultOfSpan(const DirectedProblem& problem,
                                        const ArcTree& tree) {
  const auto is_reached = [&](VertexId v) {
    return tree.IsInSubtree(v, problem.root());
  };
  std::optional<ArcFault> fault;
  for (EdgeId id = 0; id < problem.graph().num_edges(); ++id) {
    const auto [u, v] = problem.graph().ends(id);
    if (is_reached(v) || !is_reached(u) || !problem.Allows(id, v)) continue;
    if (fault && tree.arc(v) != kNoEdge) continue;
    fault = {ArcFault::Kind::kUnreached, {}, {id}, v};
    if (tree.arc(v) == kNoEdge) break;
  }
  for (VertexId v = 0; !fault && v < tree.size(); ++v) {
    if (tree.arc(v) == kNoEdge || is_reached(v)) continue;
    fault = {ArcFault::Kind::kDetachedArc, {tree.arc(v)}, {}, tree.parent(v)};
  }
  return fault;
}

std::optional<ArcFault> FindFault(const DirectedProblem& problem,
                                  absl::Span<const EdgeId> arcs) {
  internal::ArcsByTarget by_target(problem.graph().num_vertices(), kNoEdge);
  if (auto fault = FindFaultOfList(problem, arcs, by_target)) return fault;
  const ArcTree tree(problem.graph(), std::move(by_target));
  if (std::vector<EdgeId> cycle = tree.FindCycle(); !cycle.empty()) {
    return ArcFault{ArcFault::Kind::kCycle, std::move(cycle)};
  }
  if (problem.root() != kNoVertex) {
    if (auto fault = FindFaultOfSpan(problem, tree)) return fault;
  }
  if (auto fault = internal::FindSingleSwap(problem, tree)) return fault;
  // The tree keeps to all rules, so there is a solution.
  return internal::FindSwapsToward({problem.graph(), *problem.Solve()}, problem,
                                   tree);
}

absl::StatusOr<ArborescenceVerdict> VerifyDirected(
    const absl::StatusOr<DirectedProblem>& problem,
    absl::Span<const EdgeId> arcs) {
  if (!problem.ok()) return problem.status();
  const absl::Status status =
      internal::CheckEdgeIds(arcs, problem->graph().num_edges());
  if (!status.ok()) return status;
  return ArborescenceVerdict(FindFault(*problem, arcs));
}

}  // namespace

absl::StatusOr<ArborescenceVerdict> VerifyOptimalArborescence(
    const OrderedGraph& graph, absl::Span<const EdgeId> arcs,
    std::optional<VertexId> root, const ArborescenceOptions& options) {
  return VerifyDirected(DirectedProblem::ForArborescence(graph, root, options),
                        arcs);
}

absl::StatusOr<ArborescenceVerdict> VerifyOptimalBranching(
    const OrderedGraph& graph, absl::Span<const EdgeId> arcs,
    const Constraints& constraints) {
  return VerifyDirected(DirectedProblem::ForBranching(graph, constraints),
                        arcs);
}

}  // namespace mst
