// Checks a forest against more edges than memory holds.

#ifndef MST_VERIFY_STREAMING_VERIFIER_H_
#define MST_VERIFY_STREAMING_VERIFIER_H_

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/graph/numbered_edge.h"  // IWYU pragma: export
#include "mst/oracle/internal/screens/stream_screen.h"
#include "mst/oracle/oracles.h"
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
  std::vector<StreamEdgeId> UnseenForestEdges() const;

  // At the end of the stream: the witness, or nothing if the forest is optimal.
  // Fails with InvalidArgument if one of its edges was not in the stream.
  absl::StatusOr<std::optional<StreamWitness<W>>> Finish() const;

 private:
  StreamingVerifier(Objective objective, Less less)
      : objective_(objective), less_(std::move(less)) {}

  NumberedEdge<W> ForestEdge(std::size_t i) const {
    return {ids_[i], forest_[i].u, forest_[i].v, forest_[i].weight};
  }

  bool IsBetter(const W& a, const W& b) const {
    return objective_ == Objective::kMinimum ? less_(a, b) : less_(b, a);
  }

  OrderedGraph Ordered(absl::Span<const Edge<W>> checked) const {
    return {internal::GraphViewAccess::Unchecked(num_vertices_, checked, less_),
            objective_};
  }

  absl::Status BuildOracle(const OracleOptions& options);
  absl::Status MarkSeen(absl::Span<const Edge<W>> edges, StreamEdgeId first_id);
  void Judge(absl::Span<const Edge<W>> edges, StreamEdgeId first_id);

  Objective objective_;
  Less less_;
  VertexId num_vertices_ = 0;
  std::vector<Edge<W>> forest_;  // In ascending id.
  std::vector<StreamEdgeId> ids_;
  std::vector<bool> seen_;
  std::unique_ptr<PathOracle> oracle_;  // Null if the edges are no forest.
  internal::StreamScreen screen_;       // May be empty.
  std::optional<StreamWitness<W>> witness_;
};

// Implementation details follow.

namespace internal {

inline absl::Status UnseenEdgeError(StreamEdgeId id) {
  return absl::InvalidArgumentError(absl::StrCat(
      "the forest names edge ", id, ", which is not in the graph"));
}

}  // namespace internal

template <typename W, typename Less>
auto StreamingVerifier<W, Less>::Create(
    std::size_t num_vertices, absl::Span<const NumberedEdge<W>> forest,
    const StreamingVerifierOptions& options, Less less)
    -> absl::StatusOr<StreamingVerifier> {
  StreamingVerifier verifier(options.objective, std::move(less));
  absl::Status status = internal::CheckGraphSize(num_vertices, forest.size());
  if (status.ok()) status = internal::CheckNumberedEdges(num_vertices, forest);
  if (!status.ok()) return status;
  verifier.num_vertices_ = static_cast<VertexId>(num_vertices);

  std::vector<StreamEdgeId> ids;
  ids.reserve(forest.size());
  for (const NumberedEdge<W>& edge : forest) ids.push_back(edge.id);
  for (const EdgeId i : internal::OrderById(ids)) {
    const NumberedEdge<W>& edge = forest[i];
    if (verifier.ids_.empty() || verifier.ids_.back() != edge.id) {
      verifier.ids_.push_back(edge.id);
      verifier.forest_.push_back({edge.u, edge.v, edge.weight});
    } else if (!verifier.witness_) {
      verifier.witness_.emplace(
          StreamWitness<W>{Violation::Kind::kRepeatedEdge, edge, {}});
    }
  }
  verifier.seen_.resize(verifier.ids_.size());
  if (!verifier.witness_) status = verifier.BuildOracle(options.oracle);
  if (!status.ok()) return status;
  return verifier;
}

template <typename W, typename Less>
absl::Status StreamingVerifier<W, Less>::BuildOracle(
    const OracleOptions& options) {
  const OrderedGraph forest = Ordered(forest_);
  auto oracle = BuildPathOracle(forest, options);
  if (oracle.ok()) {
    oracle_ = *std::move(oracle);
    screen_ =
        internal::MakeStreamScreen(forest, oracle_.get(), options.parallelism);
    return absl::OkStatus();
  }
  const std::vector<EdgeId> closers = internal::FindCycleClosers(forest);
  if (closers.empty()) return oracle.status();
  witness_.emplace(
      StreamWitness<W>{Violation::Kind::kCycle, ForestEdge(closers[0]), {}});
  return absl::OkStatus();
}

