// The library's algorithms on a graph of Boost.Graph, in its own descriptors.

#ifndef MST_BOOST_ADAPTER_H_
#define MST_BOOST_ADAPTER_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "boost/graph/graph_traits.hpp"
#include "boost/graph/properties.hpp"
#include "boost/property_map/property_map.hpp"
#include "mst/boost/internal/vertex_numbering.h"
#include "mst/graph/graph.h"
#include "mst/graph/internal/buffer.h"
#include "mst/kkt.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"

namespace mst::bgl {

// A copy of the edges of any EdgeListGraph `G` with weights of type `W`.
// Directions are ignored, no vertex index is needed, and ties go to the edge
// that boost::edges lists first. `G` must outlive the adapter, and not change.
//
// Each algorithm fails and costs as its namesake does. Those that take
// descriptors first find them in a pass over the edges, and fail with
// InvalidArgument if one is not in the graph.
template <typename G, typename W>
class Adapter {
 public:
  using VertexDescriptor = typename boost::graph_traits<G>::vertex_descriptor;
  using EdgeDescriptor = typename boost::graph_traits<G>::edge_descriptor;
  using Edges = std::vector<EdgeDescriptor>;

  struct Violation {
    mst::Violation::Kind kind;
    EdgeDescriptor edge;
    std::optional<EdgeDescriptor> replaces;
  };

  struct Verdict {
    bool accepted() const { return violations.empty(); }

    std::vector<Violation> violations;  // The first is the witness.
  };

  // Must not outlive its adapter, nor see it moved.
  class Oracle {
   public:
    // Nothing if u == v, or if the forest does not connect them.
    std::optional<EdgeDescriptor> Query(VertexDescriptor u,
                                        VertexDescriptor v) const {
      const PathAnswer answer =
          oracle_->Query(adapter_->id(u), adapter_->id(v));
      if (!answer.has_edge()) return std::nullopt;
      return adapter_->descriptor(answer.edge());
    }

    // On ids, for batches and for the reason why there is no edge.
    const PathOracle& path_oracle() const { return *oracle_; }

   private:
    friend class Adapter;

    Oracle(const Adapter& adapter, std::unique_ptr<PathOracle> oracle)
        : adapter_(&adapter), oracle_(std::move(oracle)) {}

    const Adapter* adapter_;
    std::unique_ptr<PathOracle> oracle_;
  };

  // See Adapt.
  template <typename WeightMap>
  static absl::StatusOr<Adapter> Create(const G& g, WeightMap weights);

  // For the rest of the library, with the next three to translate.
  const Graph<W>& graph() const { return graph_; }
  EdgeDescriptor descriptor(EdgeId id) const { return descriptors_[id]; }
  Edges Descriptors(const std::vector<EdgeId>& ids) const;

  // kNoVertex for what is no vertex of the graph.
  VertexId id(VertexDescriptor v) const { return numbering_.Find(v); }

  Edges Solve(Objective objective = Objective::kMinimum,
              const SpanningForestOptions& options = {}) const {
    return Descriptors(
        OptimalSpanningForest({graph_, objective}, options).edges);
  }

  absl::StatusOr<Edges> KargerKleinTarjan(
      Objective objective = Objective::kMinimum,
      const KktOptions& options = {}) const {
    const auto forest = OptimalKargerKleinTarjan({graph_, objective}, options);
    if (!forest.ok()) return forest.status();
    return Descriptors(forest->edges);
  }

  // `forest` is as Kruskal's algorithm gives it.
  absl::StatusOr<Verdict> Verify(const Edges& forest,
                                 Objective objective = Objective::kMinimum,
                                 const VerifyOptions& options = {}) const {
    return VerifyIds(Ids(forest), objective, options);
  }

