#ifndef MST_MPI_INTERNAL_SPREAD_SHARE_H_
#define MST_MPI_INTERNAL_SPREAD_SHARE_H_

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <type_traits>
#include <vector>

#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/key_codec.h"
#include "mst/graph/numbered_edge.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/spread_types.h"

namespace mst::mpi::internal {

// A WideEdge of any built-in number, with the bytes of its weight.
using RawEdge = WideEdge<std::uint64_t>;
using NumberedRawEdge = NumberedWideEdge<std::uint64_t>;

// A view of WideEdges without the type of their weights.
class RawEdges {
 public:
  template <typename W>
  RawEdges(absl::Span<const WideEdge<W>> edges, Objective objective)
      : bytes_(reinterpret_cast<const char*>(edges.data())),
        size_(edges.size()),
        shift_(64 - 8 * static_cast<int>(sizeof(W))) {
    static_assert(mst::internal::HasKeys<W, std::less<>>() &&
                      sizeof(WideEdge<W>) == sizeof(RawEdge),
                  "a spread graph's weights must be integers of up to 64 bits, "
                  "floats or doubles");
    // Shifted to the top of 64 bits, a number orders as the widest of its kind.
    using Widest = std::conditional_t<
        std::is_floating_point_v<W>, double,
        std::conditional_t<std::is_signed_v<W>, std::int64_t, std::uint64_t>>;
    codec_ = mst::internal::KeyCodec<std::uint64_t>::For<Widest>(
        objective == Objective::kMaximum);
  }

  std::size_t size() const { return size_; }
  const char* bytes() const { return bytes_; }

  // Differs between types of weights.
  std::uint64_t type_code() const {
    return codec_.flip ^ codec_.float_mask << 8 ^
           static_cast<std::uint64_t>(shift_);
  }

  RawEdge operator[](std::size_t i) const {
    RawEdge edge;
    std::memcpy(&edge, bytes_ + i * sizeof(edge), sizeof(edge));
    return edge;
  }

  // Edge i has the ends 2i and 2i + 1.
  std::uint64_t vertex(std::size_t end) const {
    std::uint64_t name = 0;
    std::memcpy(&name, bytes_ + (end + end / 2) * sizeof(name), sizeof(name));
    return name;
  }

  // Lower for a better weight.
  std::uint64_t key(std::size_t i) const {
    return codec_((*this)[i].weight << shift_);
  }

  // Other edges with weights of the same type.
  RawEdges WithBytes(absl::Span<const char> bytes) const {
    RawEdges other = *this;
    other.bytes_ = bytes.data();
    other.size_ = bytes.size() / sizeof(RawEdge);
    return other;
  }

 private:
  const char* bytes_;
  std::size_t size_;
  int shift_;
  mst::internal::KeyCodec<std::uint64_t> codec_ = {};
};

// A rank's fair share of the graph's edges: a range of ids. If one rank was
// given far more than the others, the edges are dealt out anew.
class Share {
 public:
  // Collective. The edges that this rank was `given` must outlive the share.
  Share(Job& job, const RawEdges& given);
  Share(const Share&) = delete;
  Share& operator=(const Share&) = delete;

  const RawEdges& edges() const { return edges_; }
  std::uint64_t total_edges() const { return starts_.back(); }

  StreamEdgeId first_id() const { return starts_[rank_]; }

  // Requires id < total_edges().
  std::size_t RankOf(StreamEdgeId id) const;

  NumberedRawEdge Numbered(std::size_t i) const {
    const RawEdge edge = edges_[i];
    return {first_id() + i, edge.u, edge.v, edge.weight};
  }

 private:
  void DealEvenly(Job& job);

  RawEdges edges_;
  std::size_t rank_;
  std::vector<StreamEdgeId> starts_;  // Of each rank's ids, and then their end.
  Array<char> dealt_;
};

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_SHARE_H_
