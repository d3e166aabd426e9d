#include "mst/mpi/internal/spread/owned_vertices.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mst::mpi::internal {

namespace {

// A rank's best edge at a vertex.
struct Offer {
  KeyAndId edge;
  Address neighbor;
  VertexId index;
  // Of two vertices that pick one edge, the one at its first end stays. To go
  // by their addresses would gather the remaining vertices on a few ranks.
  bool is_first_end;
};

constexpr KeyAndId kNoPick = {~std::uint64_t{0}, kNoSpreadEdge};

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

OwnedVertices::OwnedVertices(Job& job, Array<std::uint64_t>& names, Keep keep)
    : job_(job) {
  const SharedHash hash(job);
  const Route route(job, names.size(),
                    [&](std::size_t i) { return hash.RankOf(hash(names[i])); });
  // Each name that arrives becomes its number, and then its address.
  Array<std::uint64_t> arrived =
      route.Send([&](std::size_t i) { return names[i]; });
  Array<VertexId> indices;  // By number.
  indices.reserve(arrived.size());
  VertexId count = 0;
  NumberNames(
      arrived.size(), [&](std::size_t i) { return arrived[i]; },
      [&](std::size_t i, VertexId number) {
        arrived[i] = number;
        const bool is_new = number == indices.size();
        if (is_new) indices.push_back(kNoVertex);
        if ((!is_new || keep == Keep::kAll) && indices[number] == kNoVertex) {
          indices[number] = count++;
        }
      });
  for (std::uint64_t& item : arrived) {
    item = indices[item] == kNoVertex ? kNoAddress : AddressOf(indices[item]);
  }
  route.Reply(arrived,
              [&](std::size_t i, Address address) { names[i] = address; });
  states_.resize(count);
  for (VertexId index = 0; index < count; ++index)
    states_[index].parent = AddressOf(index);
  total_named_ = job.Sum(indices.size());
  total_addressed_ = job.Sum(count);
}

std::vector<std::uint32_t> OwnedVertices::BoruvkaStep(LocalGraph& graph,
                                                      StreamEdgeId first_id) {
  job_.CountBoruvkaStep();
  const Array<EdgeId> best = BestEdges(graph);
  const Route route(job_, best.size(),
                    [&](std::size_t v) { return OwnerOf(graph.names[v]); });
  const Array<Offer> offers = route.Send([&](std::size_t v) {
    const LocalGraph::KeyedEdge& edge = graph.edges[best[v]];
    return Offer{{edge.weight, first_id + graph.positions[best[v]]},
                 graph.names[edge.u ^ edge.v ^ v],
                 IndexOf(graph.names[v]),
                 edge.u == v};
  });

  for (const Offer& offer : offers) states_[offer.index].pick = kNoPick;
  for (const Offer& offer : offers) {
    State& state = states_[offer.index];
    if (offer.edge < state.pick) state = {offer.neighbor, offer.edge};
  }
  const auto has_won = [&](const Offer& offer) {
    return states_[offer.index].pick.id == offer.edge.id;
  };
  Array<VertexId> picking;
  Array<VertexId> first_ends;
  for (const Offer& offer : offers) {
    if (!has_won(offer)) continue;
    picking.push_back(offer.index);
    if (offer.is_first_end) first_ends.push_back(offer.index);
  }
  const Array<StreamEdgeId> neighbors_picks = Ask(
      ParentsOf(first_ends), [](const State& state) { return state.pick.id; });
  for (std::size_t i = 0; i < first_ends.size(); ++i) {
    State& state = states_[first_ends[i]];
    if (state.pick.id == neighbors_picks[i])
      state.parent = AddressOf(first_ends[i]);
  }
  ShortenPaths(std::move(picking));

  // An answer is twice the vertex's root, plus one if the offer has won.
  Array<std::uint64_t> answers(offers.size());
  for (std::size_t i = 0; i < offers.size(); ++i) {
    answers[i] = 2 * states_[offers[i].index].parent + has_won(offers[i]);
  }
  std::vector<std::uint32_t> picked;
  Array<Address> roots(best.size());
  route.Reply(answers, [&](std::size_t v, std::uint64_t answer) {
    roots[v] = answer / 2;
    if (answer % 2 == 1) picked.push_back(graph.positions[best[v]]);
  });
  graph.Rename(roots);
  return picked;
}

void OwnedVertices::ShortenAllPaths() {
  Array<VertexId> all(states_.size());
  std::iota(all.begin(), all.end(), VertexId{0});
  ShortenPaths(std::move(all));
}

Array<Address> OwnedVertices::ParentsOf(const Array<VertexId>& indices) const {
  Array<Address> parents(indices.size());
  for (std::size_t i = 0; i < indices.size(); ++i)
    parents[i] = states_[indices[i]].parent;
  return parents;
}

void OwnedVertices::ShortenPaths(Array<VertexId> indices) {
  while (job_.Sum(indices.size()) > 0) {
    const Array<Address> parents = ParentsOf(indices);
    const Array<Address> grandparents =
        Ask(parents, [](const State& state) { return state.parent; });
    std::size_t unfinished = 0;
    for (std::size_t i = 0; i < indices.size(); ++i) {
      if (grandparents[i] == parents[i]) continue;
      states_[indices[i]].parent = grandparents[i];
      indices[unfinished++] = indices[i];
    }
    indices.resize(unfinished);
  }
}

}  // namespace mst::mpi::internal