  // `predecessors` is a property map as Prim's algorithm fills it, in which a
  // root is its own predecessor. Of parallel edges it stands for the best.
  template <typename PredecessorMap>
  absl::StatusOr<Verdict> VerifyPredecessors(
      PredecessorMap predecessors, Objective objective = Objective::kMinimum,
      const VerifyOptions& options = {}) const {
    return VerifyIds(IdsToPredecessors(predecessors, objective), objective,
                     options);
  }

  absl::StatusOr<Oracle> BuildPathMinOracle(
      const Edges& forest, const OracleOptions& options = {}) const {
    return BuildOracle(forest, Objective::kMaximum, options);
  }
  absl::StatusOr<Oracle> BuildPathMaxOracle(
      const Edges& forest, const OracleOptions& options = {}) const {
    return BuildOracle(forest, Objective::kMinimum, options);
  }

 private:
  using IdsOrError = absl::StatusOr<std::vector<EdgeId>>;

  Adapter(const G& g, internal::VertexNumbering<VertexDescriptor> numbering,
          Graph<W> graph, Edges descriptors)
      : g_(&g),
        numbering_(std::move(numbering)),
        graph_(std::move(graph)),
        descriptors_(std::move(descriptors)) {}

  IdsOrError Ids(const Edges& forest) const;

  template <typename PredecessorMap>
  IdsOrError IdsToPredecessors(PredecessorMap predecessors,
                               Objective objective) const;

  absl::StatusOr<Verdict> VerifyIds(const IdsOrError& ids, Objective objective,
                                    const VerifyOptions& options) const;
  absl::StatusOr<Oracle> BuildOracle(const Edges& forest, Objective objective,
                                     const OracleOptions& options) const;

