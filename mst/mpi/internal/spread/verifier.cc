#include "mst/mpi/internal/spread/verifier.h"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "mst/mpi/internal/spread/local_graph.h"
#include "mst/mpi/internal/spread/owned_vertices.h"
#include "mst/mpi/internal/spread/route.h"
#include "mst/mpi/internal/spread/solver.h"

namespace mst::mpi::internal {

namespace {

// A violation, by the ids of its edges.
struct SpreadFault {
  StreamEdgeId id = kNoSpreadEdge;
  Violation::Kind kind = Violation::Kind::kRepeatedEdge;
  StreamEdgeId replaces = kNoSpreadEdge;
};

// Of all ranks' faults, that with the lowest id.
std::optional<SpreadFault> FirstFault(Job& job, const SpreadFault& own) {
  const Array<SpreadFault> all = job.FromAll(own);
  const SpreadFault first = *std::min_element(
      all.begin(), all.end(),
      [](const SpreadFault& a, const SpreadFault& b) { return a.id < b.id; });
  return first.id == kNoSpreadEdge ? std::nullopt : std::optional(first);
}

// Tells each edge of the forest so, on the rank that holds the edge.
std::optional<SpreadFault> MarkListed(Job& job, const Share& share,
                                      absl::Span<const StreamEdgeId> forest,
                                      std::vector<bool>& is_listed) {
  const StreamEdgeId* const highest =
      std::max_element(forest.begin(), forest.end());
  absl::Status status;
  if (!forest.empty() && *highest >= share.total_edges()) {
    status = absl::InvalidArgumentError(
        absl::StrCat("the forest has edge ", *highest, ", but the graph has ",
                     share.total_edges(), " edges"));
  }
  job.Agree(status);
  SpreadFault repeat;
  job.ForEachSlice(forest.size(), [&](std::size_t begin, std::size_t end) {
    // Repeats stay here, or the holder of one edge could be sent a whole
    // forest.
    std::vector<StreamEdgeId> ids(forest.begin() + begin, forest.begin() + end);
    std::sort(ids.begin(), ids.end());
    const auto twin = std::adjacent_find(ids.begin(), ids.end());
    if (twin != ids.end()) repeat.id = std::min(repeat.id, *twin);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    const Route route(job, ids.size(),
                      [&](std::size_t i) { return share.RankOf(ids[i]); });
    for (const StreamEdgeId id :
         route.Send([&](std::size_t i) { return ids[i]; })) {
      if (is_listed[id - share.first_id()]) repeat.id = std::min(repeat.id, id);
      is_listed[id - share.first_id()] = true;
    }
  });
  return FirstFault(job, repeat);
}

// With equal weights, the solver leaves out just the edges that close a cycle
// with edges of lower id.
std::optional<SpreadFault> FindCycle(Job& job, const Share& share,
                                     LocalGraph forest) {
  const Array<std::uint32_t> positions = forest.positions;
  for (LocalGraph::KeyedEdge& edge : forest.edges) edge.weight = 0;
  const ChosenEdges chosen = ChooseForest(job, share, std::move(forest));
  const auto closer = std::find_if(
      positions.begin(), positions.end(),
      [&](std::uint32_t position) { return !chosen.is_chosen[position]; });
  return FirstFault(job, closer == positions.end()
                             ? SpreadFault()
                             : SpreadFault{share.first_id() + *closer,
                                           Violation::Kind::kCycle});
}

// The edges of a rank's share that are outside the forest, and whose ends have
// not met yet.
class Climbers {
 public:
  Climbers(LocalGraph graph, StreamEdgeId first_id)
      : graph_(std::move(graph)), first_id_(first_id) {}

  // Follows the Borůvka step that has just been taken.
  void Climb(const OwnedVertices& vertices) {
    using State = OwnedVertices::State;
    Array<KeyAndId> picks(graph_.names.size());
    vertices.Ask(
        graph_.names, [](const State& state) { return state; },
        [&](std::size_t v, const State& state) {
          picks[v] = state.pick;
          graph_.names[v] = state.parent;
        });
    for (std::size_t i = 0; i < graph_.edges.size() && IdOf(i) <= better_id_;
         ++i) {
      const auto [u, v, key] = graph_.edges[i];
      const KeyAndId worse_pick = std::max(picks[u], picks[v]);
      if (IdOf(i) == better_id_) {
        worst_pick_ = std::max(worst_pick_, worse_pick);
      } else if (key < worse_pick.key) {
        // None of the earlier picks on its way was worse than the edge.
        better_id_ = IdOf(i);
        worst_pick_ = worse_pick;
      }
    }
    graph_.MergeNamesakes();
  }

  // After the last step.
  SpreadFault FirstOwnFault() const {
    if (!graph_.edges.empty() && IdOf(0) <= better_id_) {
      return {IdOf(0), Violation::Kind::kNotSpanning};
    }
    return {better_id_, Violation::Kind::kBetterEdge, worst_pick_.id};
  }

 private:
  StreamEdgeId IdOf(std::size_t i) const {
    return first_id_ + graph_.positions[i];
  }

  LocalGraph graph_;
  StreamEdgeId first_id_;
  // The first edge that is better than a pick on its way, and its worst pick.
  StreamEdgeId better_id_ = kNoSpreadEdge;
  KeyAndId worst_pick_ = {};
};

std::optional<SpreadFault> FindFault(Job& job, const Share& share,
                                     absl::Span<const StreamEdgeId> ids) {
  std::vector<bool> is_listed(share.edges().size());
  if (auto repeat = MarkListed(job, share, ids, is_listed)) return repeat;
  LocalGraph graph = LocalGraph::Of(share);
  const auto listed = [&](std::size_t i) -> bool { return is_listed[i]; };
  if (auto cycle = FindCycle(job, share, graph.Subgraph(listed))) return cycle;

  OwnedVertices vertices(job, graph.names, OwnedVertices::Keep::kAll);
  LocalGraph forest = graph.Subgraph(listed);
  forest.MergeNamesakes();
  for (std::size_t i = 0; i < graph.edges.size(); ++i) {
    if (is_listed[i]) graph.edges[i].v = graph.edges[i].u;
  }
  graph.MergeNamesakes();
  Climbers climbers(std::move(graph), share.first_id());
  while (job.Sum(forest.edges.size()) > 0) {
    vertices.BoruvkaStep(forest, share.first_id());
    forest.MergeNamesakes();
    climbers.Climb(vertices);
  }
  return FirstFault(job, climbers.FirstOwnFault());
}

NumberedRawEdge FetchEdge(Job& job, const Share& share, StreamEdgeId id) {
  if (!job.ok()) return {};
  const std::size_t holder = share.RankOf(id);
  return job.FromAll(holder == job.rank()
                         ? share.Numbered(id - share.first_id())
                         : NumberedRawEdge())[holder];
}

}  // namespace

std::optional<RawWitness> FindWitness(Job& job, const Share& share,
                                      absl::Span<const StreamEdgeId> forest) {
  const std::optional<SpreadFault> fault = FindFault(job, share, forest);
  if (!fault) return std::nullopt;
  RawWitness witness = {fault->kind, FetchEdge(job, share, fault->id),
                        std::nullopt};
  if (fault->kind == Violation::Kind::kBetterEdge) {
    witness.replaces = FetchEdge(job, share, fault->replaces);
  }
  return witness;
}

}  // namespace mst::mpi::internal
