#include "mst/mpi/internal/spread/solver.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "mst/graph/disjoint_sets.h"
#include "mst/mpi/internal/spread/owned_vertices.h"
#include "mst/mpi/internal/spread/route.h"

namespace mst::mpi::internal {

namespace {

// With more edges than this for each vertex, the best ones are solved first,
// and so many of those for each vertex. They join most vertices of most graphs.
constexpr std::uint64_t kDenseEdgesPerVertex = 4;
constexpr std::uint64_t kBestEdgesPerVertex = 2;
constexpr std::uint64_t kSampleSize = 4096;

class SpreadSolver {
 public:
  SpreadSolver(Job& job, const Share& share, LocalGraph graph)
      : job_(job),
        share_(share),
        graph_(WithoutCycles(std::move(graph))),
        vertices_(job, graph_.names, OwnedVertices::Keep::kShared),
        is_chosen_(share.edges().size()) {}

  ChosenEdges Run() && {
    ContractLocally();
    if (!FitsOneRank()) FilterIfDense();
    while (!FitsOneRank()) TakeBoruvkaStep(graph_);
    FinishOnOneRank();
    return {std::move(is_chosen_), vertices_.total_named()};
  }

 private:
  LocalGraph WithoutCycles(LocalGraph graph) const {
    graph.DropCycles(job_.parallelism());
    return graph;
  }

  bool FitsOneRank() {
    return job_.Sum(graph_.edges.size()) <= share_.total_edges() / job_.size();
  }

  KeyAndId PlaceOf(std::size_t i) const {
    return {graph_.edges[i].weight, share_.first_id() + graph_.positions[i]};
  }

  void ContractLocally();
  void FilterIfDense();
  void TakeBoruvkaStep(LocalGraph& graph);
  void FinishOnOneRank();

  // An edge that about so many of the `total` edges come before.
  KeyAndId SampleEdgeAfter(std::uint64_t count, std::uint64_t total);

  Job& job_;
  const Share& share_;
  LocalGraph graph_;
  OwnedVertices vertices_;
  std::vector<bool> is_chosen_;
};

// Were all shared vertices one, no other rank's edges would matter to this
// rank's forest. Its edges are then in the whole graph's forest too, since to
// contract vertices only ever takes edges out of a forest. Each of its trees
// has at most one shared vertex, and becomes that vertex.
void SpreadSolver::ContractLocally() {
  const Array<Address>& addresses = graph_.names;
  const auto size = static_cast<VertexId>(addresses.size());
  std::vector<bool> is_shared(size);
  for (VertexId v = 0; v < size; ++v) is_shared[v] = addresses[v] != kNoAddress;
  const auto any_shared = static_cast<VertexId>(
      std::find(is_shared.begin(), is_shared.end(), true) - is_shared.begin());

  LocalGraph merged;
  merged.names.resize(size);
  merged.edges.reserve(graph_.edges.size());
  merged.positions.reserve(graph_.edges.size());
  for (EdgeId i = 0; i < graph_.edges.size(); ++i) {
    const auto [u, v, key] = graph_.edges[i];
    if (is_shared[u] && is_shared[v]) continue;
    merged.edges.push_back(
        {is_shared[u] ? any_shared : u, is_shared[v] ? any_shared : v, key});
    merged.positions.push_back(i);
  }
  DisjointSets trees(size);
  for (const EdgeId chosen : merged.Forest(job_.parallelism())) {
    const EdgeId i = merged.positions[chosen];
    trees.Union(graph_.edges[i].u, graph_.edges[i].v);
    is_chosen_[graph_.positions[i]] = true;
  }
  Array<Address> new_names = std::exchange(merged, {}).names;
  for (VertexId v = 0; v < size; ++v) {
    if (is_shared[v]) new_names[trees.Find(v)] = addresses[v];
  }
  for (VertexId v = 0; v < size; ++v) new_names[v] = new_names[trees.Find(v)];
  graph_.Rename(new_names);
}

// The other edges wait where they are, and most of them then are loops.
void SpreadSolver::FilterIfDense() {
  const std::uint64_t total = job_.Sum(graph_.edges.size());
  const std::uint64_t vertices = vertices_.total_addressed();
  if (total <= kDenseEdgesPerVertex * vertices) return;
  const KeyAndId pivot = SampleEdgeAfter(kBestEdgesPerVertex * vertices, total);
  LocalGraph best =
      graph_.Subgraph([&](std::size_t i) { return PlaceOf(i) < pivot; });
  best.Rename(graph_.names);
  while (job_.Sum(best.edges.size()) > 0) TakeBoruvkaStep(best);
  vertices_.ShortenAllPaths();
  graph_.Rename(vertices_.Ask(
      graph_.names,
      [](const OwnedVertices::State& state) { return state.parent; }));
  graph_.DropCycles(job_.parallelism());
}

KeyAndId SpreadSolver::SampleEdgeAfter(std::uint64_t count,
                                       std::uint64_t total) {
  const std::size_t stride = total / kSampleSize + 1;
  const Route route(job_, (graph_.edges.size() + stride - 1) / stride,
                    [](std::size_t) { return 0; });
  Array<KeyAndId> sample =
      route.Send([&](std::size_t i) { return PlaceOf(i * stride); });
  std::sort(sample.begin(), sample.end());
  return job_.FromAll(sample.empty() ? KeyAndId() : sample[count / stride])[0];
}

void SpreadSolver::TakeBoruvkaStep(LocalGraph& graph) {
  for (const std::uint32_t position :
       vertices_.BoruvkaStep(graph, share_.first_id())) {
    is_chosen_[position] = true;
  }
  graph.DropCycles(job_.parallelism());
}

// The edges arrive in the order of their ids, so ties go by the same rule.
void SpreadSolver::FinishOnOneRank() {
  const Route route(job_, graph_.edges.size(), [](std::size_t) { return 0; });
  const LocalGraph rest = [&] {
    const Array<RawEdge> edges = route.Send([&](std::size_t i) {
      const auto [u, v, key] = graph_.edges[i];
      return RawEdge{graph_.names[u], graph_.names[v], key};
    });
    return LocalGraph::Number(edges.size(),
                              [&](std::size_t i) { return edges[i]; });
  }();
  Array<std::uint8_t> answers(rest.edges.size());
  for (const EdgeId i : rest.Forest(job_.parallelism())) answers[i] = 1;
  route.Reply(answers, [&](std::size_t i, std::uint8_t is_chosen) {
    if (is_chosen != 0) is_chosen_[graph_.positions[i]] = true;
  });
}

}  // namespace

LocalGraph GraphOf(const Share& share) {
  return LocalGraph::Number(
      share.edges().size(), [edges = share.edges()](std::size_t i) {
        return RawEdge{edges[i].u, edges[i].v, edges.key(i)};
      });
}

ChosenEdges ChooseForest(Job& job, const Share& share, LocalGraph graph) {
  return SpreadSolver(job, share, std::move(graph)).Run();
}

}  // namespace mst::mpi::internal
