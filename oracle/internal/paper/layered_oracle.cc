#include "mst/oracle/internal/paper/layered_oracle.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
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

// All that the outermost stage needs for a far pair is in one entry of each
// end. At k = 1 such a query then waits for three reads in a row: those
// entries, the small table of meeting points, and the ranks of the highest
// layer. A near pair reads its rows, its meeting point, and at most two
// ancestors and two ranks.
class LayeredOracle final : public PathOracle {
 public:
  LayeredOracle(const OrderedGraph& graph, WeightHints hints,
                const LeveledForest& forest, int k)
      : hints_(std::move(hints)),
        // Stage 0 compares no weights once it is built.
        weights_(k > 0 && !hints_.exact() ? std::optional(graph.Clone())
                                          : std::nullopt),
        order_(weights_ ? *weights_ : graph, hints_),
        meetings_(forest) {}

  PathOrder order() const { return order_; }

  // `stages` is null if there is no edge.
  void Complete(std::unique_ptr<BandOracle> stages,
                absl::Span<const Node> vertices) {
    stages_ = std::move(stages);
    if (stages_ != nullptr) {
      rows_ = stages_->rows();
      highest_layer_ = stages_->highest_layer();
    }
    entries_.Reset(vertices.size());
    ForEachFetchingAhead(
        0, vertices.size(),
        [&](std::size_t leaf) {
          PrefetchObject(entries_[vertices[leaf]]);
          rows_.Prefetch(vertices[leaf]);
        },
        [&](std::size_t i) {
          const Leaf leaf = {static_cast<Node>(i), vertices[i]};
          entries_[leaf.row] = {meetings_.MarkOf(leaf.node),
                                highest_layer_ != nullptr
                                    ? stages_->WayToHighestLayer(leaf)
                                    : WayToLayer()};
        });
  }

  PathAnswer Query(VertexId u, VertexId v) const override {
    BandQuery query;
    PathAnswer answer;
    const BandOracle* const band = Start({u, v}, query, answer);
    if (band == nullptr) return answer;
    band->Answer(query);
    return PathAnswer::OfEdge(IdOf(query.worst));
  }

  bool FollowsTieRule() const override { return true; }

  std::size_t MemoryBytes() const override {
    return hints_.bytes() + entries_.bytes() + meetings_.bytes() +
           (weights_ ? EdgeBytes(*weights_) : 0) +
           (stages_ ? stages_->bytes() : 0);
  }

 private:
  struct Entry {
    CommonAncestorLevels::Mark mark;
    WayToLayer way;
  };

  // Sets `query` and returns the band that has to answer it, or else sets
  // `answer` and returns null.
  [[gnu::always_inline]] const BandOracle* Start(VertexPair pair,
                                                 BandQuery& query,
                                                 PathAnswer& answer) const {
    const auto [u, v] = pair;
    if (std::max(u, v) >= entries_.size() || u == v) {
      answer = std::max(u, v) < entries_.size() ? PathAnswer::SameVertex()
                                                : PathAnswer::NoSuchVertex();
      return nullptr;
    }
    const Entry& a = entries_[u];
    const Entry& b = entries_[v];
    const bool far = a.way.node != b.way.node;
    if (!far) {
      rows_.Prefetch(u);
      rows_.Prefetch(v);
    }
    const std::size_t meeting = meetings_.Level(a.mark, b.mark);
    if (meeting == CommonAncestorLevels::kNone) {
      answer = PathAnswer::Disconnected();
      return nullptr;
    }
    if (far) {
      query = {{a.way.node, a.way.node},
               {b.way.node, b.way.node},
               meeting,
               order_.Worst(a.way.worst, b.way.worst)};
      return highest_layer_;
    }
    query = {
        {a.mark.position, u}, {b.mark.position, v}, meeting, PathOrder::kBest};
    return stages_.get();
  }

  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    constexpr std::size_t kBlock = BandOracle::kMaxBatch;
    const Rows entries = {entries_.data(), sizeof(Entry)};
    BandQuery queries[kBlock];
    for (std::size_t first = 0; first < pairs.size(); first += kBlock) {
      BandQuery* started[2][kBlock];  // Far and near.
      std::size_t counts[2] = {};
      for (std::size_t i = first; i < std::min(first + kBlock, pairs.size());
           ++i) {
        const VertexPair next =
            pairs[std::min(i + kBlock / 2, pairs.size() - 1)];
        entries.Prefetch(next.u);
        entries.Prefetch(next.v);
        const BandOracle* const band =
            Start(pairs[i], queries[i - first], answers[i]);
        if (band == nullptr) continue;
        const std::size_t near = band != highest_layer_;
        started[near][counts[near]++] = &queries[i - first];
      }
      for (const std::size_t near : {0U, 1U}) {
        const absl::Span<BandQuery*> some(started[near], counts[near]);
        if (some.empty()) continue;
        (near == 1 ? stages_.get() : highest_layer_)->AnswerAll(some);
        for (const BandQuery* query : some) {
          answers[first + static_cast<std::size_t>(query - queries)] =
              PathAnswer::OfEdge(IdOf(query->worst));
        }
      }
    }
  }

  WeightHints hints_;
  std::optional<OrderedGraph> weights_;
  PathOrder order_;
  CommonAncestorLevels meetings_;
  std::unique_ptr<BandOracle> stages_;
  const BandOracle* highest_layer_ = nullptr;  // These two are of `stages_`.
  Rows rows_;
  Buffer<Entry> entries_;  // By vertex.
};

}  // namespace

absl::StatusOr<std::unique_ptr<PathOracle>> BuildLayeredOracle(
    const OrderedGraph& forest, const OracleOptions& options,
    const BorderPolicy& borders) {
  WeightHints hints(forest);
  auto tree = BuildTreeLevels(forest, {forest, hints}, options.max_degree);
  if (!tree.ok()) return tree.status();
  BorderPolicy policy = borders ? borders : PaperBorders(*tree);
  HugeVector<Node> vertices;
  const LeveledForest leveled =
      NumberDepthFirst(absl::MakeSpan(*tree), vertices);
  const int k = options.k == OracleOptions::kAlphaOfN
                    ? Alpha(forest.num_vertices())
                    : options.k;
  auto oracle =
      std::make_unique<LayeredOracle>(forest, std::move(hints), leveled, k);
  const Recursion recursion = {leveled,
                               vertices,
                               oracle->order(),
                               std::move(policy),
                               {options.max_table_bytes}};
  BandOracleOrError stages = std::unique_ptr<BandOracle>();
  if (leveled.height() > 0) {
    stages = recursion.Build({0, leveled.height()}, k, WaysUpOf(options.kind));
  }
  if (!stages.ok()) return stages.status();
  oracle->Complete(*std::move(stages), vertices);
  return oracle;
}

}  // namespace mst::internal
