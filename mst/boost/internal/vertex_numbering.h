#ifndef MST_BOOST_INTERNAL_VERTEX_NUMBERING_H_
#define MST_BOOST_INTERNAL_VERTEX_NUMBERING_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "absl/container/flat_hash_map.h"
#include "absl/hash/hash.h"
#include "boost/container_hash/hash.hpp"
#include "mst/graph/edge.h"

namespace mst::bgl::internal {

// Ids for vertex descriptors. An integer is its own id; others, such as the
// pointers of listS, are numbered as they come.
template <typename Descriptor>
class VertexNumbering {
 public:
  // Beyond kMaxVertices if a descriptor was, or was negative.
  std::size_t size() const { return size_; }

  VertexId Add(Descriptor v) {
    if constexpr (std::is_integral_v<Descriptor>) {
      const std::size_t id =
          std::min<std::uint64_t>(static_cast<std::uint64_t>(v), kNoVertex);
      size_ = std::max(size_, id + 1);
      return static_cast<VertexId>(id);
    } else {
      const VertexId id =
          ids_.try_emplace(v, static_cast<VertexId>(size_)).first->second;
      size_ = ids_.size();
      return id;
    }
  }

  VertexId Find(Descriptor v) const {
    if constexpr (std::is_integral_v<Descriptor>) {
      return static_cast<std::uint64_t>(v) < size_ ? static_cast<VertexId>(v)
                                                   : kNoVertex;
    } else {
      const auto found = ids_.find(v);
      return found == ids_.end() ? kNoVertex : found->second;
    }
  }

 private:
  // Boost's hash knows its descriptors, and Abseil's spreads the bits.
  struct Hash {
    std::size_t operator()(const Descriptor& v) const {
      return absl::Hash<std::size_t>()(boost::hash<Descriptor>()(v));
    }
  };

  std::size_t size_ = 0;
  absl::flat_hash_map<Descriptor, VertexId, Hash> ids_;
};

}  // namespace mst::bgl::internal

#endif  // MST_BOOST_INTERNAL_VERTEX_NUMBERING_H_
