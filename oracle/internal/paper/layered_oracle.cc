#include "mst/oracle/internal/paper/layered_oracle.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "mst/oracle/ackermann.h"

namespace mst::internal {
namespace {

LeafToAncestorBuilder WaysUpOf(OracleKind kind) {
  switch (kind) {
    case OracleKind::kKomlos:
      return BuildKomlosStacks;
    case OracleKind::kLongPath:
      return BuildLongPaths;
    case OracleKind::kBitmask:
      return BuildStackMasks;
    default:
      return BuildAnswerTable;
  }
}

class LayeredOracle final : public PathOracle {
 public:
  LayeredOracle(const LeveledForest& forest, std::vector<Node> leaves)
      : leaves_(std::move(leaves)), meetings_(forest) {}

  absl::Status BuildStages(const OrderedGraph& graph,
                           const LeveledForest& forest,
                           const OracleOptions& options, BorderPolicy borders) {
    if (forest.height() == 0) return absl::OkStatus();
    const int k = options.k == OracleOptions::kAlphaOfN
                      ? Alpha(graph.num_vertices())
                      : options.k;
    // Stage 0 compares no weights once it is built.
    if (k > 0) weights_ = graph.Clone();
    const Recursion recursion = {forest,
                                 PathOrder(k > 0 ? *weights_ : graph),
                                 std::move(borders),
                                 {options.max_table_bytes}};
    BandOracleOrError stages =
        recursion.Build({0, forest.height()}, k, WaysUpOf(options.kind));
    if (!stages.ok()) return stages.status();
    stages_ = *std::move(stages);
    return absl::OkStatus();
  }

  PathAnswer Query(VertexId u, VertexId v) const override {
    if (std::max(u, v) >= leaves_.size()) return PathAnswer::NoSuchVertex();
    if (u == v) return PathAnswer::SameVertex();
    const std::uint8_t meeting = meetings_.Level(leaves_[u], leaves_[v]);
    if (meeting == CommonAncestorLevels::kNone) {
      return PathAnswer::Disconnected();
    }
    return PathAnswer::OfEdge(
        stages_->WorstEdge(leaves_[u], leaves_[v], meeting));
  }

  std::size_t MemoryBytes() const override {
    return BytesOf(leaves_) + meetings_.bytes() +
           (weights_ ? EdgeBytes(*weights_) : 0) +
           (stages_ ? stages_->bytes() : 0);
  }

 private:
  std::vector<Node> leaves_;  // Of each vertex.
  CommonAncestorLevels meetings_;
  std::optional<OrderedGraph> weights_;
  std::unique_ptr<BandOracle> stages_;  // Null if there is no edge.
};

}  // namespace

absl::StatusOr<std::unique_ptr<PathOracle>> BuildLayeredOracle(
    const OrderedGraph& forest, const OracleOptions& options,
    const BorderPolicy& borders) {
  const absl::StatusOr<BoruvkaTree> tree =
      BoruvkaTree::Build(forest, {options.max_degree});
  if (!tree.ok()) return tree.status();
  std::vector<Node> leaves;
  const LeveledForest leveled = FromBoruvkaTree(*tree, leaves);
  auto oracle = std::make_unique<LayeredOracle>(leveled, std::move(leaves));
  const absl::Status status = oracle->BuildStages(
      forest, leveled, options, borders ? borders : PaperBorders(*tree));
  if (!status.ok()) return status;
  return oracle;
}

}  // namespace mst::internal
