#ifndef MST_BOOST_INTERNAL_VERTEX_NUMBERING_H_
#define MST_BOOST_INTERNAL_VERTEX_NUMBERING_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <type_traits>
#include <utility>
#include <vector>

#include "mst/base/seeded_hash.h"
#include "mst/boost/internal/boost_graph.h"
#include "mst/boost/internal/descriptor_traits.h"
#include "mst/boost/internal/vertex_key.h"
#include "mst/graph/edge.h"

namespace mst::bgl::internal {

// Integers as their own ids.
class IdentityNumbering {
 public:
  // Beyond kMaxVertices if an integer was, or was negative.
  std::size_t size() const { return size_; }

  template <typename Integer>
  VertexId Add(Integer v) {
    const std::size_t id =
        std::min<std::uint64_t>(static_cast<std::uint64_t>(v), kNoVertex);
    size_ = std::max(size_, id + 1);
    return static_cast<VertexId>(id);
  }

  template <typename Integer>
  VertexId Find(Integer v) const {
    return static_cast<std::uint64_t>(v) < size_ ? static_cast<VertexId>(v)
                                                 : kNoVertex;
  }

 private:
  std::size_t size_ = 0;
};

// Ids for any descriptors, in the order in which they come. Keys only speed the
// search and == decides, so a poor hash or an unfilled index gives the same
// ids.
//
// Cost: expected O(1) a call. Among descriptors that share a key O(log n), or
// O(n) if neither a hash nor < tells them apart.
template <typename Descriptor>
class TableNumbering {
 public:
  void set_key(VertexKey<Descriptor> key) { key_ = std::move(key); }

  std::size_t size() const { return descriptors_.size(); }
  const std::vector<Descriptor>& descriptors() const { return descriptors_; }

  VertexId Add(const Descriptor& v) {
    const std::uint64_t key = Key(v);
    const auto next = static_cast<VertexId>(size());
    const auto [first, is_new] = first_with_key_.try_emplace(key, next);
    if (!is_new) {
      const VertexId id = FindWithKey(v, key, first->second);
      if (id != kNoVertex) return id;
      others_.emplace(Keyed(key, v), next);
    }
    descriptors_.push_back(v);
    return next;
  }

  VertexId Find(const Descriptor& v) const {
    const std::uint64_t key = Key(v);
    const auto first = first_with_key_.find(key);
    if (first == first_with_key_.end()) return kNoVertex;
    return FindWithKey(v, key, first->second);
  }

 private:
  using Keyed = std::pair<std::uint64_t, Descriptor>;

  // By whatever the descriptors offer.
  struct KeyedLess {
    bool operator()(const Keyed& a, const Keyed& b) const {
      if (a.first != b.first) return a.first < b.first;
      if constexpr (kHasHash<Descriptor>) {
        const std::size_t hash_a = boost::hash<Descriptor>()(a.second);
        const std::size_t hash_b = boost::hash<Descriptor>()(b.second);
        if (hash_a != hash_b) return hash_a < hash_b;
      }
      if constexpr (kHasLess<Descriptor>) {
        return std::less<>()(a.second, b.second);
      }
      return false;
    }
  };

  std::uint64_t Key(const Descriptor& v) const {
    if constexpr (!kIsWord<Descriptor>) {
      return key_(v);
    } else if constexpr (std::is_pointer_v<Descriptor>) {
      return reinterpret_cast<std::uintptr_t>(v);
    } else {
      return static_cast<std::uint64_t>(v);
    }
  }

  VertexId FindWithKey(const Descriptor& v, std::uint64_t key,
                       VertexId first) const {
    // No two words share a key, which saves a cache miss.
    if (kIsWord<Descriptor> || descriptors_[first] == v) return first;
    for (auto [other, end] = others_.equal_range(Keyed(key, v)); other != end;
         ++other) {
      if (other->first.second == v) return other->second;
    }
    return kNoVertex;
  }

  VertexKey<Descriptor> key_;
  std::vector<Descriptor> descriptors_;
  mst::internal::SeededMap<std::uint64_t, VertexId> first_with_key_;
  std::multimap<Keyed, VertexId, KeyedLess> others_;
};

}  // namespace mst::bgl::internal

#endif  // MST_BOOST_INTERNAL_VERTEX_NUMBERING_H_