  const G* g_;
  internal::VertexNumbering<VertexDescriptor> numbering_;
  Graph<W> graph_;
  Edges descriptors_;
};

// Fails as Graph::Create does. Cost: one pass over the edges of `g`.
template <typename G, typename WeightMap>
auto Adapt(const G& g, WeightMap weights) {
  using W =
      std::remove_cv_t<typename boost::property_traits<WeightMap>::value_type>;
  return Adapter<G, W>::Create(g, weights);
}

// With the graph's own edge_weight property.
template <typename G>
auto Adapt(const G& g) {
  return Adapt(g, get(boost::edge_weight, g));
}

// Implementation details follow.

template <typename G, typename W>
template <typename WeightMap>
auto Adapter<G, W>::Create(const G& g, WeightMap weights)
    -> absl::StatusOr<Adapter> {
  internal::VertexNumbering<VertexDescriptor> numbering;
  std::vector<Edge<W>> copies;
  Edges descriptors;
  using Category = typename boost::graph_traits<G>::traversal_category;
  if constexpr (std::is_convertible_v<Category, boost::vertex_list_graph_tag>) {
    for (auto [v, end] = vertices(g); v != end; ++v) numbering.Add(*v);
    const auto expected = static_cast<std::size_t>(num_edges(g));
    mst::internal::ReserveOnHugePages(copies, expected);
    mst::internal::ReserveOnHugePages(descriptors, expected);
  }
  for (auto [e, end] = edges(g); e != end; ++e) {
    using boost::get;  // For a pointer that serves as the map.
    copies.push_back({numbering.Add(source(*e, g)),
                      numbering.Add(target(*e, g)), get(weights, *e)});
    descriptors.push_back(*e);
  }
  absl::StatusOr<Graph<W>> graph =
      Graph<W>::Create(numbering.size(), std::move(copies));
  if (!graph.ok()) return graph.status();
  return Adapter(g, std::move(numbering), *std::move(graph),
                 std::move(descriptors));
}

template <typename G, typename W>
auto Adapter<G, W>::Descriptors(const std::vector<EdgeId>& ids) const -> Edges {
  Edges result;
  result.reserve(ids.size());
  for (const EdgeId id : ids) result.push_back(descriptors_[id]);
  return result;
}

// Descriptors can only be compared for equality, so they are found by their
// ends.
template <typename G, typename W>
auto Adapter<G, W>::Ids(const Edges& forest) const -> IdsOrError {
  const auto key = [](VertexId u, VertexId v) {
    return std::pair(std::min(u, v), std::max(u, v));
  };
  absl::flat_hash_map<std::pair<VertexId, VertexId>,
                      absl::InlinedVector<std::size_t, 1>>
      listed;
  for (std::size_t i = 0; i < forest.size(); ++i) {
    listed[key(id(source(forest[i], *g_)), id(target(forest[i], *g_)))]
        .push_back(i);
  }
  std::vector<EdgeId> ids(forest.size(), kNoEdge);
  for (EdgeId edge = 0; edge < graph_.num_edges(); ++edge) {
    const auto found =
        listed.find(key(graph_.edge(edge).u, graph_.edge(edge).v));
    if (found == listed.end()) continue;
    for (const std::size_t i : found->second) {
      if (forest[i] == descriptors_[edge]) ids[i] = edge;
    }
  }
  const auto missing = std::find(ids.begin(), ids.end(), kNoEdge);
  if (missing == ids.end()) return ids;
  return absl::InvalidArgumentError(
      absl::StrCat("descriptor ", missing - ids.begin(),
                   " of the forest is not an edge of the graph"));
}

template <typename G, typename W>
template <typename PredecessorMap>
auto Adapter<G, W>::IdsToPredecessors(PredecessorMap predecessors,
                                      Objective objective) const -> IdsOrError {
  std::vector<VertexId> parents(graph_.num_vertices());
  for (VertexId v = 0; v < parents.size(); ++v) parents[v] = v;
  for (auto [v, end] = vertices(*g_); v != end; ++v) {
    using boost::get;
    parents[id(*v)] = id(static_cast<VertexDescriptor>(get(predecessors, *v)));
  }
  const OrderedGraph ordered(graph_, objective);
  std::vector<EdgeId> best(parents.size(), kNoEdge);
  for (EdgeId edge = 0; edge < graph_.num_edges(); ++edge) {
    const auto offer = [&](VertexId child, VertexId parent) {
      if (parents[child] == parent &&
          (best[child] == kNoEdge || ordered.Precedes(edge, best[child]))) {
        best[child] = edge;
      }
    };
    offer(graph_.edge(edge).u, graph_.edge(edge).v);
    offer(graph_.edge(edge).v, graph_.edge(edge).u);
  }
  std::vector<EdgeId> ids;
  for (VertexId v = 0; v < parents.size(); ++v) {
    if (parents[v] == v) continue;
    if (best[v] == kNoEdge) {
      return absl::InvalidArgumentError(
          absl::StrCat("no edge joins vertex ", v, " to its predecessor"));
    }
    ids.push_back(best[v]);
  }
  return ids;
}

template <typename G, typename W>
auto Adapter<G, W>::VerifyIds(const IdsOrError& ids, Objective objective,
                              const VerifyOptions& options) const
    -> absl::StatusOr<Verdict> {
  if (!ids.ok()) return ids.status();
  const auto verdict =
      VerifyOptimalSpanningForest({graph_, objective}, *ids, options);
  if (!verdict.ok()) return verdict.status();
  Verdict result;
  for (const mst::Violation& violation : verdict->violations()) {
    result.violations.push_back(
        {violation.kind, descriptor(violation.edge), std::nullopt});
    if (violation.replaces != kNoEdge) {
      result.violations.back().replaces = descriptor(violation.replaces);
    }
  }
  return result;
}

template <typename G, typename W>
auto Adapter<G, W>::BuildOracle(const Edges& forest, Objective objective,
                                const OracleOptions& options) const
    -> absl::StatusOr<Oracle> {
  const IdsOrError ids = Ids(forest);
  if (!ids.ok()) return ids.status();
  auto oracle = BuildPathOracle({graph_, objective}, *ids, options);
  if (!oracle.ok()) return oracle.status();
  return Oracle(*this, *std::move(oracle));
}

}  // namespace mst::bgl

#endif  // MST_BOOST_ADAPTER_H_
