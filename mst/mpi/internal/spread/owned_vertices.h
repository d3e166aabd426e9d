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
#include "mst/mpi/internal/spread/numbering.h"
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
  // contracted. A vertex's parent is then the vertex that it has become
  // part of. `graph` has no loops, and addresses for names, and its positions
  // count from `first_id`. Returns the positions of its edges that were picked,
  // some of them twice.
  std::vector<std::uint32_t> BoruvkaStep(LocalGraph& graph,
                                         StreamEdgeId first_id);

  // Makes each parent the vertex that is left of all steps so far.
  void ShortenAllPaths();

  // read(State) for each of `addresses`.
  template <typename Read>
  auto Ask(const Array<Address>& addresses, Read read) const;

 private:
  std::size_t OwnerOf(Address address) const { return address % job_.size(); }
  VertexId IndexOf(Address address) const {
    return static_cast<VertexId>(address / job_.size());
  }
  Address AddressOf(std::size_t index) const {
    return index * job_.size() + job_.rank();
  }

  Array<Address> ParentsOf(const Array<VertexId>& indices) const;

  // Doubles the pointers from these vertices until each ends at a root.
  void ShortenPaths(Array<VertexId> indices);

  Job& job_;
  Array<State> states_;  // By index.
  std::uint64_t total_named_ = 0;
  std::uint64_t total_addressed_ = 0;
};

template <typename Read>
auto OwnedVertices::Ask(const Array<Address>& addresses, Read read) const {
  using Answer = decltype(read(State()));
  Array<VertexId> numbers(addresses.size());
  const Array<Address> distinct = NumberNames(
      addresses.size(), [&](std::size_t i) { return addresses[i]; },
      [&](std::size_t i, VertexId number) { numbers[i] = number; });
  const Route route(job_, distinct.size(),
                    [&](std::size_t i) { return OwnerOf(distinct[i]); });
  const Array<VertexId> asked =
      route.Send([&](std::size_t i) { return IndexOf(distinct[i]); });
  Array<Answer> answers(asked.size());
  for (std::size_t i = 0; i < asked.size(); ++i)
    answers[i] = read(states_[asked[i]]);
  Array<Answer> by_number(distinct.size());
  route.Reply(answers, [&](std::size_t i, const Answer& answer) {
    by_number[i] = answer;
  });
  answers.resize(addresses.size());
  for (std::size_t i = 0; i < addresses.size(); ++i)
    answers[i] = by_number[numbers[i]];
  return answers;
}

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_OWNED_VERTICES_H_
