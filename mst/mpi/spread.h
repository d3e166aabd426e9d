// Forests of graphs whose vertices and edges are both spread over the ranks of
// an MPI job:
//
//   std::vector<mst::mpi::WideEdge<float>> edges = ...;  // This rank's.
//   auto forest = mst::mpi::SolveSpread<float>(MPI_COMM_WORLD, edges);
//
// A vertex is any 64-bit number, and any rank may hold any edge. Edge ids are
// as if the ranks' arrays were joined in the order of the ranks. Weights are
// integers of up to 64 bits, floats or doubles.
//
// Beyond its arguments and results, a rank needs memory for O(m / ranks +
// ranks), where m counts the edges in all arguments, however they are divided.
// The graph must have fewer than 10^9 edges for each rank.
//
// Every function is collective. Errors are as in mst/mpi/distributed.h: bad
// input on one rank, such as a NaN, is the same error on all.

#ifndef MST_MPI_SPREAD_H_
#define MST_MPI_SPREAD_H_

#include <mpi.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/internal/checks.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/internal/spread/local_graph.h"
#include "mst/mpi/internal/spread/matcher.h"
#include "mst/mpi/internal/spread/share.h"
#include "mst/mpi/internal/spread/solver.h"
#include "mst/mpi/internal/spread/verifier.h"
#include "mst/mpi/spread_types.h"  // IWYU pragma: export

namespace mst::mpi {

// The forest that the solver finds in one memory, for any number of ranks. It
// stays spread, but a rank's part need not be of the edges that it was given.
//
// Cost: O(log n) Borůvka steps. A step is a solve of each rank's remaining
// edges, and O(log n) exchanges of a few words for each of their vertices.
template <typename W>
absl::StatusOr<SpreadForest<W>> SolveSpread(MPI_Comm communicator,
                                            absl::Span<const WideEdge<W>> edges,
                                            const SpreadOptions& options = {});

// Checks a forest whose ids are divided among the ranks in any way. On every
// rank, nothing if it is optimal, and else the witness that the verifier gives
// in one memory. Fails with InvalidArgument if an id is not an edge.
//
// Cost: at most log2(n) Borůvka steps, and a solve of the forest.
template <typename W>
absl::StatusOr<std::optional<SpreadWitness<W>>> VerifySpread(
    MPI_Comm communicator, absl::Span<const WideEdge<W>> edges,
    absl::Span<const StreamEdgeId> forest, const SpreadOptions& options = {});

// What a listed edge must have in common with an edge of the graph.
enum class MatchBy { kEnds, kEndsAndWeight };

// For a forest that has no ids. The id of the best edge that matches each of
// this rank's `listed` ones, or kNoSpreadEdge. Ends match in either order.
//
// Cost: two sorts and an exchange of all edges.
template <typename W>
absl::StatusOr<std::vector<StreamEdgeId>> FindSpreadEdges(
    MPI_Comm communicator, absl::Span<const WideEdge<W>> edges,
    absl::Span<const WideEdge<W>> listed, MatchBy match_by,
    const SpreadOptions& options = {});

// Implementation details follow.

namespace internal {

template <typename W>
RawEdges CheckedEdges(Job& job, absl::Span<const WideEdge<W>> edges,
                      Objective objective) {
  absl::Status status;
  for (std::size_t i = 0; i < edges.size() && status.ok(); ++i) {
    if (std::isnan(edges[i].weight)) status = mst::internal::NanWeightError(i);
  }
  job.Agree(status);
  return {edges, objective};
}

template <typename W>
NumberedWideEdge<W> Typed(const NumberedRawEdge& raw) {
  NumberedWideEdge<W> edge = {raw.id, raw.u, raw.v, W()};
  std::memcpy(&edge.weight, &raw.weight, sizeof(W));
  return edge;
}

}  // namespace internal

template <typename W>
absl::StatusOr<SpreadForest<W>> SolveSpread(MPI_Comm communicator,
                                            absl::Span<const WideEdge<W>> edges,
                                            const SpreadOptions& options) {
  internal::Job job(communicator, options);
  const internal::Share share(
      job, internal::CheckedEdges(job, edges, options.objective));
  const auto [is_chosen, vertices] =
      internal::ChooseForest(job, share, internal::LocalGraph::Of(share));
  const auto count = static_cast<std::size_t>(
      std::count(is_chosen.begin(), is_chosen.end(), true));
  SpreadForest<W> forest = {{},
                            {vertices, share.total_edges(), job.Sum(count)}};
  mst::internal::ReserveOnHugePages(forest.edges, count + 1);
  forest.edges.resize(count + 1);
  // Each edge is written, and only a chosen one stays. That saves a branch.
  for (std::size_t i = 0, size = 0; i < is_chosen.size();
       size += is_chosen[i++]) {
    forest.edges[size] = internal::Typed<W>(share.Numbered(i));
  }
  forest.edges.pop_back();
  return job.Close(std::move(forest));
}

template <typename W>
absl::StatusOr<std::optional<SpreadWitness<W>>> VerifySpread(
    MPI_Comm communicator, absl::Span<const WideEdge<W>> edges,
    absl::Span<const StreamEdgeId> forest, const SpreadOptions& options) {
  internal::Job job(communicator, options);
  const internal::Share share(
      job, internal::CheckedEdges(job, edges, options.objective));
  std::optional<SpreadWitness<W>> witness;
  if (const auto raw = internal::FindWitness(job, share, forest)) {
    witness = {raw->kind, internal::Typed<W>(raw->edge), std::nullopt};
    if (raw->replaces) witness->replaces = internal::Typed<W>(*raw->replaces);
  }
  return job.Close(witness);
}

template <typename W>
absl::StatusOr<std::vector<StreamEdgeId>> FindSpreadEdges(
    MPI_Comm communicator, absl::Span<const WideEdge<W>> edges,
    absl::Span<const WideEdge<W>> listed, MatchBy match_by,
    const SpreadOptions& options) {
  internal::Job job(communicator, options);
  const internal::Share share(
      job, internal::CheckedEdges(job, edges, options.objective));
  return job.Close(internal::MatchEdges(job, share, {listed, options.objective},
                                        match_by == MatchBy::kEndsAndWeight));
}

}  // namespace mst::mpi

#endif  // MST_MPI_SPREAD_H_
