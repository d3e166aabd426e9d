// From edge descriptors to ids. Descriptors need only have ==, so they are
// sought among the edges that have their ends.

#ifndef MST_BOOST_INTERNAL_EDGE_SEARCH_H_
#define MST_BOOST_INTERNAL_EDGE_SEARCH_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>
#include <type_traits>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/base/seeded_hash.h"
#include "mst/boost/internal/descriptor_traits.h"
#include "mst/boost/internal/graph_copy.h"
#include "mst/graph/edge.h"

namespace mst::bgl::internal {

// The edges between two vertices. An order on descriptors only says where to
// start a search, so it need not agree with ==.
template <typename Descriptor>
class Bundle {
 public:
  void Add(EdgeId edge) {
    start_ = edges_.size();
    edges_.push_back(edge);
  }

  // kNoEdge if no edge has the descriptor `wanted`. `all` has them by id.
  EdgeId Find(const Descriptor& wanted, const std::vector<Descriptor>& all) {
    if (edges_.empty()) return kNoEdge;
    // A forest asks once, which is not worth a sort.
    if (kHasOrder && ++searches_ > 1) StartNear(wanted, all);
    // Outwards, since neighbours in a list are often neighbours here.
    for (std::size_t distance = 0; distance < edges_.size(); ++distance) {
      for (const std::size_t i : {start_ - distance, start_ + distance + 1}) {
        if (i < edges_.size() && wanted == all[edges_[i]]) {
          start_ = i;
          return edges_[i];
        }
      }
    }
    return kNoEdge;
  }

 private:
  static constexpr bool kHasPlainBytes =
      std::has_unique_object_representations_v<Descriptor>;
  static constexpr bool kHasOrder = kHasLess<Descriptor> || kHasPlainBytes;

  static std::string_view Bytes(const Descriptor& edge) {
    return {reinterpret_cast<const char*>(std::addressof(edge)), sizeof(edge)};
  }

  static bool Precedes(const Descriptor& a, const Descriptor& b) {
    if constexpr (kHasLess<Descriptor>) {
      if (std::less<>()(a, b)) return true;
      if (std::less<>()(b, a)) return false;
    }
    if constexpr (kHasPlainBytes) return Bytes(a) < Bytes(b);
    return false;
  }

  void StartNear(const Descriptor& wanted, const std::vector<Descriptor>& all) {
    if (searches_ == 2) {
      std::stable_sort(edges_.begin(), edges_.end(), [&](EdgeId a, EdgeId b) {
        return Precedes(all[a], all[b]);
      });
    }
    const auto after = std::partition_point(
        edges_.begin() + 1, edges_.end(),
        [&](EdgeId edge) { return !Precedes(wanted, all[edge]); });
    start_ = static_cast<std::size_t>(after - edges_.begin()) - 1;
  }

  absl::InlinedVector<EdgeId, 2> edges_;
  std::size_t start_ = 0;
  std::size_t searches_ = 0;
};

// Fails with InvalidArgument if a descriptor is not an edge of the graph.
template <typename G, typename W, typename Descriptor>
absl::StatusOr<std::vector<EdgeId>> FindEdges(
    const GraphCopy<G, W>& copy, const std::vector<Descriptor>& forest) {
  const auto key = [](VertexId u, VertexId v) {
    return std::uint64_t{std::min(u, v)} << 32 | std::max(u, v);
  };
  const auto key_of = [&](const Descriptor& edge) {
    return key(copy.id(source(edge, copy.original())),
               copy.id(target(edge, copy.original())));
  };
  mst::internal::SeededMap<std::uint64_t, Bundle<Descriptor>> bundles;
  for (const Descriptor& edge : forest) bundles.try_emplace(key_of(edge));
  for (EdgeId id = 0; id < copy.graph().num_edges(); ++id) {
    const Edge<W>& edge = copy.graph().edge(id);
    const auto found = bundles.find(key(edge.u, edge.v));
    if (found != bundles.end()) found->second.Add(id);
  }
  std::vector<EdgeId> ids;
  ids.reserve(forest.size());
  for (const Descriptor& edge : forest) {
    const EdgeId id = bundles[key_of(edge)].Find(edge, copy.descriptors());
    if (id == kNoEdge) {
      return absl::InvalidArgumentError(
          absl::StrCat("descriptor ", ids.size(),
                       " of the forest is not an edge of the graph"));
    }
    ids.push_back(id);
  }
  return ids;
}

}  // namespace mst::bgl::internal

#endif  // MST_BOOST_INTERNAL_EDGE_SEARCH_H_
