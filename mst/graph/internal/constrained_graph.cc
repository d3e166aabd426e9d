#include "mst/graph/internal/constrained_graph.h"

#include <algorithm>
#include <cstddef>
#include <memory>
#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"

namespace mst::internal {

namespace {

absl::Status CheckIds(const char* role, absl::Span<const EdgeId> ids,
                      EdgeId num_edges) {
  for (const EdgeId id : ids) {
    if (id < num_edges) continue;
    return absl::InvalidArgumentError(absl::StrCat("edge ", id, " is ", role,
                                                   ", but the graph has ",
                                                   num_edges, " edges"));
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<CheckedConstraints> CheckedConstraints::Create(
    const OrderedGraph& graph, const Constraints& constraints) {
  absl::Status status =
      CheckIds("required", constraints.required, graph.num_edges());
  status.Update(
      CheckIds("forbidden", constraints.forbidden, graph.num_edges()));
  if (!status.ok()) return status;

  CheckedConstraints checked = {constraints.required,
                                std::vector<bool>(graph.num_edges()),
                                DisjointSets(graph.num_vertices())};
  for (const EdgeId id : constraints.forbidden) checked.is_forbidden[id] = true;
  std::vector<EdgeId>& required = checked.required;
  if (!std::is_sorted(required.begin(), required.end())) {
    std::sort(required.begin(), required.end());
  }
  required.erase(std::unique(required.begin(), required.end()), required.end());
  for (const EdgeId id : required) {
    const auto [u, v] = graph.ends(id);
    if (!checked.is_forbidden[id] && checked.trees.Union(u, v)) continue;
    return absl::InvalidArgumentError(absl::StrCat(
        "the required edge ", id,
        checked.is_forbidden[id] ? " is also forbidden"
                                 : " closes a cycle of required edges"));
  }
  return checked;
}

OrderedGraph ApplyConstraints(const OrderedGraph& graph,
                              const CheckedConstraints& constraints,
                              const Parallelism& parallelism) {
  Buffer<VertexId> labels(graph.num_vertices());
  ParallelFor(labels.size(), parallelism, [&](Range vertices) {
    for (std::size_t v = vertices.begin; v < vertices.end; ++v) {
      labels[v] = constraints.trees.Root(static_cast<VertexId>(v));
    }
  });
  return VisitEdges(graph, [&](const auto edges) {
    using Copy = Edge<typename decltype(edges)::Key>;
    const auto copies = std::make_shared<Buffer<Copy>>(edges.size());
    ParallelFor(
        edges.size(), parallelism, [&, out = copies->data()](Range ids) {
          ForEachFetchingAhead(
              ids.begin, ids.end,
              [&](std::size_t i) {
                Prefetch(&labels[edges[i].u]);
                Prefetch(&labels[edges[i].v]);
              },
              [&](std::size_t i) {
                const auto [u, v, weight] = edges[i];
                out[i] = {labels[u],
                          labels[constraints.is_forbidden[i] ? u : v], weight};
              });
        });
    return OrderedGraphAccess::Wrap(
        EdgeArray(graph.num_vertices(), copies->data(), copies->size(),
                  edges.order().ForCopies()),
        copies);
  });
}

}  // namespace mst::internal
