// Checks a forest against more edges than memory holds.

#ifndef MST_VERIFY_STREAMING_VERIFIER_H_
#define MST_VERIFY_STREAMING_VERIFIER_H_

#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/numbered_edge.h"  // IWYU pragma: export
#include "mst/oracle/oracles.h"
#include "mst/verify/internal/stream_judge.h"
#include "mst/verify/verdict.h"  // IWYU pragma: export

namespace mst {

// A Violation that carries its edges, since the stream has moved on.
template <typename W>
struct StreamWitness {
  Violation::Kind kind;
  NumberedEdge<W> edge;
  std::optional<NumberedEdge<W>> replaces;  // For kBetterEdge.
};

struct StreamingVerifierOptions {
  Objective objective = Objective::kMinimum;
  OracleOptions oracle = {};
};

// One oracle on the forest, and at most one query for each edge that passes.
// Memory is O(n). Not safe for concurrent use.
template <typename W, typename Less = std::less<W>>
class StreamingVerifier {
 public:
  // `forest` may be in any order. A repeat or a cycle in it is a witness at
  // once. Fails as GraphView::Create and BuildPathOracle do.
  static absl::StatusOr<StreamingVerifier> Create(
      std::size_t num_vertices, absl::Span<const NumberedEdge<W>> forest,
      const StreamingVerifierOptions& options = {}, Less less = Less());

  // Adds isolated vertices until there are `num_vertices`, if there are fewer.
  absl::Status GrowTo(std::size_t num_vertices);

  // Checks edges with the ids from `first_id` up. The whole graph must pass
  // through here, in any order, the forest's own edges too.
  //
  // Fails as GraphView::Create does, and with InvalidArgument if an edge
  // differs from the forest's edge of the same id. The verdict is then
  // unchanged.
  absl::Status Check(absl::Span<const Edge<W>> edges, StreamEdgeId first_id);

  // The violation with the lowest id among the edges so far, if there is one.
  const std::optional<StreamWitness<W>>& witness() const { return witness_; }

  // The ids of the forest's edges that have not passed yet, ascending.
  std::vector<StreamEdgeId> UnseenForestEdges() const {
    return judge_.Unseen();
  }

  // At the end of the stream: the witness, or nothing if the forest is optimal.
  // Fails with InvalidArgument if one of its edges was not in the stream.
  absl::StatusOr<std::optional<StreamWitness<W>>> Finish() const;

 private:
  StreamingVerifier(Objective objective, Less less)
      : objective_(objective), less_(std::move(less)) {}

  const Edge<W>& Listed(internal::ForestIndex i) const {
    return forest_[internal::ForestOffset(i)];
  }

  NumberedEdge<W> ForestEdge(internal::ForestIndex i) const {
    return {judge_.id(i), Listed(i).u, Listed(i).v, Listed(i).weight};
  }

  bool IsBetter(const W& a, const W& b) const {
    return objective_ == Objective::kMinimum ? less_(a, b) : less_(b, a);
  }

  OrderedGraph Ordered(absl::Span<const Edge<W>> checked) const {
    return {internal::GraphViewAccess::Unchecked(num_vertices_, checked, less_),
            objective_};
  }

  void Judge(absl::Span<const Edge<W>> piece, StreamEdgeId first_id);

  void SetWitness(Violation::Kind kind, const NumberedEdge<W>& edge,
                  internal::ForestIndex replaces = internal::kNoForestIndex) {
    witness_.emplace(
        StreamWitness<W>{kind, edge,
                         replaces == internal::kNoForestIndex
                             ? std::nullopt
                             : std::optional(ForestEdge(replaces))});
  }

