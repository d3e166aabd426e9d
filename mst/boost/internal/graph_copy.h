#ifndef MST_BOOST_INTERNAL_GRAPH_COPY_H_
#define MST_BOOST_INTERNAL_GRAPH_COPY_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/base/buffer.h"
#include "mst/boost/internal/boost_graph.h"
#include "mst/boost/internal/descriptor_traits.h"
#include "mst/boost/internal/vertex_key.h"
#include "mst/boost/internal/vertex_numbering.h"
#include "mst/graph/graph.h"

namespace mst::bgl::internal {

template <typename G>
using CountVerticesExpression =
    decltype(num_vertices(std::declval<const G&>()));

template <typename WeightMap>
using WeightOf =
    std::remove_cv_t<typename boost::property_traits<WeightMap>::value_type>;

// For a forwarding reference: whether it is to a temporary that can be kept.
template <typename T>
using IfKeepable = std::enable_if_t<std::conjunction_v<
    std::is_object<T>, std::is_constructible<std::remove_const_t<T>, T>>>;

// The edges of a graph of Boost.Graph in ids, and the translations both ways.
template <typename G, typename W>
class GraphCopy {
 public:
  using VertexDescriptor = VertexOf<G>;
  using EdgeDescriptor = typename boost::graph_traits<G>::edge_descriptor;

  static constexpr bool kHasIntegers =
      std::is_integral_v<VertexDescriptor> && kIsWord<VertexDescriptor>;

  // Call once, before all else. Fails as Graph::Create does.
  template <typename WeightMap, typename IndexMap>
  absl::Status Read(const G& g, WeightMap& weights, const IndexMap& index);

  // Takes over the graph that was read.
  template <typename Temporary, typename IndexMap>
  void Keep(Temporary&& g, const IndexMap& index) {
    kept_ = std::make_unique<const G>(std::forward<Temporary>(g));
    Borrow(*kept_, index);
  }

  const G& original() const { return *original_; }
  const Graph<W>& graph() const { return *graph_; }
  const std::vector<EdgeDescriptor>& descriptors() const {
    return descriptors_;
  }

  VertexId id(const VertexDescriptor& v) const {
    if constexpr (kHasIntegers) {
      if (identity_) return identity_->Find(v);
    }
    return table_.Find(v);
  }

  // Calls visit(descriptor, id) for each vertex.
  template <typename Visit>
  void ForEachVertex(Visit visit) const {
    if constexpr (kHasIntegers) {
      for (auto [v, end] = vertices(*original_); v != end; ++v) {
        if (id(*v) != kNoVertex) visit(*v, id(*v));
      }
    } else {
      // A kept graph may be a copy, with other addresses for its vertices.
      VertexId next = 0;
      for (const VertexDescriptor& v : table_.descriptors()) visit(v, next++);
    }
  }

  // What an error calls the vertex `id`: its descriptor if that is a number.
  auto Name(VertexId id) const {
    if constexpr (kHasIntegers) {
      return +(identity_ ? static_cast<VertexDescriptor>(id)
                         : table_.descriptors()[id]);
    } else {
      return id;
    }
  }

 private:
  static constexpr bool kListsVertices =
      std::is_convertible_v<typename boost::graph_traits<G>::traversal_category,
                            boost::vertex_list_graph_tag>;

  template <typename IndexMap>
  void Borrow(const G& g, const IndexMap& index) {
    original_ = &g;
    table_.set_key(internal::ChooseVertexKey(g, index));
  }

  // Returns how many are listed.
  template <typename Numbering>
  std::size_t NumberVertices(Numbering& numbering) const;

  template <typename WeightMap, typename Numbering>
  std::vector<Edge<W>> CopyEdges(WeightMap& weights, Numbering& numbering);

  // Whether `num_ids` is in proportion to the graph.
  bool IsDense(std::size_t num_ids, std::size_t num_listed) const;

  void RenumberByTable(std::vector<Edge<W>>& copies);

