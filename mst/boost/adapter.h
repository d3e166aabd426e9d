// The library's algorithms on a graph of Boost.Graph, in its own descriptors.

#ifndef MST_BOOST_ADAPTER_H_
#define MST_BOOST_ADAPTER_H_

#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/base/attributes.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/boost/internal/boost_graph.h"
#include "mst/boost/internal/edge_search.h"
#include "mst/boost/internal/graph_copy.h"
#include "mst/boost/internal/vertex_key.h"
#include "mst/graph/graph.h"
#include "mst/kkt.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"

namespace mst::bgl {

// A copy of the edges of any EdgeListGraph `G` with weights of type `W`.
// Directions are ignored, and ties go to the edge that boost::edges lists
// first. Memory is O(n + m), whatever the values of the descriptors. The graph
// must outlive the adapter and its oracles, unless it was a temporary, and not
// change. Copies of an adapter share everything.
//
// Each algorithm fails and costs as its namesake does. Those that take
// descriptors first find them, in expected O(m) and O(1) for each, and fail
// with InvalidArgument if one is not in the graph. A list that is no forest may
// name several of p parallel edges. Each then takes O(log p), after a sort, if
// descriptors have < or are plain bytes without padding; with == alone, its
// distance among the p from the one before.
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

  // Shares its adapter's data, and so may outlive it.
  class Oracle {
   public:
    // Nothing if u == v, or if the forest does not connect them.
    std::optional<EdgeDescriptor> Query(VertexDescriptor u,
                                        VertexDescriptor v) const {
      const PathAnswer answer = oracle_->Query(copy_->id(u), copy_->id(v));
      if (!answer.has_edge()) return std::nullopt;
      return copy_->descriptors()[answer.edge()];
    }

    // On ids, for batches and for the reason why there is no edge.
    const PathOracle& path_oracle() const { return *oracle_; }

   private:
    friend class Adapter;

    Oracle(const Adapter& adapter, std::unique_ptr<PathOracle> oracle)
        : copy_(adapter.copy_), oracle_(std::move(oracle)) {}

    std::shared_ptr<const internal::GraphCopy<G, W>> copy_;
    std::unique_ptr<PathOracle> oracle_;
  };

  // See Adapt.
  template <typename WeightMap, typename IndexMap = internal::NoIndexMap>
  static absl::StatusOr<Adapter> Create(const G& g
                                            ABSL_ATTRIBUTE_LIFETIME_BOUND,
                                        WeightMap weights, IndexMap index = {});
  template <
      typename WeightMap, typename IndexMap = internal::NoIndexMap,
      typename Temporary = G, typename = internal::IfKeepable<Temporary>,
      typename = std::enable_if_t<std::is_same_v<const Temporary, const G>>>
  static absl::StatusOr<Adapter> Create(Temporary&& g, WeightMap weights,
                                        IndexMap index = {});

  // A move is a copy, so that an adapter stays whole after it.
  Adapter(const Adapter&) = default;
  Adapter& operator=(const Adapter&) = default;

  // For the rest of the library, with the next three to translate.
  const Graph<W>& graph() const { return copy_->graph(); }
  EdgeDescriptor descriptor(EdgeId id) const {
    return copy_->descriptors()[id];
  }
  Edges Descriptors(const std::vector<EdgeId>& ids) const;

  // Integer descriptors are their own ids if they are dense: none is negative,
  // and all are below 8(n + m) + 65536. A gap between them is then an isolated
  // vertex. Other descriptors are numbered in the order in which the graph
  // lists them. kNoVertex for what is no vertex.
  //
  // Cost: expected O(1), and see Adapt.
  VertexId id(VertexDescriptor v) const { return copy_->id(v); }

  Edges Solve(Objective objective = Objective::kMinimum,
              const SpanningForestOptions& options = {}) const {
    return Descriptors(
        OptimalSpanningForest({graph(), objective}, options).edges);
  }

  absl::StatusOr<Edges> KargerKleinTarjan(
      Objective objective = Objective::kMinimum,
      const KktOptions& options = {}) const {
    const auto forest = OptimalKargerKleinTarjan({graph(), objective}, options);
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
    return BuildOracle(forest, kForPathMinima, options);
  }
  absl::StatusOr<Oracle> BuildPathMaxOracle(
      const Edges& forest, const OracleOptions& options = {}) const {
    return BuildOracle(forest, kForPathMaxima, options);
  }

 private:
  using Copy = internal::GraphCopy<G, W>;
  using IdsOrError = absl::StatusOr<std::vector<EdgeId>>;

  explicit Adapter(std::shared_ptr<const Copy> copy) : copy_(std::move(copy)) {}

  IdsOrError Ids(const Edges& forest) const {
    return internal::FindEdges(*copy_, forest);
  }

  template <typename PredecessorMap>
  IdsOrError IdsToPredecessors(PredecessorMap predecessors,
                               Objective objective) const;

  absl::StatusOr<Verdict> VerifyIds(const IdsOrError& ids, Objective objective,
                                    const VerifyOptions& options) const;
  absl::StatusOr<Oracle> BuildOracle(const Edges& forest, Objective objective,
                                     const OracleOptions& options) const;

