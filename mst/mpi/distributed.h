// Forests of graphs whose edges are spread over the ranks of an MPI job.
//
// Every function is collective: all ranks of the communicator call it, with the
// same number of vertices and the same objective. If any rank meets bad input,
// all return the same error, which names the rank if one is to blame. Each rank
// needs memory for O(n), and none for its edges. `W` must be trivially copyable
// and default constructible, and have the same layout on all ranks.
//
// MPI_COMM_NULL and intercommunicators fail with InvalidArgument, and calls
// before MPI_Init or after MPI_Finalize with FailedPrecondition.
//
// An MPI call that fails goes to the communicator's error handler. If that
// returns, the ranks fail with Internal, naming the rank, the call and MPI's
// reason. A result that is OK is whole, though a failure in the closing
// reduction is known to its own rank alone. If MPI goes on failing, the other
// ranks cannot be told and may wait: call MPI_Abort after Internal to be sure.
//
// An exception, such as a share's or std::bad_alloc, leaves the function on its
// rank when the ranks next meet. The others fail with Aborted.

#ifndef MST_MPI_DISTRIBUTED_H_
#define MST_MPI_DISTRIBUTED_H_

#include <mpi.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/cleanup/cleanup.h"
#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/mpi/internal/channel.h"
#include "mst/streaming.h"                  // IWYU pragma: export
#include "mst/verify/streaming_verifier.h"  // IWYU pragma: export

namespace mst::mpi {

// Takes a batch of edges, with the ids from `first_id` up. No two edges of the
// graph may have the same id, which is not checked.
template <typename W>
using EdgeConsumer = absl::FunctionRef<absl::Status(absl::Span<const Edge<W>>,
                                                    StreamEdgeId first_id)>;

// Passes a rank's edges to a consumer, in as many batches as it likes. Returns
// the consumer's first error, or one of its own. A null share has no edges.
template <typename W>
using EdgeShare = std::function<absl::Status(EdgeConsumer<W>)>;

struct DistributedOptions {
  // Also has the objective, for verification too.
  StreamingOptions streaming = {};

  OracleOptions oracle = {};

  // Longer messages are split. MPI itself takes less than 2 GiB.
  std::size_t max_message_bytes = std::size_t{1} << 30;

