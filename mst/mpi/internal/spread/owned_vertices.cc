#include "mst/mpi/internal/spread/owned_vertices.h"
#include "mst/mpi/internal/spread/numbering.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mst::mpi::internal {

namespace {

constexpr KeyAndId kNoPick = {~std::uint64_t{0}, kNoSpreadEdge};

// An address and a bit in one word.
std::uint64_t Flagged(Address address, bool flag) { return 2 * address + flag; }
Address AddressIn(std::uint64_t flagged) { return flagged / 2; }
bool FlagIn(std::uint64_t flagged) { return flagged % 2 == 1; }

// For each vertex, the index of its best edge.
Array<EdgeId> BestEdges(const LocalGraph& graph) {
  Array<EdgeId> best(graph.names.size(), kNoEdge);
  Array<std::uint64_t> keys(best.size(), kNoPick.key);
  for (auto i = static_cast<EdgeId>(graph.edges.size()); i-- > 0;) {
    const auto [u, v, key] = graph.edges[i];
    for (const VertexId end : {u, v}) {
      best[end] = key <= keys[end] ? i : best[end];
      keys[end] = std::min(key, keys[end]);
    }
  }
  return best;
}

}  // namespace

// Many vertices may have one parent, which is asked just once.
template <typename Field>
Array<std::uint64_t> OwnedVertices::AskParents(const Array<VertexId>& indices,
                                               Field field) const {
  Array<std::uint64_t> answers(indices.size());
  Array<std::uint64_t> parents = NumberNames(
      indices.size(), [&](std::size_t i) { return states_[indices[i]].parent; },
      [&](std::size_t i, VertexId number) { answers[i] = number; });
  Ask(parents, field, [&](std::size_t number, std::uint64_t answer) {
    parents[number] = answer;
  });
  for (std::uint64_t& answer : answers) answer = parents[answer];
  return answers;
}

OwnedVertices::OwnedVertices(Job& job, Array<std::uint64_t>& names, Keep keep)
    : job_(job) {
  const SharedHash hash(job);
  const Route route(job, names.size(),
                    [&](std::size_t i) { return hash.RankOf(hash(names[i])); });
  // Each name that arrives becomes its number, and then its address.
  Array<std::uint64_t> arrived =
      route.Send([&](std::size_t i) { return names[i]; });
  const std::size_t num_named =
      NumberNames(
          arrived.size(), [&](std::size_t i) { return arrived[i]; },
          [&](std::size_t i, VertexId number) { arrived[i] = number; })
          .size();
  // By number: how many ranks name the vertex, and then its index.
  Array<VertexId> indices(num_named);
  for (const std::uint64_t number : arrived) ++indices[number];
  VertexId count = 0;
  for (VertexId& index : indices) {
    index = index > 1 || keep == Keep::kAll ? count++ : kNoVertex;
  }
  for (std::uint64_t& item : arrived) {
    item = indices[item] == kNoVertex ? kNoAddress : AddressOf(indices[item]);
  }
  route.Reply(arrived,
              [&](std::size_t i, Address address) { names[i] = address; });
  states_.resize(count);
  for (VertexId index = 0; index < count; ++index) {
    states_[index].parent = AddressOf(index);
  }
  total_named_ = job.Sum(num_named);
  total_addressed_ = job.Sum(count);
}

std::vector<std::uint32_t> OwnedVertices::BoruvkaStep(LocalGraph& graph,
                                                      StreamEdgeId first_id) {
  job_.CountBoruvkaStep();
  const Array<EdgeId> best = BestEdges(graph);
  const Route route(job_, best.size(),
                    [&](std::size_t v) { return OwnerOf(graph.names[v]); });
  // Each vertex's best edge is offered to its owner, one field after another.
  // That takes a quarter of the memory of sending all at once.
  const auto edge_of = [&](std::size_t v) { return graph.edges[best[v]]; };
  const Array<VertexId> indices =
      route.Send([&](std::size_t v) { return IndexOf(graph.names[v]); });
  for (const VertexId index : indices) states_[index].pick = kNoPick;
  std::vector<bool> wins(indices.size(), true);
  KeepLeast(&KeyAndId::key, indices,
            route.Send([&](std::size_t v) { return edge_of(v).weight; }), wins);
  KeepLeast(&KeyAndId::id, indices, route.Send([&](std::size_t v) {
    return first_id + graph.positions[best[v]];
  }),
            wins);
  Contract(indices, wins, route.Send([&](std::size_t v) {
    const auto [first, second, key] = edge_of(v);
    return Flagged(graph.names[first ^ second ^ v], first == v);
  }));

  Array<std::uint64_t> answers(indices.size());
  for (std::size_t i = 0; i < indices.size(); ++i) {
    answers[i] = Flagged(states_[indices[i]].parent, wins[i]);
  }
  std::vector<std::uint32_t> picked;
  route.Reply(answers, [&](std::size_t v, std::uint64_t answer) {
    graph.names[v] = AddressIn(answer);
    if (FlagIn(answer)) picked.push_back(graph.positions[best[v]]);
  });
  return picked;
}

void OwnedVertices::KeepLeast(std::uint64_t KeyAndId::*field,
                              const Array<VertexId>& indices,
                              const Array<std::uint64_t>& values,
                              std::vector<bool>& wins) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    std::uint64_t& least = states_[indices[i]].pick.*field;
    least = std::min(least, wins[i] ? values[i] : least);
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    wins[i] = wins[i] && values[i] == states_[indices[i]].pick.*field;
  }
}

// Of two vertices that pick one edge, the one at its first end stays. To go by
// their addresses would gather the remaining vertices on a few ranks.
void OwnedVertices::Contract(const Array<VertexId>& indices,
                             const std::vector<bool>& wins,
                             const Array<std::uint64_t>& neighbors) {
  Array<VertexId> picking;
  Array<VertexId> first_ends;
  for (std::size_t i = 0; i < neighbors.size(); ++i) {
    if (!wins[i]) continue;
    states_[indices[i]].parent = AddressIn(neighbors[i]);
    picking.push_back(indices[i]);
    if (FlagIn(neighbors[i])) first_ends.push_back(indices[i]);
  }
  const Array<StreamEdgeId> neighbors_picks =
      AskParents(first_ends, [](const State& state) { return state.pick.id; });
  for (std::size_t i = 0; i < first_ends.size(); ++i) {
    State& state = states_[first_ends[i]];
    if (state.pick.id == neighbors_picks[i]) {
      state.parent = AddressOf(first_ends[i]);
    }
  }
  ShortenPaths(std::move(picking));
}

void OwnedVertices::ShortenAllPaths() {
  Array<VertexId> all(states_.size());
  std::iota(all.begin(), all.end(), VertexId{0});
  ShortenPaths(std::move(all));
}

void OwnedVertices::ShortenPaths(Array<VertexId> indices) {
  while (job_.Sum(indices.size()) > 0) {
    const Array<Address> grandparents =
        AskParents(indices, [](const State& state) { return state.parent; });
    std::size_t unfinished = 0;
    for (std::size_t i = 0; i < indices.size(); ++i) {
      if (grandparents[i] == states_[indices[i]].parent) continue;
      states_[indices[i]].parent = grandparents[i];
      indices[unfinished++] = indices[i];
    }
    indices.resize(unfinished);
  }
}

}  // namespace mst::mpi::internal
