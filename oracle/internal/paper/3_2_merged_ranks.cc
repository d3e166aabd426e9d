#include "mst/oracle/internal/paper/3_2_merged_ranks.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"

namespace mst::internal {
namespace {

// A merge sort whose tree is the band. The lowest nodes under a node are a
// range, and `ways_` holds that range sorted by the answers up to the node.
class WaySort {
 public:
  struct Way {
    Node from;
    PathEdge worst;
  };

  WaySort(Node size, PathOrder order) : starts_(size + 1), order_(order) {
    std::iota(starts_.begin(), starts_.end(), Node{0});
    ways_.reserve(size);
    for (Node node = 0; node < size; ++node) {
      ways_.push_back({node, PathOrder::kBest});
    }
  }

  // Extends all ways by the edges of `level`; those from roots end.
  void Climb(const LeveledForest::Level& level) {
    const auto count = static_cast<Node>(level.parents.size());
    HugeVector<Node> parent_starts;
    for (Node first = 0, node = 0; node < count; ++node) {
      Extend(node, level.edges[node]);
      if (node + 1 < count && level.parents[node + 1] == level.parents[node]) {
        continue;
      }
      parent_starts.push_back(starts_[first]);
      MergeSiblings(std::exchange(first, node + 1), node + 1);
    }
    parent_starts.push_back(starts_[count]);
    starts_ = std::move(parent_starts);
    ways_.resize(starts_.back());
  }

  const HugeVector<Way>& ways() const { return ways_; }

 private:
  auto Precedes() const {
    return [order = order_](const Way& a, const Way& b) {
      return order.Precedes(a.worst, b.worst);
    };
  }

  Way* Start(Node node) { return ways_.data() + starts_[node]; }

  void Extend(Node node, PathEdge edge) {
    Way* const worse = std::lower_bound(Start(node), Start(node + 1),
                                        Way{0, edge}, Precedes());
    std::for_each(Start(node), worse, [edge](Way& way) { way.worst = edge; });
  }

  // Merges the ranges of the nodes [begin, end). Splitting them where half of
  // the ways lie on each side puts a way through O(log n) merges over all
  // levels, beyond two a level, however many siblings there are.
  void MergeSiblings(Node begin, Node end) {
    if (end - begin < 2) return;
    const Node half = starts_[begin] + (starts_[end] - starts_[begin]) / 2;
    const auto middle = static_cast<Node>(
        std::lower_bound(&starts_[begin + 1], &starts_[end - 1], half) -
        starts_.data());
    MergeSiblings(begin, middle);
    MergeSiblings(middle, end);
    merged_.resize(starts_[end] - starts_[begin]);
    std::merge(Start(begin), Start(middle), Start(middle), Start(end),
               merged_.begin(), Precedes());
    std::copy(merged_.begin(), merged_.end(), Start(begin));
  }

  HugeVector<Way> ways_;
  HugeVector<Way> merged_;
  HugeVector<Node> starts_;  // Of the ranges of the level reached.
  PathOrder order_;
};

// An answer is an edge under its ordinal, which is to be compared in place of a
// hint. An exact hint orders the answers just as well, and then stays, so that
// the stage above need not look it up.
class MergedRanks final : public BandOracle {
 public:
  MergedRanks(const LeveledForest& forest, Band band, PathOrder order)
      : order_(order),
        low_(band.low),
        width_(forest.levels[band.low].size),
        answers_(width_ * band.height()) {
    WaySort sort(forest.levels[band.low].size, order);
    for (std::size_t t = 0; t < band.height(); ++t) {
      sort.Climb(forest.levels[band.low + t]);
      std::uint32_t ordinal = 0;
      for (const WaySort::Way& way : sort.ways()) {
        answers_[t * width_ + way.from] =
            order.exact() ? way.worst : Hinted(ordinal++, IdOf(way.worst));
      }
    }
  }

  void Answer(BandQuery& query) const override {
    const PathEdge a = RowOf(query)[query.a.node];
    const PathEdge b = RowOf(query)[query.b.node];
    const PathEdge worst = a < b ? b : a;
    query.worst = order_.Worst(
        query.worst, order_.exact() ? worst : order_.WithHint(IdOf(worst)));
  }

  void AnswerAll(absl::Span<BandQuery* const> queries) const override {
    for (const BandQuery* query : queries) {
      Prefetch(&RowOf(*query)[query->a.node]);
      Prefetch(&RowOf(*query)[query->b.node]);
    }
    for (BandQuery* query : queries) Answer(*query);
  }

  std::size_t bytes() const override { return answers_.bytes(); }

 private:
  const PathEdge* RowOf(const BandQuery& query) const {
    return &answers_[(query.meeting - low_ - 1) * width_];
  }

  PathOrder order_;
  std::size_t low_;
  std::size_t width_;
  Buffer<PathEdge> answers_;  // By level reached, and by lowest node.
};

}  // namespace

BandOracleOrError BuildMergedRanks(const LeveledForest& forest, Band band,
                                   PathOrder order, TableLimit limit) {
  const absl::Status status = limit.Check<PathEdge>(
      "merged ranks",
      std::uint64_t{forest.levels[band.low].size} * band.height());
  if (!status.ok()) return status;
  return std::make_unique<MergedRanks>(forest, band, order);
}

}  // namespace mst::internal
