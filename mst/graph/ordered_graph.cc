#include "mst/graph/ordered_graph.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <vector>

#include "mst/graph/internal/gathered_edges.h"
#include "mst/graph/internal/sorted_edges.h"

namespace mst {
namespace {

template <typename Order>
OrderedGraph CopyEdges(internal::EdgeArray<Order> edges,
                       absl::Span<const EdgeId> ids) {
  struct Storage {
    internal::GatheredEdges<Order> copies;
    std::unique_ptr<internal::WeightTable> weights;
  };
  auto storage = std::make_shared<Storage>(Storage{{edges, ids, {}}, nullptr});
  if constexpr (!Order::kHasKeys) {
    storage->weights = storage->copies.DetachWeights();
  }
  return internal::OrderedGraphAccess::Wrap(storage->copies.edges(), storage);
}

[[maybe_unused]] bool AreBelow(absl::Span<const EdgeId> ids, EdgeId bound) {
  return std::all_of(ids.begin(), ids.end(),
                     [bound](EdgeId id) { return id < bound; });
}

}  // namespace

VertexPair OrderedGraph::ends(EdgeId id) const {
  assert(id < num_edges());
  return internal::VisitEdges(*this, [id](const auto& edges) {
    const auto edge = edges[internal::AsPosition(id)];
    return VertexPair{edge.u, edge.v};
  });
}

bool OrderedGraph::IsBetter(EdgeId a, EdgeId b) const {
  assert(a < num_edges() && b < num_edges());
  return internal::VisitEdges(*this, [a, b](const auto& edges) {
    return edges.order().IsBetter(edges.key(internal::AsPosition(a)),
                                  edges.key(internal::AsPosition(b)));
  });
}

bool OrderedGraph::Precedes(EdgeId a, EdgeId b) const {
  assert(a < num_edges() && b < num_edges());
  return internal::VisitEdges(*this, [a, b](const auto& edges) {
    return edges.order().Precedes(edges.rank(internal::AsPosition(a)),
                                  edges.rank(internal::AsPosition(b)));
  });
}

std::vector<EdgeId> OrderedGraph::BestFirst(
    absl::Span<const EdgeId> ids) const {
  assert(AreBelow(ids, num_edges()) && std::is_sorted(ids.begin(), ids.end()));
  std::vector<EdgeId> sorted;
  sorted.reserve(ids.size());
  internal::VisitEdges(*this, [&](auto edges) {
    const internal::GatheredEdges<typename decltype(edges)::Order> copies(
        edges, ids, {});
    internal::ForEachBestFirst(
        copies.edges(), {{0, ids.size()}}, [&](const auto& edge) {
          sorted.push_back(ids[internal::Offset(edge.position())]);
        });
  });
  return sorted;
}

OrderedGraph OrderedGraph::Subgraph(absl::Span<const EdgeId> ids) const {
  assert(AreBelow(ids, num_edges()));
  return internal::VisitEdges(
      *this, [ids](const auto& edges) { return CopyEdges(edges, ids); });
}

OrderedGraph OrderedGraph::Clone() const {
  std::vector<EdgeId> all(num_edges_);
  std::iota(all.begin(), all.end(), EdgeId{0});
  return Subgraph(all);
}

}  // namespace mst
