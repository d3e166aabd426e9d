// A graph of a user's own, with any descriptors.

#ifndef MST_TESTS_MST_BOOST_LIST_GRAPH_H_
#define MST_TESTS_MST_BOOST_LIST_GRAPH_H_

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "boost/graph/graph_traits.hpp"
#include "boost/graph/properties.hpp"
#include "boost/property_map/function_property_map.hpp"

namespace mst::testing {

// Counts each == and < of a Token.
inline std::uint64_t token_comparisons = 0;

// What a Token has beyond ==.
enum Extras { kNothing = 0, kLess = 1, kConstantHash = 2, kPadding = 4 };

template <int kExtras>
struct Token {
  explicit operator std::size_t() const { return number; }

  friend bool operator==(Token a, Token b) {
    ++token_comparisons;
    return a.number == b.number;
  }
  friend bool operator!=(Token a, Token b) { return !(a == b); }

  std::size_t number = 0;
  std::conditional_t<(kExtras & kPadding) != 0, char, std::size_t> filler = 0;
};

template <int kExtras, typename = std::enable_if_t<(kExtras & kLess) != 0>>
bool operator<(Token<kExtras> a, Token<kExtras> b) {
  ++token_comparisons;
  return a.number < b.number;
}

template <int kExtras,
          typename = std::enable_if_t<(kExtras & kConstantHash) != 0>>
std::size_t hash_value(Token<kExtras> /*token*/) {
  return 7;
}

template <typename V, typename E = std::size_t>
struct ListGraph {
  struct traversal_category : boost::vertex_list_graph_tag,
                              boost::edge_list_graph_tag {};
  using vertex_descriptor = V;
  using edge_descriptor = E;
  using vertex_iterator = typename std::vector<V>::const_iterator;
  using edge_iterator = typename std::vector<E>::const_iterator;
  using directed_category = boost::undirected_tag;
  using edge_parallel_category = boost::allow_parallel_edge_tag;
  using vertices_size_type = std::size_t;
  using edges_size_type = std::size_t;

  struct Link {
    V u;
    V v;
    int weight;
  };

  // Joins the vertices at these places of the list.
  void Join(std::size_t u, std::size_t v, int weight) {
    edge_list.push_back(E{links.size()});
    links.push_back({vertex_list[u], vertex_list[v], weight});
  }

  const Link& link(E e) const { return links.at(static_cast<std::size_t>(e)); }

  auto Weights() const {
    return boost::make_function_property_map<E>(
        [this](E e) { return link(e).weight; });
  }

  // Throws for what is no vertex.
  auto Places() const {
    return boost::make_function_property_map<V>([this](const V& v) {
      std::size_t place = 0;
      while (vertex_list.at(place) != v) ++place;
      return place;
    });
  }

  friend auto vertices(const ListGraph& g) {
    return std::pair(g.vertex_list.begin(), g.vertex_list.end());
  }
  friend auto edges(const ListGraph& g) {
    return std::pair(g.edge_list.begin(), g.edge_list.end());
  }
  friend std::size_t num_vertices(const ListGraph& g) {
    return g.vertex_list.size();
  }
  friend std::size_t num_edges(const ListGraph& g) { return g.links.size(); }
  friend V source(E e, const ListGraph& g) { return g.link(e).u; }
  friend V target(E e, const ListGraph& g) { return g.link(e).v; }

  std::vector<V> vertex_list;
  std::vector<E> edge_list;
  std::vector<Link> links;
};

// The same with a vertex_index property.
template <typename V>
struct IndexedGraph : ListGraph<V> {
  friend auto get(boost::vertex_index_t /*tag*/, const IndexedGraph& g) {
    return g.Places();
  }
};

// Its tree is the edges 1 and 2, lightest first.
template <typename G>
G Triangle(std::vector<typename G::vertex_descriptor> corners) {
  G g;
  g.vertex_list = std::move(corners);
  g.Join(0, 1, 30);
  g.Join(1, 2, 10);
  g.Join(2, 0, 20);
  return g;
}

}  // namespace mst::testing

#endif  // MST_TESTS_MST_BOOST_LIST_GRAPH_H_