template <typename W, typename Less>
absl::Status StreamingVerifier<W, Less>::GrowTo(std::size_t num_vertices) {
  absl::Status status = internal::CheckGraphSize(num_vertices, 0);
  if (status.ok() && num_vertices > num_vertices_) {
    num_vertices_ = static_cast<VertexId>(num_vertices);
    screen_ = nullptr;
  }
  return status;
}

template <typename W, typename Less>
absl::Status StreamingVerifier<W, Less>::Check(absl::Span<const Edge<W>> edges,
                                               StreamEdgeId first_id) {
  constexpr std::size_t kPiece = 8192;
  absl::Status status = internal::CheckBatch(num_vertices_, edges, first_id);
  if (status.ok()) status = MarkSeen(edges, first_id);
  if (!status.ok() || oracle_ == nullptr) return status;
  for (std::size_t i = 0; i < edges.size(); i += kPiece) {
    if (witness_ && witness_->edge.id < first_id + i) break;
    Judge(edges.subspan(i, kPiece), first_id + i);
  }
  return status;
}

template <typename W, typename Less>
absl::Status StreamingVerifier<W, Less>::MarkSeen(
    absl::Span<const Edge<W>> edges, StreamEdgeId first_id) {
  const auto begin = std::lower_bound(ids_.begin(), ids_.end(), first_id);
  const auto end = std::lower_bound(begin, ids_.end(), first_id + edges.size());
  for (auto id = begin; id != end; ++id) {
    const Edge<W>& claimed =
        forest_[static_cast<std::size_t>(id - ids_.begin())];
    if (!internal::IsSameEdge(claimed, edges[*id - first_id], less_)) {
      return absl::InvalidArgumentError(absl::StrCat(
          "edge ", *id,
          " has other ends or another weight in the forest than in the graph"));
    }
  }
  std::fill_n(seen_.begin() + (begin - ids_.begin()), end - begin, true);
  return absl::OkStatus();
}

template <typename W, typename Less>
void StreamingVerifier<W, Less>::Judge(absl::Span<const Edge<W>> edges,
                                       StreamEdgeId first_id) {
  std::vector<EdgeId> suspects;
  if (screen_) {
    screen_(Ordered(edges), suspects);
  } else {
    suspects.resize(edges.size());
    std::iota(suspects.begin(), suspects.end(), EdgeId{0});
  }
  std::vector<VertexPair> pairs;
  pairs.reserve(suspects.size());
  for (const EdgeId i : suspects) pairs.push_back({edges[i].u, edges[i].v});
  std::vector<PathAnswer> paths(pairs.size());
  oracle_->QueryBatch(pairs, absl::MakeSpan(paths));

  for (std::size_t s = 0; s < suspects.size(); ++s) {
    const EdgeId i = suspects[s];
    const Edge<W>& edge = edges[i];
    const PathAnswer path = paths[s];
    const bool passes =
        path.has_edge() ? !IsBetter(edge.weight, forest_[path.edge()].weight)
                        : edge.u == edge.v;
    if (passes) continue;
    if (witness_ && witness_->edge.id < first_id + i) return;
    witness_.emplace(StreamWitness<W>{
        path.has_edge() ? Violation::Kind::kBetterEdge
                        : Violation::Kind::kNotSpanning,
        {first_id + i, edge.u, edge.v, edge.weight},
        path.has_edge() ? std::optional(ForestEdge(path.edge()))
                        : std::nullopt});
    return;
  }
}

template <typename W, typename Less>
std::vector<StreamEdgeId> StreamingVerifier<W, Less>::UnseenForestEdges()
    const {
  std::vector<StreamEdgeId> unseen;
  for (std::size_t i = 0; i < ids_.size(); ++i) {
    if (!seen_[i]) unseen.push_back(ids_[i]);
  }
  return unseen;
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
