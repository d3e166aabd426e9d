#include "tests/support/brute_force.h"

#include <cstdint>
#include <memory>

namespace mst::testing {
namespace {

// Those of `candidates` that join two trees when their turn comes.
std::vector<EdgeId> Greedy(VertexId num_vertices,
                           const std::vector<VertexPair>& edges,
                           const std::vector<EdgeId>& candidates) {
  std::vector<VertexId> labels(num_vertices);
  std::vector<std::vector<VertexId>> members(num_vertices);
  for (VertexId v = 0; v < num_vertices; ++v) members[labels[v] = v] = {v};
  std::vector<EdgeId> taken;
  for (const EdgeId id : candidates) {
    VertexId small = labels[edges[id].u];
    VertexId large = labels[edges[id].v];
    if (small == large) continue;
    if (members[small].size() > members[large].size()) std::swap(small, large);
    for (const VertexId v : members[small]) {
      members[labels[v] = large].push_back(v);
    }
    taken.push_back(id);
  }
  return taken;
}

}  // namespace

std::vector<EdgeId> BruteForest(VertexId num_vertices,
                                const std::vector<VertexPair>& edges,
                                const EdgeOrder& precedes) {
  std::vector<EdgeId> ids(edges.size());
  std::iota(ids.begin(), ids.end(), EdgeId{0});
  std::sort(ids.begin(), ids.end(), precedes);
  std::vector<EdgeId> forest = Greedy(num_vertices, edges, ids);
  std::sort(forest.begin(), forest.end());
  return forest;
}

std::vector<std::vector<EdgeId>> AllSpanningForests(
    VertexId num_vertices, const std::vector<VertexPair>& edges) {
  const std::size_t size =
      BruteForest(num_vertices, edges, std::less<>()).size();
  std::vector<std::vector<EdgeId>> forests;
  for (std::uint32_t set = 0; set < 1U << edges.size(); ++set) {
    std::vector<EdgeId> ids;
    for (EdgeId id = 0; id < edges.size(); ++id) {
      if ((set >> id & 1) != 0) ids.push_back(id);
    }
    if (ids.size() == size && Greedy(num_vertices, edges, ids) == ids) {
      forests.push_back(ids);
    }
  }
  return forests;
}

WalkingOracle::WalkingOracle(VertexId num_vertices,
                             const std::vector<VertexPair>& edges,
                             EdgeOrder precedes)
    : neighbours_(num_vertices), precedes_(std::move(precedes)) {
  for (EdgeId id = 0; id < edges.size(); ++id) {
    neighbours_[edges[id].u].emplace_back(edges[id].v, id);
    neighbours_[edges[id].v].emplace_back(edges[id].u, id);
  }
}

PathAnswer WalkingOracle::Query(VertexId u, VertexId v) const {
  if (std::max(u, v) >= neighbours_.size()) return PathAnswer::NoSuchVertex();
  return From(u)[v];
}

std::vector<PathAnswer> WalkingOracle::From(VertexId source) const {
  std::vector<PathAnswer> answers(neighbours_.size());
  answers[source] = PathAnswer::SameVertex();
  std::vector<VertexId> stack = {source};
  while (!stack.empty()) {
    const VertexId u = stack.back();
    stack.pop_back();
    for (const auto& [v, edge] : neighbours_[u]) {
      if (answers[v].connected()) continue;
      const bool is_worst = u == source || precedes_(answers[u].edge(), edge);
      answers[v] = is_worst ? PathAnswer::OfEdge(edge) : answers[u];
      stack.push_back(v);
    }
  }
  return answers;
}

PathOracleFactory WalkingOracleFactory(int& builds) {
  return [&builds](const OrderedGraph& forest, const Parallelism&) {
    ++builds;
    std::vector<VertexPair> edges;
    for (EdgeId id = 0; id < forest.num_edges(); ++id) {
      edges.push_back(forest.ends(id));
    }
    return std::make_unique<WalkingOracle>(
        forest.num_vertices(), edges,
        [&forest](EdgeId a, EdgeId b) { return forest.Precedes(a, b); });
  };
}

}  // namespace mst::testing
