#include "mst/internal/directed/problem.h"

#include <cstddef>
#include <memory>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/base/buffer.h"
#include "mst/graph/internal/checks.h"
#include "mst/graph/internal/constrained_graph.h"
#include "mst/internal/directed/costs.h"
#include "mst/internal/directed/edmonds.h"

namespace mst::internal {

namespace {

absl::StatusOr<ArcsByTarget> RunEdmonds(const OrderedGraph& graph,
                                        VertexId root, VertexId tolled) {
  return VisitCosts<ArcsByTarget>(graph, [&](auto edges, auto cost_of) {
    using Arcs = CostedArcs<decltype(edges), decltype(cost_of)>;
    using Cost = typename Arcs::Cost;
    return Edmonds<Cost>(BestArcs<Cost>(Arcs{edges, cost_of, tolled}), root)
        .Run([edges](std::size_t i) { return edges[i].v; });
  });
}

}  // namespace

absl::StatusOr<DirectedProblem> DirectedProblem::ForArborescence(
    const OrderedGraph& graph, std::optional<VertexId> root,
    const ArborescenceOptions& options) {
  if (root >= graph.num_vertices()) {
    return absl::InvalidArgumentError(
        absl::StrCat("the root is ", *root, ", but the graph has ",
                     graph.num_vertices(), " vertices"));
  }
  if (options.single_child && !root) {
    return absl::InvalidArgumentError("a single child needs a root");
  }
  if (!HasKeys(graph)) return NoNumbersError();
  DirectedProblem problem(graph);
  problem.root_ = root.value_or(kNoVertex);
  problem.has_single_child_ = options.single_child;
  const absl::Status status = problem.Constrain(options.constraints);
  if (!status.ok()) return status;
  return problem;
}

absl::StatusOr<DirectedProblem> DirectedProblem::ForBranching(
    const OrderedGraph& graph, const Constraints& constraints) {
  const std::size_t size = graph.num_vertices();
  const absl::Status status =
      CheckGraphSize(size + 1, size + graph.num_edges());
  if (!status.ok()) return status;
  absl::StatusOr<DirectedProblem> problem =
      ForArborescence(graph, std::nullopt, {false, constraints});
  if (problem.ok()) problem->is_branching_ = true;
  return problem;
}

absl::StatusOr<ArcsByTarget> DirectedProblem::Solve() const {
  absl::StatusOr<ArcsByTarget> arcs =
      RunEdmonds(Reduced(), is_branching_ ? graph_.num_vertices() : root_,
                 has_single_child_ ? root_ : kNoVertex);
  if (!arcs.ok()) return arcs;
  if (is_branching_) {
    arcs->pop_back();
    for (EdgeId& id : *arcs) {
      if (id >= graph_.num_edges()) id = kNoEdge;
    }
  }
  const absl::Status status = CheckIsSolution(*arcs);
  if (!status.ok()) return status;
  return arcs;
}

absl::Status DirectedProblem::Constrain(const Constraints& constraints) {
  if (constraints.required.empty() && constraints.forbidden.empty()) {
    return absl::OkStatus();
  }
  required_.assign(graph_.num_vertices(), kNoEdge);
  for (const EdgeId id : constraints.required) {
    if (id >= graph_.num_edges()) break;  // That is an error below.
    const VertexId v = graph_.ends(id).v;
    if (v == root_) {
      return absl::InvalidArgumentError(
          absl::StrCat("the required arc ", id, " enters the root"));
    }
    const EdgeId rival = std::exchange(required_[v], id);
    if (rival != kNoEdge && rival != id) {
      return absl::InvalidArgumentError(
          absl::StrCat("arc ", rival, " and arc ", id,
                       " are required, and both enter vertex ", v));
    }
  }
  absl::StatusOr<CheckedConstraints> checked =
      CheckedConstraints::Create(graph_, constraints);
  if (checked.ok()) is_forbidden_ = std::move(checked->is_forbidden);
  return checked.status();
}

// An arc that is ruled out becomes a loop.
//
// A branching hangs from a new root, by arcs of weight 0. It has no use for
// another arc that is no better than those.
//
// Without a root, the target of a required arc must not become one. So all arcs
// out of it start at the top of its required path instead, and it is a leaf.
OrderedGraph DirectedProblem::Reduced() const {
  if (required_.empty() && !is_branching_) return graph_;
  const VertexId size = graph_.num_vertices();
  const std::vector<VertexId> tops =
      wants_fewest_roots() ? TopsOfRequiredPaths() : std::vector<VertexId>();
  return VisitEdges(graph_, [&](const auto edges) {
    using Copy = Edge<typename decltype(edges)::Key>;
    const auto copies = std::make_shared<HugeVector<Copy>>();
    copies->reserve(edges.size() + (is_branching_ ? size : 0));
    const auto zero = KeyOrZero(edges, kNoEdge);
    for (EdgeId id = 0; id < edges.size(); ++id) {
      const auto [u, v, weight] = edges[std::size_t{id}];
      const bool is_useless = is_branching_ && KeyOrZero(edges, id) >= zero &&
                              RequiredInto(v) != id;
      const VertexId source = tops.empty() ? u : tops[u];
      copies->emplace_back() = {Allows(id, v) && !is_useless ? source : v, v,
                                weight};
    }
    for (VertexId v = 0; is_branching_ && v < size; ++v) {
      copies->emplace_back() = {RequiredInto(v) == kNoEdge ? size : v, v, 0};
    }
    return OrderedGraphAccess::Wrap(
        EdgeArray(size + is_branching_, copies->data(), copies->size(),
                  edges.order().ForCopies()),
        copies);
  });
}

std::vector<VertexId> DirectedProblem::TopsOfRequiredPaths() const {
  std::vector<VertexId> tops(graph_.num_vertices(), kNoVertex);
  const auto parent = [this](VertexId v) {
    return graph_.ends(required_[v]).u;
  };
  for (VertexId start = 0; start < tops.size(); ++start) {
    VertexId known = start;
    while (tops[known] == kNoVertex && required_[known] != kNoEdge) {
      known = parent(known);
    }
    if (tops[known] == kNoVertex) tops[known] = known;
    for (VertexId v = start; v != known; v = parent(v)) tops[v] = tops[known];
  }
  return tops;
}

absl::Status DirectedProblem::CheckIsSolution(const ArcsByTarget& arcs) const {
  for (VertexId v = 0; v < required_.size(); ++v) {
    if (required_[v] == kNoEdge || required_[v] == arcs[v]) continue;
    return absl::InvalidArgumentError(absl::StrCat(
        "the root does not reach the required arc ", required_[v]));
  }
  if (!has_single_child_) return absl::OkStatus();
  std::size_t children = 0;
  for (const EdgeId id : arcs) {
    children += id != kNoEdge && graph_.ends(id).u == root_;
  }
  if (children <= 1) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat("a single child is not enough: the root needs ", children,
                   " to span all that it reaches"));
}

}  // namespace mst::internal
