#include "mst/oracle/internal/merged_ranks.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "mst/oracle/internal/range_maximum.h"

namespace mst::internal {
namespace {

// A merge sort whose tree is the band. The lowest nodes under a node are a
// range, and `ways_` holds that range sorted by the answers up to the node.
class MergeSort {
 public:
  struct Way {
    Node from;
    EdgeId worst;
  };

  MergeSort(Node size, PathOrder order) : starts_(size + 1), order_(order) {
    std::iota(starts_.begin(), starts_.end(), Node{0});
    for (Node node = 0; node < size; ++node) {
      ways_.push_back({node, PathOrder::kBest});
    }
  }

  // Extends all ways by the edges of `level`; those from roots end.
  void Climb(const LeveledForest::Level& level) {
    const auto precedes = [this](const Way& a, const Way& b) {
      return order_.Precedes(a.worst, b.worst);
    };
    std::vector<Node> parent_starts;
    for (Node node = 0; node < level.parents.size(); ++node) {
      Way* const begin = ways_.data() + starts_[node];
      Way* const end = ways_.data() + starts_[node + 1];
      const Way own = {0, level.edges[node]};
      std::for_each(begin, std::lower_bound(begin, end, own, precedes),
                    [&own](Way& way) { way.worst = own.worst; });
      if (level.parents[node] == parent_starts.size()) {
        parent_starts.push_back(starts_[node]);
        continue;
      }
      Way* const siblings = ways_.data() + parent_starts.back();
      merged_.resize(static_cast<std::size_t>(end - siblings));
      std::merge(siblings, begin, begin, end, merged_.begin(), precedes);
      std::copy(merged_.begin(), merged_.end(), siblings);
    }
    parent_starts.push_back(starts_[level.parents.size()]);
    starts_ = std::move(parent_starts);
    ways_.resize(starts_.back());
  }

  const std::vector<Way>& ways() const { return ways_; }

 private:
  std::vector<Way> ways_;
  std::vector<Way> merged_;
  std::vector<Node> starts_;  // Of the ranges of the level reached.
  PathOrder order_;
};

class MergedRanks final : public BandOracle {
 public:
  struct Answer {
    std::uint32_t rank;
    EdgeId edge;
  };

  MergedRanks(const LeveledForest& forest, Band band, PathOrder order)
      : low_(band.low),
        width_(forest.levels[band.low].size),
        answers_(width_ * band.height()) {
    MergeSort sort(forest.levels[band.low].size, order);
    for (std::size_t t = 0; t < band.height(); ++t) {
      sort.Climb(forest.levels[band.low + t]);
      std::uint32_t rank = 0;
      for (const MergeSort::Way& way : sort.ways()) {
        answers_[t * width_ + way.from] = {rank++, way.worst};
      }
    }
  }

  EdgeId WorstEdge(Node a, Node b, std::size_t meeting) const override {
    const Answer* const row = &answers_[(meeting - low_ - 1) * width_];
    return row[a].rank < row[b].rank ? row[b].edge : row[a].edge;
  }

  std::size_t bytes() const override { return BytesOf(answers_); }

 private:
  std::size_t low_;
  std::size_t width_;
  std::vector<Answer> answers_;  // By level reached, and by lowest node.
};

}  // namespace

BandOracleOrError BuildMergedRanks(const LeveledForest& forest, Band band,
                                   PathOrder order, TableLimit limit) {
  const absl::Status status = limit.Check<MergedRanks::Answer>(
      "merged ranks",
      std::uint64_t{forest.levels[band.low].size} * band.height());
  if (!status.ok()) return status;
  return std::make_unique<MergedRanks>(forest, band, order);
}

}  // namespace mst::internal
