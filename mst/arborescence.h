// Optimal trees of directed graphs, in which each edge is an arc from u to v.
//
// These subtract weights, so those must be integers of up to 64 bits, floats or
// doubles, in the order of std::less or std::greater, or project to one by an
// OrderBy. All sums are exact. Reals of very different sizes take more memory
// for that: at worst, spread over the whole range of a double, about ten times
// as much.
//
// An infinity outweighs any sum of finite weights, and two of opposite signs
// cancel: a minimum arborescence has the least count of +inf less that of -inf,
// and then the least sum of the rest.
//
// Which of several optimal results is returned depends on the graph alone.

#ifndef MST_ARBORESCENCE_H_
#define MST_ARBORESCENCE_H_

#include <optional>
#include <vector>
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/arborescence_options.h"
#include "mst/graph/constraints.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/internal/directed/summable.h"

namespace mst {

// Arcs that lead from a root to each other vertex in exactly one way.
struct Arborescence {
  // All ascending.
  std::vector<EdgeId> edges;
  std::vector<VertexId> roots;
  std::vector<VertexId> unreached;
};

// The lightest arborescence of all the vertices that `root` reaches. Fails with
// InvalidArgument if that is not a vertex.
//
// Cost: O(n + m log m) time and O(n + m) memory, without recursion.
template <typename W, typename Less>
absl::StatusOr<Arborescence> MinimumArborescence(
    const GraphView<W, Less>& graph, VertexId root);

// The lightest among those that reach all vertices from the fewest roots, at
// the same cost.
template <typename W, typename Less>
Arborescence MinimumArborescence(const GraphView<W, Less>& graph);

// The heaviest.
template <typename W, typename Less>
absl::StatusOr<Arborescence> MaximumArborescence(
    const GraphView<W, Less>& graph, VertexId root);
template <typename W, typename Less>
Arborescence MaximumArborescence(const GraphView<W, Less>& graph);

// The form for an objective and a root that are chosen at run time. Also fails
// if the weights are not built-in numbers.
absl::StatusOr<Arborescence> OptimalArborescence(
    const OrderedGraph& graph, std::optional<VertexId> root = std::nullopt);

// The same under `options`, at the same cost. Also fails with InvalidArgument,
// naming the cause, if no arborescence keeps to them.
absl::StatusOr<Arborescence> OptimalArborescence(
    const OrderedGraph& graph, std::optional<VertexId> root,
    const ArborescenceOptions& options);

template <typename W, typename Less>
absl::StatusOr<Arborescence> MinimumArborescence(
    const GraphView<W, Less>& graph, std::optional<VertexId> root,
    const ArborescenceOptions& options) {
  return OptimalArborescence(internal::Summable(graph, Objective::kMinimum),
                             root, options);
}

template <typename W, typename Less>
absl::StatusOr<Arborescence> MaximumArborescence(
    const GraphView<W, Less>& graph, std::optional<VertexId> root,
    const ArborescenceOptions& options) {
  return OptimalArborescence(internal::Summable(graph, Objective::kMaximum),
                             root, options);
}

// The best branching: arcs without a cycle, at most one into each vertex, from
// any number of `roots`. It has no arc of weight 0 or worse, unless that arc is
// required. Costs and fails as an arborescence does.
absl::StatusOr<Arborescence> OptimalBranching(
    const OrderedGraph& graph, const Constraints& constraints = {});

template <typename W, typename Less>
absl::StatusOr<Arborescence> MinimumBranching(
    const GraphView<W, Less>& graph, const Constraints& constraints = {}) {
  return OptimalBranching(internal::Summable(graph, Objective::kMinimum),
                          constraints);
}

template <typename W, typename Less>
absl::StatusOr<Arborescence> MaximumBranching(
    const GraphView<W, Less>& graph, const Constraints& constraints = {}) {
  return OptimalBranching(internal::Summable(graph, Objective::kMaximum),
                          constraints);
}

// For each vertex, the source of the one of `arcs` that enters it, or
// kNoVertex. Fails with InvalidArgument if an id is not an edge of `graph`, or
// if two arcs enter one vertex.
absl::StatusOr<std::vector<VertexId>> Parents(const OrderedGraph& graph,
                                              absl::Span<const EdgeId> arcs);

template <typename W, typename Less>
absl::StatusOr<std::vector<VertexId>> Parents(const GraphView<W, Less>& graph,
                                              absl::Span<const EdgeId> arcs) {
  return Parents({graph, Objective::kMinimum}, arcs);
}

// Implementation details follow.

template <typename W, typename Less>
absl::StatusOr<Arborescence> MinimumArborescence(
    const GraphView<W, Less>& graph, VertexId root) {
  return OptimalArborescence(internal::Summable(graph, Objective::kMinimum),
                             root);
}

template <typename W, typename Less>
Arborescence MinimumArborescence(const GraphView<W, Less>& graph) {
  return *OptimalArborescence(internal::Summable(graph, Objective::kMinimum));
}

template <typename W, typename Less>
absl::StatusOr<Arborescence> MaximumArborescence(
    const GraphView<W, Less>& graph, VertexId root) {
  return OptimalArborescence(internal::Summable(graph, Objective::kMaximum),
                             root);
}

template <typename W, typename Less>
Arborescence MaximumArborescence(const GraphView<W, Less>& graph) {
  return *OptimalArborescence(internal::Summable(graph, Objective::kMaximum));
}

}  // namespace mst

#endif  // MST_ARBORESCENCE_H_