  // If not null, is set to the bytes that this rank sent or broadcast,
  // without the reductions of 16 bytes that keep the ranks in step.
  std::uint64_t* bytes_sent = nullptr;
};

// The share of a rank that holds its edges in an array, which must outlive it.
// Ids are as if the arrays of all ranks were joined in the order of the ranks.
// If this fails, the share returns the error.
//
// Cost: a prefix sum over the ranks; no copy.
template <typename W>
EdgeShare<W> HeldShare(MPI_Comm communicator, absl::Span<const Edge<W>> edges) {
  internal::Channel channel(communicator, 1);
  return [edges, first_id = channel.Close(channel.SumBelow(edges.size()))](
             EdgeConsumer<W> consume) {
    return first_id.ok() ? consume(edges, *first_id) : first_id.status();
  };
}

// The same for a temporary container, which is moved into the share.
template <typename W, typename Array,
          typename = std::enable_if_t<std::conjunction_v<
              std::is_class<Array>, std::is_move_constructible<Array>,
              std::is_convertible<const Array&, absl::Span<const Edge<W>>>>>>
EdgeShare<W> HeldShare(MPI_Comm communicator, Array&& edges) {
  const auto kept = std::make_shared<const Array>(std::forward<Array>(edges));
  const absl::Span<const Edge<W>> span = *kept;
  return [kept, share = mpi::HeldShare<W>(communicator, span)](
             EdgeConsumer<W> consume) { return share(consume); };
}

// The same for a list in braces, which is copied. `Communicator` is MPI_Comm,
// and is deduced so that &HeldShare<W> names one function.
template <typename W, typename Communicator>
EdgeShare<W> HeldShare(Communicator communicator,
                       std::initializer_list<Edge<W>> edges) {
  return mpi::HeldShare<W>(communicator, std::vector<Edge<W>>(edges));
}

// On rank 0 the optimal forest, the same as on one machine, in ascending id; on
// the other ranks no edges.
//
// Cost: each rank streams its share. Then forests merge up a binomial tree, in
// ceil(log2(ranks)) steps, over which each rank but 0 sends one forest.
template <typename W, typename Less = std::less<W>>
absl::StatusOr<std::vector<NumberedEdge<W>>> OptimalSpanningForest(
    MPI_Comm communicator, std::size_t num_vertices, const EdgeShare<W>& share,
    const DistributedOptions& options = {}, Less less = Less());

// Checks rank 0's `forest`; the other ranks' is ignored. On every rank, nothing
// if it is optimal, and else the violation with the lowest id. Fails as
// StreamingVerifier does.
//
// Cost: a broadcast of the forest, on each rank an oracle and its share, and a
// reduction of a bit for each edge of the forest.
template <typename W, typename Less = std::less<W>>
absl::StatusOr<std::optional<StreamWitness<W>>> VerifyOptimalSpanningForest(
    MPI_Comm communicator, std::size_t num_vertices, const EdgeShare<W>& share,
    std::vector<NumberedEdge<W>> forest, const DistributedOptions& options = {},
    Less less = Less());

// Implementation details follow.

namespace internal {

template <typename W>
absl::Status CheckSameProblem(Channel& channel, std::size_t num_vertices,
                              const DistributedOptions& options) {
  absl::Status status =
      channel.CheckSame(num_vertices, "the number of vertices");
  status.Update(
      channel.CheckSame(static_cast<std::uint64_t>(options.streaming.objective),
                        "the objective"));
  status.Update(
      channel.CheckSame(sizeof(NumberedEdge<W>), "the size of an edge"));
  return status;
}

inline auto ReportTrafficAtExit(const Channel& channel,
                                const DistributedOptions& options) {
  return absl::MakeCleanup([&channel, &options] {
    if (options.bytes_sent != nullptr) {
      *options.bytes_sent = channel.bytes_sent();
    }
  });
}

// An error of the consumer counts even if the share drops it.
template <typename W, typename Consume>
absl::Status Feed(const EdgeShare<W>& share, Consume consume) {
  absl::Status first_error;
  if (!share) return first_error;
  first_error.Update(
      share([&](absl::Span<const Edge<W>> edges, StreamEdgeId first_id) {
        absl::Status status = consume(edges, first_id);
        first_error.Update(status);
        return status;
      }));
  return first_error;
}

// Fails unless each edge of the forest, which has these `ids`, passed on some
// rank.
inline absl::Status CheckAllSeen(Channel& channel,
                                 std::vector<StreamEdgeId> ids,
                                 const std::vector<StreamEdgeId>& unseen_here) {
  std::sort(ids.begin(), ids.end());
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
  std::vector<std::uint8_t> unseen((ids.size() + 7) / 8, 0);
  for (std::size_t i = 0, next = 0; next < unseen_here.size(); ++i) {
    if (ids[i] != unseen_here[next]) continue;
    unseen[i / 8] |= static_cast<std::uint8_t>(1U << (i % 8));
    ++next;
  }
  absl::Status status = channel.Intersect(absl::MakeSpan(unseen));
  if (!status.ok()) return status;
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if ((unseen[i / 8] >> (i % 8) & 1) != 0) {
      return mst::internal::UnseenEdgeError(ids[i]);
    }
  }
  return absl::OkStatus();
}

template <typename W>
absl::StatusOr<std::optional<StreamWitness<W>>> FirstWitness(
    Channel& channel, const std::optional<StreamWitness<W>>& own) {
  const absl::StatusOr<std::optional<int>> finder =
      channel.RankOfLeast(own ? std::optional(own->edge.id) : std::nullopt);
  if (!finder.ok()) return finder.status();
  if (!finder->has_value()) return std::optional<StreamWitness<W>>();
  std::vector<Violation::Kind> kind;
  std::vector<NumberedEdge<W>> edges;
  if (own) {
    kind = {own->kind};
    edges = {own->edge};
    if (own->replaces) edges.push_back(*own->replaces);
  }
  absl::Status status = channel.Broadcast(kind, **finder);
  if (status.ok()) status = channel.Broadcast(edges, **finder);
  if (!status.ok()) return status;
  return std::optional(StreamWitness<W>{
      kind[0], edges[0],
      edges.size() > 1 ? std::optional(edges[1]) : std::nullopt});
}

// Leaves the forest of all builders in rank 0's. A rank receives for each zero
// at the low end of its number, then sends, and then only keeps in step.
template <typename W, typename Less>
absl::Status MergeForests(Channel& channel,
                          StreamingForestBuilder<W, Less>& builder) {
  const int rank = channel.rank();
  absl::Status merged;
  for (int stride = 1; stride < channel.size(); stride *= 2) {
    const bool active = rank % stride == 0;
    std::vector<NumberedEdge<W>> received;
    absl::Status status;
    if (active && (rank & stride) != 0) {
      status = channel.Send(builder.Forest(), rank - stride);
    } else if (active && rank + stride < channel.size()) {
      status = channel.Receive(received, rank + stride);
    } else {
      status = channel.Idle();
    }
    if (!status.ok()) return status;
    merged.Update(builder.AddNumbered(received));
  }
  return channel.Agree(merged);
}

template <typename W, typename Less>
absl::StatusOr<std::vector<NumberedEdge<W>>> Solve(
    Channel& channel, std::size_t num_vertices, const EdgeShare<W>& share,
    const DistributedOptions& options, Less less) {
  absl::Status status = CheckSameProblem<W>(channel, num_vertices, options);
  if (!status.ok()) return status;

  auto builder = StreamingForestBuilder<W, Less>::Create(
      num_vertices, options.streaming, std::move(less));
  const auto add = [&builder](auto edges, StreamEdgeId first_id) {
    return builder->Add(edges, first_id);
  };
  status = channel.Agree(builder.ok() ? internal::Feed(share, add)
                                      : builder.status());
  if (status.ok()) status = internal::MergeForests(channel, *builder);
  if (!status.ok()) return status;
  return channel.rank() == 0 ? builder->Forest()
                             : std::vector<NumberedEdge<W>>();
}

template <typename W, typename Less>
absl::StatusOr<std::optional<StreamWitness<W>>> Verify(
    Channel& channel, std::size_t num_vertices, const EdgeShare<W>& share,
    std::vector<NumberedEdge<W>> forest, const DistributedOptions& options,
    Less less) {
  absl::Status status = CheckSameProblem<W>(channel, num_vertices, options);
  if (status.ok()) status = channel.Broadcast(forest, 0);
  if (!status.ok()) return status;

  auto verifier = StreamingVerifier<W, Less>::Create(
      num_vertices, forest, {options.streaming.objective, options.oracle},
      std::move(less));
  const auto check = [&verifier](auto edges, StreamEdgeId first_id) {
    return verifier->Check(edges, first_id);
  };
  status = channel.Agree(verifier.ok() ? internal::Feed(share, check)
                                       : verifier.status());
  if (!status.ok()) return status;

  std::vector<StreamEdgeId> ids = mst::internal::IdsOfEdges<W>(forest);
  status = CheckAllSeen(channel, std::move(ids), verifier->UnseenForestEdges());
  if (!status.ok()) return status;
  return internal::FirstWitness(channel, verifier->witness());
}

}  // namespace internal

template <typename W, typename Less>
absl::StatusOr<std::vector<NumberedEdge<W>>> OptimalSpanningForest(
    MPI_Comm communicator, std::size_t num_vertices, const EdgeShare<W>& share,
    const DistributedOptions& options, Less less) {
  internal::Channel channel(communicator, options.max_message_bytes);
  const auto report = internal::ReportTrafficAtExit(channel, options);
  return channel.Close(
      internal::Solve(channel, num_vertices, share, options, std::move(less)));
}

template <typename W, typename Less>
absl::StatusOr<std::optional<StreamWitness<W>>> VerifyOptimalSpanningForest(
    MPI_Comm communicator, std::size_t num_vertices, const EdgeShare<W>& share,
    std::vector<NumberedEdge<W>> forest, const DistributedOptions& options,
    Less less) {
  internal::Channel channel(communicator, options.max_message_bytes);
  const auto report = internal::ReportTrafficAtExit(channel, options);
  return channel.Close(internal::Verify(channel, num_vertices, share,
                                        std::move(forest), options,
                                        std::move(less)));
}

}  // namespace mst::mpi

#endif  // MST_MPI_DISTRIBUTED_H_