  std::shared_ptr<const Copy> copy_;
};

// Vertex descriptors that are integers or pointers need nothing more, and
// `index` is not read. Others are told apart by the first there is of `index`,
// a property map from vertices to distinct integers; their boost::hash; and the
// graph's own vertex_index. The adapter keeps the map that it uses, and asks it
// about every descriptor that it is given.
//
// Fails as Graph::Create does.
//
// Cost: expected O(n + m). A look-up among k descriptors that share their index
// or hash takes O(log k) if they have <, and else O(k).
template <typename G, typename WeightMap,
          typename IndexMap = internal::NoIndexMap>
auto Adapt(const G& g ABSL_ATTRIBUTE_LIFETIME_BOUND, WeightMap weights,
           IndexMap index = {}) {
  return Adapter<G, internal::WeightOf<WeightMap>>::Create(g, weights, index);
}

// With the graph's own edge_weight property.
template <typename G>
auto Adapt(const G& g ABSL_ATTRIBUTE_LIFETIME_BOUND) {
  return bgl::Adapt(g, get(boost::edge_weight, g));
}

// The same for a temporary graph, which is read and then moved into the
// adapter. An adjacency_list can only be copied, and its descriptors point into
// the original: the adapter still takes them, but they lead to no properties.
template <typename G, typename WeightMap,
          typename IndexMap = internal::NoIndexMap,
          typename = internal::IfKeepable<G>>
auto Adapt(G&& g, WeightMap weights, IndexMap index = {}) {
  return Adapter<std::remove_const_t<G>, internal::WeightOf<WeightMap>>::Create(
      std::forward<G>(g), weights, index);
}
template <typename G, typename = internal::IfKeepable<G>>
auto Adapt(G&& g) {
  const auto weights = get(boost::edge_weight, std::as_const(g));
  return bgl::Adapt(std::forward<G>(g), weights);
}

// Implementation details follow.

template <typename G, typename W>
template <typename WeightMap, typename IndexMap>
auto Adapter<G, W>::Create(const G& g, WeightMap weights, IndexMap index)
    -> absl::StatusOr<Adapter> {
  auto copy = std::make_shared<Copy>();
  absl::Status status = copy->Read(g, weights, index);
  if (!status.ok()) return status;
  return Adapter(std::move(copy));
}

template <typename G, typename W>
template <typename WeightMap, typename IndexMap, typename Temporary, typename,
          typename>
auto Adapter<G, W>::Create(Temporary&& g, WeightMap weights, IndexMap index)
    -> absl::StatusOr<Adapter> {
  auto copy = std::make_shared<Copy>();
  // Read first, since `weights` may refer to the graph where it is.
  absl::Status status = copy->Read(g, weights, index);
  if (!status.ok()) return status;
  copy->Keep(std::forward<Temporary>(g), index);
  return Adapter(std::move(copy));
}

template <typename G, typename W>
auto Adapter<G, W>::Descriptors(const std::vector<EdgeId>& ids) const -> Edges {
  Edges result;
  result.reserve(ids.size());
  for (const EdgeId id : ids) result.push_back(descriptor(id));
  return result;
}

template <typename G, typename W>
template <typename PredecessorMap>
auto Adapter<G, W>::IdsToPredecessors(PredecessorMap predecessors,
                                      Objective objective) const -> IdsOrError {
  std::vector<VertexId> parents(graph().num_vertices());
  for (VertexId v = 0; v < parents.size(); ++v) parents[v] = v;
  copy_->ForEachVertex([&](const VertexDescriptor& v, VertexId child) {
    using boost::get;
    parents[child] = id(static_cast<VertexDescriptor>(get(predecessors, v)));
  });
  const OrderedGraph ordered(graph(), objective);
  std::vector<EdgeId> best(parents.size(), kNoEdge);
  for (EdgeId edge = 0; edge < graph().num_edges(); ++edge) {
    const auto offer = [&](VertexId child, VertexId parent) {
      if (parents[child] == parent &&
          (best[child] == kNoEdge || ordered.Precedes(edge, best[child]))) {
        best[child] = edge;
      }
    };
    offer(graph().edge(edge).u, graph().edge(edge).v);
    offer(graph().edge(edge).v, graph().edge(edge).u);
  }
  std::vector<EdgeId> ids;
  for (VertexId v = 0; v < parents.size(); ++v) {
    if (parents[v] == v) continue;
    if (best[v] == kNoEdge) {
      return absl::InvalidArgumentError(absl::StrCat(
          "no edge joins vertex ", copy_->Name(v), " to its predecessor"));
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
      VerifyOptimalSpanningForest({graph(), objective}, *ids, options);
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
  auto oracle = BuildPathOracle({graph(), objective}, *ids, options);
  if (!oracle.ok()) return oracle.status();
  return Oracle(*this, *std::move(oracle));
}

}  // namespace mst::bgl

#endif  // MST_BOOST_ADAPTER_H_
