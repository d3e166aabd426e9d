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
  void ContractWhole(LocalGraph part);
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
  Array<Address>& addresses = graph_.names;
  const auto size = static_cast<VertexId>(addresses.size());
  std::vector<bool> is_shared(size);
  for (VertexId v = 0; v < size; ++v) {
    is_shared[v] = addresses[v] != kNoAddress;
    // A tree without a shared vertex is finished, and any address will do.
    if (!is_shared[v]) addresses[v] = 0;
  }
  const auto any_shared = static_cast<VertexId>(
      std::find(is_shared.begin(), is_shared.end(), true) - is_shared.begin());

  Array<LocalGraph::KeyedEdge> merged;
  Array<EdgeId> origins;
  merged.reserve(graph_.edges.size());
  origins.reserve(graph_.edges.size());
  for (EdgeId i = 0; i < graph_.edges.size(); ++i) {
    const auto [u, v, key] = graph_.edges[i];
    if (is_shared[u] && is_shared[v]) continue;
    merged.emplace_back() = {is_shared[u] ? any_shared : u,
                             is_shared[v] ? any_shared : v, key};
    origins.push_back(i);
  }
  DisjointSets trees(size);
  for (const EdgeId chosen :
       ForestOf(size, std::exchange(merged, {}), job_.parallelism())) {
    const EdgeId i = origins[chosen];
    trees.Union(graph_.edges[i].u, graph_.edges[i].v);
    is_chosen_[graph_.positions[i]] = true;
  }
  for (VertexId v = 0; v < size; ++v) {
    if (is_shared[v]) addresses[trees.Root(v)] = addresses[v];
  }
  for (VertexId v = 0; v < size; ++v) addresses[v] = addresses[trees.Root(v)];
  graph_.MergeNamesakes();
}

// The other edges wait where they are, and most of them then are loops.
void SpreadSolver::FilterIfDense() {
  const std::uint64_t total = job_.Sum(graph_.edges.size());
  const std::uint64_t vertices = vertices_.total_addressed();
  if (total <= kDenseEdgesPerVertex * vertices) return;
  const KeyAndId pivot = SampleEdgeAfter(kBestEdgesPerVertex * vertices, total);
  ContractWhole(
      graph_.Subgraph([&](std::size_t i) { return PlaceOf(i) < pivot; }));
  vertices_.Ask(
      graph_.names,
      [](const OwnedVertices::State& state) { return state.parent; },
      [&](std::size_t v, Address parent) { graph_.names[v] = parent; });
  graph_.MergeNamesakes();
  graph_.DropCycles(job_.parallelism());
}

void SpreadSolver::ContractWhole(LocalGraph part) {
  part.MergeNamesakes();
  while (job_.Sum(part.edges.size()) > 0) TakeBoruvkaStep(part);
  vertices_.ShortenAllPaths();
}

KeyAndId SpreadSolver::SampleEdgeAfter(std::uint64_t count,
                                       std::uint64_t total) {
  const std::size_t stride = total / kSampleSize + 1;
  Array<KeyAndId> sample;
  for (std::size_t i = 0; i < graph_.edges.size(); i += stride) {
    sample.push_back(PlaceOf(i));
  }
  sample = Gathering(job_, sample.size()).Send(sample.data());
  std::sort(sample.begin(), sample.end());
  return job_.FromAll(count / stride < sample.size() ? sample[count / stride]
                                                     : KeyAndId())[0];
}

void SpreadSolver::TakeBoruvkaStep(LocalGraph& graph) {
  for (const std::uint32_t position :
       vertices_.BoruvkaStep(graph, share_.first_id())) {
    is_chosen_[position] = true;
  }
  graph.MergeNamesakes();
  graph.DropCycles(job_.parallelism());
}

// The edges arrive in the order of their ids, so ties go by the same rule.
void SpreadSolver::FinishOnOneRank() {
  // The addresses serve as rank 0's vertices. If few of them are left, the
  // vertices get new ones.
  if (vertices_.total_addressed() > 2 * job_.Sum(graph_.edges.size())) {
    const OwnedVertices renamed(job_, graph_.names, OwnedVertices::Keep::kAll);
  }
  VertexId size = 0;
  for (LocalGraph::KeyedEdge& edge : graph_.edges) {
    edge.u = static_cast<VertexId>(graph_.names[edge.u]);
    edge.v = static_cast<VertexId>(graph_.names[edge.v]);
    size = std::max({size, edge.u + 1, edge.v + 1});
  }
  size = job_.Largest(size);
  const Gathering gathering(job_, graph_.edges.size());
  const Array<LocalGraph::KeyedEdge> edges =
      gathering.Send(std::exchange(graph_.edges, {}).data());
  Array<std::uint8_t> answers(edges.size());
  if (job_.ok() && job_.rank() == 0) {
    for (const EdgeId i : ForestOf(size, edges, job_.parallelism())) {
      answers[i] = 1;
    }
  }
  answers = gathering.Reply(answers);
  for (std::size_t i = 0; i < answers.size(); ++i) {
    if (answers[i] != 0) is_chosen_[graph_.positions[i]] = true;
  }
}

}  // namespace

ChosenEdges ChooseForest(Job& job, const Share& share, LocalGraph graph) {
  return SpreadSolver(job, share, std::move(graph)).Run();
}

}  // namespace mst::mpi::internal
