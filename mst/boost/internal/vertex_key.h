// A key is a number that equal vertex descriptors share, and others rarely do:
// the descriptor's value, its index, or its hash.

#ifndef MST_BOOST_INTERNAL_VERTEX_KEY_H_
#define MST_BOOST_INTERNAL_VERTEX_KEY_H_

#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>

#include "mst/boost/internal/boost_graph.h"
#include "mst/boost/internal/descriptor_traits.h"

namespace mst::bgl::internal {

template <typename G>
using VertexOf = typename boost::graph_traits<G>::vertex_descriptor;

// Empty for a word, which is its own key.
template <typename Descriptor>
using VertexKey = std::function<std::uint64_t(const Descriptor&)>;

using NoIndexMap = boost::param_not_found;

// Boost's adaptors declare an index on integers for a graph that has none,
// which the type of its keys gives away.
template <typename G>
using OwnIndexExpression = std::enable_if_t<std::is_convertible_v<
    VertexOf<G>,
    typename boost::property_traits<std::decay_t<decltype(get(
        boost::vertex_index, std::declval<const G&>()))>>::key_type>>;

// `index` if it is a map, or else the graph's own, or else NoIndexMap.
template <typename G, typename IndexMap>
auto GivenOrOwnIndex(const G& g, const IndexMap& index) {
  // Words need none, and merely asking a listS graph for an index that it lacks
  // does not compile.
  if constexpr (kIsWord<VertexOf<G>> || !std::is_same_v<IndexMap, NoIndexMap>) {
    return index;
  } else if constexpr (Offers<OwnIndexExpression, G>::value) {
    return get(boost::vertex_index, g);
  } else {
    return NoIndexMap();
  }
}

template <typename Descriptor, typename IndexMap>
VertexKey<Descriptor> KeyByIndexOrHash(const IndexMap& index) {
  if constexpr (std::is_same_v<IndexMap, NoIndexMap>) {
    // An error here means that the descriptors need an index map or a hash.
    return boost::hash<Descriptor>();
  } else {
    return [index](const Descriptor& v) {
      using boost::get;  // For a pointer that serves as the map.
      return static_cast<std::uint64_t>(get(index, v));
    };
  }
}

// A hash goes before the graph's own index, since it also takes descriptors
// that are no vertices.
template <typename G, typename IndexMap>
VertexKey<VertexOf<G>> ChooseVertexKey(const G& g, const IndexMap& index) {
  if constexpr (kIsWord<VertexOf<G>>) {
    return nullptr;
  } else if constexpr (kHasHash<VertexOf<G>>) {
    return internal::KeyByIndexOrHash<VertexOf<G>>(index);
  } else {
    return internal::KeyByIndexOrHash<VertexOf<G>>(
        internal::GivenOrOwnIndex(g, index));
  }
}

}  // namespace mst::bgl::internal

#endif  // MST_BOOST_INTERNAL_VERTEX_KEY_H_