  Objective objective_;
  Less less_;
  VertexId num_vertices_ = 0;
  std::vector<Edge<W>> forest_;  // In ascending id.
  internal::StreamJudge judge_;
  std::optional<StreamWitness<W>> witness_;
};

// Implementation details follow.

template <typename W, typename Less>
auto StreamingVerifier<W, Less>::Create(
    std::size_t num_vertices, absl::Span<const NumberedEdge<W>> forest,
    const StreamingVerifierOptions& options, Less less)
    -> absl::StatusOr<StreamingVerifier> {
  absl::Status status = internal::CheckGraphSize(num_vertices, forest.size());
  if (status.ok()) {
    status = internal::CheckNumberedEdges(num_vertices, forest, less);
  }
  if (!status.ok()) return status;
  StreamingVerifier verifier(options.objective, std::move(less));
  verifier.num_vertices_ = static_cast<VertexId>(num_vertices);

  const auto listing = verifier.judge_.List(internal::IdsOfEdges(forest));
  for (const std::size_t i : listing.distinct) {
    verifier.forest_.push_back({forest[i].u, forest[i].v, forest[i].weight});
  }
  if (listing.first_repeat) {
    verifier.SetWitness(Violation::Kind::kRepeatedEdge,
                        forest[*listing.first_repeat]);
    return verifier;
  }
  const absl::StatusOr<internal::ForestIndex> closer =
      verifier.judge_.BuildOracle(verifier.Ordered(verifier.forest_),
                                  options.oracle);
  if (!closer.ok()) return closer.status();
  if (*closer != internal::kNoForestIndex) {
    verifier.SetWitness(Violation::Kind::kCycle, verifier.ForestEdge(*closer));
  }
  return verifier;
}

template <typename W, typename Less>
absl::Status StreamingVerifier<W, Less>::GrowTo(std::size_t num_vertices) {
  absl::Status status = internal::CheckGraphSize(num_vertices, 0);
  if (status.ok() && num_vertices > num_vertices_) {
    num_vertices_ = static_cast<VertexId>(num_vertices);
    judge_.DropScreen();
  }
  return status;
}

template <typename W, typename Less>
absl::Status StreamingVerifier<W, Less>::Check(absl::Span<const Edge<W>> edges,
                                               StreamEdgeId first_id) {
  const auto is_same_edge = [&](internal::ForestIndex listed, std::size_t i) {
    return internal::IsSameEdge(Listed(listed), edges[i], less_);
  };
  absl::Status status =
      internal::CheckBatch(num_vertices_, edges, first_id, less_);
  if (status.ok()) {
    status = judge_.MarkSeen(first_id, edges.size(), is_same_edge);
  }
  if (!status.ok() || !judge_.has_oracle()) return status;
  const std::size_t piece = judge_.piece_size();
  for (std::size_t i = 0; i < edges.size(); i += piece) {
    if (witness_ && witness_->edge.id < first_id + i) break;
    Judge(edges.subspan(i, piece), first_id + i);
  }
  return status;
}

template <typename W, typename Less>
void StreamingVerifier<W, Less>::Judge(absl::Span<const Edge<W>> piece,
                                       StreamEdgeId first_id) {
  const auto offence = judge_.Judge(
      Ordered(piece), [&](internal::Position i, internal::ForestIndex worst) {
        return IsBetter(piece[internal::Offset(i)].weight,
                        Listed(worst).weight);
      });
  if (!offence) return;
  const StreamEdgeId id = first_id + internal::Offset(offence->edge);
  if (witness_ && witness_->edge.id < id) return;
  const Edge<W>& edge = piece[internal::Offset(offence->edge)];
  SetWitness(offence->replaces == internal::kNoForestIndex
                 ? Violation::Kind::kNotSpanning
                 : Violation::Kind::kBetterEdge,
             {id, edge.u, edge.v, edge.weight}, offence->replaces);
}

template <typename W, typename Less>
absl::StatusOr<std::optional<StreamWitness<W>>>
StreamingVerifier<W, Less>::Finish() const {
  const std::vector<StreamEdgeId> unseen = UnseenForestEdges();
  if (!unseen.empty()) return internal::UnseenEdgeError(unseen.front());
  return witness_;
}

}  // namespace mst

#endif  // MST_VERIFY_STREAMING_VERIFIER_H_
