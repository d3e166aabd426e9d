#include "mst/oracle/internal/paper/3_4_recursion.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/oracle/ackermann.h"
#include "mst/oracle/internal/paper/3_2_merged_ranks.h"

namespace mst::internal {
namespace {

class Stage final : public BandOracle {
 public:
  // `borders` starts with band.low itself, and `skeleton` has those levels.
  Stage(Band band, std::vector<std::size_t> borders,
        const LeveledForest& skeleton, PathOrder order)
      : borders_(std::move(borders)),
        ancestors_(skeleton),
        order_(order),
        layers_(borders_.size()) {
    for (std::size_t level = band.low, i = 0; level <= band.high; ++level) {
      if (i + 1 < borders_.size() && borders_[i + 1] == level) ++i;
      border_under_.push_back(static_cast<std::uint8_t>(i));
    }
  }

  absl::Status BuildWaysUp(LeafToAncestorBuilder build,
                           const LeveledForest& skeleton, TableLimit limit) {
    LeafToAncestorOrError ways = build({skeleton, ancestors_, order_, limit});
    if (!ways.ok()) return ways.status();
    ways_up_ = *std::move(ways);
    return absl::OkStatus();
  }

  // A layer starts on a border and ends under the next, because a query that
  // meets on a border needs no layer.
  absl::Status BuildLayers(const Recursion& recursion, Band band, int k) {
    for (std::size_t i = 1; i < borders_.size(); ++i) {
      const Band layer = {borders_[i], i + 1 < borders_.size()
                                           ? borders_[i + 1] - 1
                                           : band.high};
      if (layer.height() == 0) continue;
      BandOracleOrError inner = recursion.Build(layer, k, BuildAnswerTable);
      if (!inner.ok()) return inner.status();
      layers_[i] = *std::move(inner);
    }
    return absl::OkStatus();
  }

  EdgeId WorstEdge(Node a, Node b, std::size_t meeting) const override {
    const std::size_t i = border_under_[meeting - borders_[0]];
    const EdgeId ends =
        order_.Worst(ways_up_->WorstEdge(a, i), ways_up_->WorstEdge(b, i));
    if (meeting == borders_[i]) return ends;
    return order_.Worst(
        ends, layers_[i]->WorstEdge(ancestors_.Ancestor(a, i),
                                    ancestors_.Ancestor(b, i), meeting));
  }

  std::size_t bytes() const override {
    std::size_t total = ancestors_.bytes() + ways_up_->bytes();
    for (const auto& layer : layers_) total += layer ? layer->bytes() : 0;
    return total;
  }

 private:
  std::vector<std::size_t> borders_;
  std::vector<std::uint8_t> border_under_;  // For each level of the band.
  LevelAncestors ancestors_;
  PathOrder order_;
  std::unique_ptr<LeafToAncestor> ways_up_;
  std::vector<std::unique_ptr<BandOracle>> layers_;  // Above each border.
};

}  // namespace

// From the top down. Stage k - 1 costs λ_{k-1}(height) a node, so a layer
// starts where the nodes are fewer by twice 2^λ_{k-1}(height), and all layers
// together cost O(n). The paper goes up that many levels, which would do if
// each halved. Where no level is small enough, the band is low, and every level
// is a border.
BorderPolicy PaperBorders(const BoruvkaTree& tree) {
  std::vector<std::uint64_t> sizes;
  sizes.reserve(static_cast<std::size_t>(tree.num_levels()));
  for (int level = 0; level < tree.num_levels(); ++level) {
    sizes.push_back(tree.level_end(level) - tree.level_begin(level));
  }
  return [sizes = std::move(sizes)](Band band, int k) {
    std::vector<std::size_t> borders;
    while (band.height() > 0) {
      const int lambda =
          Lambda(static_cast<std::uint64_t>(k - 1), band.height());
      const std::uint64_t affordable = sizes[band.low] >> (lambda + 1);
      std::size_t border = band.low + 1;
      while (border < band.high && sizes[border] > affordable) ++border;
      borders.push_back(border);
      band.high = border - 1;
    }
    std::reverse(borders.begin(), borders.end());
    return borders;
  };
}

BandOracleOrError Recursion::Build(Band band, int k,
                                   LeafToAncestorBuilder build_ways_up) const {
  if (k == 0) return BuildMergedRanks(forest, band, order, limit);

  std::vector<std::size_t> borders = choose_borders(band, k);
  if (borders.size() > kMaxLeafToAncestorHeight) {
    return absl::ResourceExhaustedError(absl::StrCat(
        borders.size(), " layers are more than one word can address"));
  }
  borders.insert(borders.begin(), band.low);
  const LeveledForest skeleton = KeepLevels(forest, borders, order);
  auto stage =
      std::make_unique<Stage>(band, std::move(borders), skeleton, order);
  absl::Status status = stage->BuildWaysUp(build_ways_up, skeleton, limit);
  if (status.ok()) status = stage->BuildLayers(*this, band, k - 1);
  if (!status.ok()) return status;
  return stage;
}

}  // namespace mst::internal
