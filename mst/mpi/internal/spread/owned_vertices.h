// The vertices of a spread graph, and Borůvka's step on them.
//
// A hash of its name gives each vertex an owner among the ranks. The owner
// gives it an address, which stands for it from then on. A rank asks or tells
// an owner about a vertex once, however many of its edges end there. So a hub
// costs its owner one message from each rank, and no more.

#ifndef MST_MPI_INTERNAL_SPREAD_OWNED_VERTICES_H_
#define MST_MPI_INTERNAL_SPREAD_OWNED_VERTICES_H_

#include <cstddef>
#include <cstdint>
#include <tuple>
#include <vector>

#include "mst/graph/edge.h"
#include "mst/graph/numbered_edge.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/internal/spread/local_graph.h"
#include "mst/mpi/internal/spread/route.h"

namespace mst::mpi::internal {

// The owner's rank, plus the number of ranks times an index at the owner.
using Address = std::uint64_t;
inline constexpr Address kNoAddress = ~Address{0};

// An edge's place in the order of all edges.
struct KeyAndId {
  bool operator<(const KeyAndId& other) const {
    return std::tie(key, id) < std::tie(other.key, other.id);
  }

  std::uint64_t key;
  StreamEdgeId id;
};

// Every operation is collective.
class OwnedVertices {
 public:
  // What became of a vertex.
  struct State {
    Address parent;  // The vertex itself, until it is contracted into another.
    KeyAndId pick;   // Its best edge, in the last step in which it had one.
  };

  enum class Keep { kAll, kShared };

  // Puts addresses in place of the `names`, which are distinct on each rank.
  // With kShared, a vertex that no other rank names gets kNoAddress.
  OwnedVertices(Job& job, Array<std::uint64_t>& names, Keep keep);

  // Over all ranks: the vertices, and those that have an address.
  std::uint64_t total_named() const { return total_named_; }
  std::uint64_t total_addressed() const { return total_addressed_; }

  // Each vertex of the ranks' graphs picks its best edge, and the picks are
  // contracted. `graph` has no loops, and addresses for names, and its
  // positions count from `first_id`. Each vertex gets the vertex that it has
  // become part of, as its parent and as its name in `graph`. Returns the
  // positions of the edges of `graph` that were picked, some of them twice.
  std::vector<std::uint32_t> BoruvkaStep(LocalGraph& graph,
                                         StreamEdgeId first_id);

  // Makes each parent the vertex that is left of all steps so far.
  void ShortenAllPaths();

  // Calls take(i, read(the State of addresses[i])) for each i. The addresses
  // are distinct, and `take` may change them.
  template <typename Read, typename Take>
  void Ask(const Array<Address>& addresses, Read read, Take take) const;

 private:
  std::size_t OwnerOf(Address address) const { return address % job_.size(); }
  VertexId IndexOf(Address address) const {
    return static_cast<VertexId>(address / job_.size());
  }
  Address AddressOf(std::size_t index) const {
    return index * job_.size() + job_.rank();
  }

  // Offer i is for the vertex indices[i], and wins[i] until another beats it.
  // Sets that `field` of each pick to the least of the winning offers'
  // `values`.
  void KeepLeast(std::uint64_t KeyAndId::*field, const Array<VertexId>& indices,
                 const Array<std::uint64_t>& values, std::vector<bool>& wins);

  // Contracts the winning offers' edges. Each of the `neighbors` is flagged if
  // the offer's own vertex is the edge's first end.
  void Contract(const Array<VertexId>& indices, const std::vector<bool>& wins,
                const Array<std::uint64_t>& neighbors);

  // That `field` of the parent of each of these vertices.
  template <typename Field>
  Array<std::uint64_t> AskParents(const Array<VertexId>& indices,
                                  Field field) const;

  // Doubles the pointers from these vertices until each ends at a root.
  void ShortenPaths(Array<VertexId> indices);

  Job& job_;
  Array<State> states_;  // By index.
  std::uint64_t total_named_ = 0;
  std::uint64_t total_addressed_ = 0;
};

template <typename Read, typename Take>
void OwnedVertices::Ask(const Array<Address>& addresses, Read read,
                        Take take) const {
  const Route route(job_, addresses.size(),
                    [&](std::size_t i) { return OwnerOf(addresses[i]); });
  Array<decltype(read(State()))> answers;
  {
    const Array<VertexId> asked =
        route.Send([&](std::size_t i) { return IndexOf(addresses[i]); });
    answers.resize(asked.size());
    for (std::size_t i = 0; i < asked.size(); ++i) {
      answers[i] = read(states_[asked[i]]);
    }
  }
  route.Reply(answers, take);
}

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_OWNED_VERTICES_H_
