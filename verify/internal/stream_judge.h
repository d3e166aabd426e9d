#ifndef MST_VERIFY_INTERNAL_STREAM_JUDGE_H_
#define MST_VERIFY_INTERNAL_STREAM_JUDGE_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/numbered_edge.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/oracle_options.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

absl::Status UnseenEdgeError(StreamEdgeId id);

// The part of a StreamingVerifier that needs no weight type. It numbers the
// forest's edges from 0, in ascending id.
class StreamJudge {
 public:
  struct Listing {
    std::vector<std::uint32_t> distinct;  // Indices, in ascending id.
    std::optional<std::uint32_t> first_repeat;
  };

  struct Offence {
    Position edge;         // In the piece.
    ForestIndex replaces;  // kNoForestIndex if the edge joins two trees.
  };

  // Takes the ids of the forest's edges, in any order.
  Listing List(absl::Span<const StreamEdgeId> ids);

  // Returns kNoForestIndex or, instead of building an oracle, the first edge of
  // `forest` that closes a cycle. The edges of `forest` must stay where they
  // are.
  absl::StatusOr<ForestIndex> BuildOracle(const OrderedGraph& forest,
                                          const OracleOptions& options);

  bool has_oracle() const { return oracle_ != nullptr; }
  StreamEdgeId id(ForestIndex edge) const { return ids_[ForestOffset(edge)]; }

  // How many edges to judge at once. Requires has_oracle().
  std::size_t piece_size() const;

  // For when there are more vertices than the screen has bounds for.
  void DropScreen();

  // Notes the forest's edges among `count` that pass. Fails, and notes none,
  // unless is_same_edge(forest edge, index in the batch) for each.
  absl::Status MarkSeen(
      StreamEdgeId first_id, std::size_t count,
      absl::FunctionRef<bool(ForestIndex, std::size_t)> is_same_edge);

  std::vector<StreamEdgeId> Unseen() const;

  // The first edge of `piece` that the forest does not span, or for which
  // is_better(that edge, the worst forest edge between its ends).
  using IsBetter = absl::FunctionRef<bool(Position, ForestIndex)>;
  std::optional<Offence> Judge(const OrderedGraph& piece,
                               IsBetter is_better) const {
    return judge_(piece, is_better);
  }

 private:
  void PrepareToJudge(bool with_screen, const Parallelism& parallelism);

  std::vector<StreamEdgeId> ids_;
  std::vector<bool> seen_;
  std::optional<OrderedGraph> forest_;
  std::unique_ptr<PathOracle> oracle_;
  bool has_screen_ = false;
  // Hides the type of the forest's order.
  std::function<std::optional<Offence>(const OrderedGraph&, IsBetter)> judge_;
};

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_STREAM_JUDGE_H_