  std::unique_ptr<const G> kept_;  // Null unless the graph was a temporary.
  const G* original_ = nullptr;
  std::optional<IdentityNumbering> identity_;  // For dense integers.
  TableNumbering<VertexDescriptor> table_;     // For all else.
  std::vector<EdgeDescriptor> descriptors_;
  std::optional<Graph<W>> graph_;
};

// Implementation details follow.

template <typename G, typename W>
template <typename WeightMap, typename IndexMap>
absl::Status GraphCopy<G, W>::Read(const G& g, WeightMap& weights,
                                   const IndexMap& index) {
  Borrow(g, index);
  std::vector<Edge<W>> copies;
  if constexpr (kHasIntegers) {
    // Taking them for dense saves the common case a pass to find out.
    IdentityNumbering identity;
    const std::size_t num_listed = NumberVertices(identity);
    copies = CopyEdges(weights, identity);
    if (IsDense(identity.size(), num_listed)) {
      identity_ = identity;
    } else {
      RenumberByTable(copies);
    }
  } else {
    NumberVertices(table_);
    copies = CopyEdges(weights, table_);
  }
  absl::StatusOr<Graph<W>> graph = Graph<W>::Create(
      identity_ ? identity_->size() : table_.size(), std::move(copies));
  if (!graph.ok()) return graph.status();
  graph_.emplace(*std::move(graph));
  return absl::OkStatus();
}

template <typename G, typename W>
template <typename Numbering>
std::size_t GraphCopy<G, W>::NumberVertices(Numbering& numbering) const {
  std::size_t count = 0;
  if constexpr (kListsVertices) {
    for (auto [v, end] = vertices(*original_); v != end; ++v, ++count) {
      const VertexDescriptor vertex = *v;
      numbering.Add(vertex);
    }
  }
  return count;
}

template <typename G, typename W>
template <typename WeightMap, typename Numbering>
std::vector<Edge<W>> GraphCopy<G, W>::CopyEdges(WeightMap& weights,
                                                Numbering& numbering) {
  const G& g = *original_;
  std::vector<Edge<W>> copies;
  if constexpr (kListsVertices) {
    const auto expected = static_cast<std::size_t>(num_edges(g));
    mst::internal::ReserveOnHugePages(copies, expected);
    mst::internal::ReserveOnHugePages(descriptors_, expected);
  }
  for (auto [e, end] = edges(g); e != end; ++e) {
    using boost::get;  // For a pointer that serves as the map.
    const VertexDescriptor u = source(*e, g);
    const VertexDescriptor v = target(*e, g);
    copies.push_back({numbering.Add(u), numbering.Add(v), get(weights, *e)});
    descriptors_.push_back(*e);
  }
  return copies;
}

template <typename G, typename W>
bool GraphCopy<G, W>::IsDense(std::size_t num_ids,
                              std::size_t num_listed) const {
  constexpr std::uint64_t kIdsPerItem = 8;
  constexpr std::uint64_t kFreeIds = 1 << 16;
  std::uint64_t count = num_listed;
  // A filtered graph also counts the vertices that it hides.
  if constexpr (kListsVertices && Offers<CountVerticesExpression, G>::value) {
    count =
        std::max(count, static_cast<std::uint64_t>(num_vertices(*original_)));
  }
  return num_ids <= kMaxVertices &&
         num_ids <= kIdsPerItem * (count + descriptors_.size()) + kFreeIds;
}

template <typename G, typename W>
void GraphCopy<G, W>::RenumberByTable(std::vector<Edge<W>>& copies) {
  NumberVertices(table_);
  for (std::size_t i = 0; i < copies.size(); ++i) {
    copies[i].u = table_.Add(source(descriptors_[i], *original_));
    copies[i].v = table_.Add(target(descriptors_[i], *original_));
  }
}

}  // namespace mst::bgl::internal

#endif  // MST_BOOST_INTERNAL_GRAPH_COPY_H_
