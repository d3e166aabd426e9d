#include "mst/verify/internal/stream_judge.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/internal/screens/forest_edges.h"
#include "mst/oracle/oracles.h"

namespace mst::internal {

absl::Status UnseenEdgeError(StreamEdgeId id) {
  return absl::InvalidArgumentError(absl::StrCat(
      "the forest names edge ", id, ", which is not in the graph"));
}

StreamJudge::Listing StreamJudge::List(absl::Span<const StreamEdgeId> ids) {
  Listing listing;
  for (const std::uint32_t i : OrderById(ids)) {
    if (ids_.empty() || ids_.back() != ids[i]) {
      ids_.push_back(ids[i]);
      listing.distinct.push_back(i);
    } else if (!listing.first_repeat) {
      listing.first_repeat = i;
    }
  }
  seen_.resize(ids_.size());
  return listing;
}

absl::StatusOr<ForestIndex> StreamJudge::BuildOracle(
    const OrderedGraph& forest, const OracleOptions& options) {
  auto oracle = BuildPathOracle(forest, options);
  if (!oracle.ok()) {
    const std::vector<ForestIndex> closers = FindCycleClosers(forest);
    if (closers.empty()) return oracle.status();
    return closers.front();
  }
  oracle_ = *std::move(oracle);
  screen_ = MakeStreamScreen(forest, oracle_.get(), options.parallelism);
  return kNoForestIndex;
}

absl::Status StreamJudge::MarkSeen(
    StreamEdgeId first_id, std::size_t count,
    absl::FunctionRef<bool(ForestIndex, std::size_t)> is_same_edge) {
  const auto begin = std::lower_bound(ids_.begin(), ids_.end(), first_id);
  const auto end = std::lower_bound(begin, ids_.end(), first_id + count);
  for (auto id = begin; id != end; ++id) {
    const auto forest_edge = static_cast<ForestIndex>(id - ids_.begin());
    if (is_same_edge(forest_edge, *id - first_id)) continue;
    return absl::InvalidArgumentError(absl::StrCat(
        "edge ", *id,
        " has other ends or another weight in the forest than in the graph"));
  }
  std::fill_n(seen_.begin() + (begin - ids_.begin()), end - begin, true);
  return absl::OkStatus();
}

std::vector<StreamEdgeId> StreamJudge::Unseen() const {
  std::vector<StreamEdgeId> unseen;
  for (std::size_t i = 0; i < ids_.size(); ++i) {
    if (!seen_[i]) unseen.push_back(ids_[i]);
  }
  return unseen;
}

std::optional<StreamJudge::Offence> StreamJudge::Judge(
    const OrderedGraph& piece,
    absl::FunctionRef<bool(Position, ForestIndex)> is_better) const {
  std::vector<EdgeId> suspects;
  if (screen_) {
    screen_(piece, suspects);
  } else {
    suspects.resize(piece.num_edges());
    std::iota(suspects.begin(), suspects.end(), EdgeId{0});
  }
  std::vector<VertexPair> pairs;
  pairs.reserve(suspects.size());
  for (const EdgeId edge : suspects) pairs.push_back(piece.ends(edge));
  std::vector<PathAnswer> paths(pairs.size());
  oracle_->QueryBatch(pairs, absl::MakeSpan(paths));

  for (std::size_t s = 0; s < suspects.size(); ++s) {
    const Offence suspect = {AsPosition(suspects[s]), WorstOf(paths[s])};
    const bool offends = paths[s].has_edge()
                             ? is_better(suspect.edge, suspect.replaces)
                             : pairs[s].u != pairs[s].v;
    if (offends) return suspect;
  }
  return std::nullopt;
}

}  // namespace mst::internal
