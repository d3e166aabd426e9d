#include "mst/verify/internal/stream_judge.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/internal/screens/screened_forest.h"
#include "mst/oracle/oracles.h"

namespace mst::internal {
namespace {

template <typename Order>
std::optional<StreamJudge::Offence> FirstOffence(
    EdgeArray<Order> piece, const ScreenedForest<Order>& forest,
    StreamJudge::IsBetter is_better) {
  std::optional<StreamJudge::Offence> first;
  const auto scan = [&](auto offer) {
    forest.screen().ForEachBlock(piece, {0, piece.size()},
                                 [&](absl::Span<Position> block) {
                                   offer(block);
                                   return !first;
                                 });
  };
  forest.Hold(
      piece, piece.size(), scan, [&](Position edge, typename Order::Rank path) {
        const auto worst = static_cast<ForestIndex>(Order::EdgeOf(path));
        if (!first && (worst == kNoForestIndex || is_better(edge, worst))) {
          first = {edge, worst};
        }
      });
  return first;
}

}  // namespace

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
  forest_.emplace(forest);
  // Custom weights of a piece do not compare with the forest's by their keys.
  PrepareToJudge(/*with_screen=*/HasKeys(forest), options.parallelism);
  return kNoForestIndex;
}

std::size_t StreamJudge::piece_size() const {
  constexpr std::size_t kMinPiece = 8192;
  return std::max(kMinPiece, oracle_->PreferredBatchSize());
}

void StreamJudge::DropScreen() {
  if (has_screen_) PrepareToJudge(/*with_screen=*/false, {});
}

void StreamJudge::PrepareToJudge(bool with_screen,
                                 const Parallelism& parallelism) {
  has_screen_ = with_screen;
  VisitEdges(*forest_, [&](auto edges) {
    using Order = typename decltype(edges)::Order;
    const auto forest = std::make_shared<const ScreenedForest<Order>>(
        Suspects::kBetter, edges,
        with_screen ? EdgesOfAStream(edges.num_vertices()) : 0,
        ForestEdges(edges), *oracle_, parallelism);
    judge_ = [forest](const OrderedGraph& piece, IsBetter is_better) {
      return FirstOffence(
          *std::get_if<EdgeArray<Order>>(&OrderedGraphAccess::Edges(piece)),
          *forest, is_better);
    };
  });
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

}  // namespace mst::internal
