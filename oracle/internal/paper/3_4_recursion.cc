#include "mst/oracle/internal/paper/3_4_recursion.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

#include "absl/numeric/bits.h"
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
                           const LeveledForest& skeleton, TableLimit limit,
                           absl::Span<const Node> rows) {
    LeafToAncestorOrError ways =
        build({skeleton, ancestors_, order_, limit, rows});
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

  void Answer(BandQuery& query) const override {
    const std::size_t i = BorderOf(query);
    if (RiseToBorder(query, i, ways_up_->WorstEdge(query.a, i),
                     ways_up_->WorstEdge(query.b, i))) {
      layers_[i]->Answer(query);
    }
  }

  void AnswerAll(absl::Span<BandQuery* const> queries) const override {
    LeafToAncestor::Way ways[2 * kMaxBatch];
    for (std::size_t q = 0; q < queries.size(); ++q) {
      const std::size_t i = BorderOf(*queries[q]);
      ways[2 * q] = {queries[q]->a, i, {}};
      ways[2 * q + 1] = {queries[q]->b, i, {}};
    }
    ways_up_->FindWorstEdges({ways, 2 * queries.size()});

    std::uint64_t wanted_layers = 0;  // Bit i - 1 is for layer i.
    std::size_t layer_of[kMaxBatch];
    for (std::size_t q = 0; q < queries.size(); ++q) {
      const std::size_t i = ways[2 * q].level;
      const bool goes_on = RiseToBorder(*queries[q], i, ways[2 * q].worst,
                                        ways[2 * q + 1].worst);
      layer_of[q] = goes_on ? i : 0;
      wanted_layers |= std::uint64_t{goes_on} << (i - 1);
    }
    for (; wanted_layers != 0; wanted_layers &= wanted_layers - 1) {
      const auto i =
          static_cast<std::size_t>(absl::countr_zero(wanted_layers)) + 1;
      BandQuery* in_layer[kMaxBatch];
      std::size_t count = 0;
      for (std::size_t q = 0; q < queries.size(); ++q) {
        in_layer[count] = queries[q];
        count += layer_of[q] == i;
      }
      layers_[i]->AnswerAll({in_layer, count});
    }
  }

  const BandOracle* highest_layer() const override {
    return layers_.back().get();
  }

  WayToLayer WayToHighestLayer(Leaf leaf) const override {
    const std::size_t i = borders_.size() - 1;
    if (!ancestors_.HasAncestor(leaf.node, i)) return {};
    return {ways_up_->WorstEdge(leaf, i), ancestors_.Ancestor(leaf.node, i)};
  }

  Rows rows() const override { return ways_up_->rows(); }

  std::size_t bytes() const override {
    std::size_t total = ancestors_.bytes() + ways_up_->bytes();
    for (const auto& layer : layers_) total += layer ? layer->bytes() : 0;
    return total;
  }

 private:
  // The highest that is not above the meeting point.
  std::size_t BorderOf(const BandQuery& query) const {
    return border_under_[query.meeting - borders_[0]];
  }

  // Takes the worst edges on the two ways up to border i. Returns whether the
  // query goes on from there, in the layer above it.
  bool RiseToBorder(BandQuery& query, std::size_t i, PathEdge from_a,
                    PathEdge from_b) const {
    query.worst = order_.Worst(query.worst, order_.Worst(from_a, from_b));
    if (query.meeting == borders_[i]) return false;
    const Node a = ancestors_.Ancestor(query.a.node, i);
    const Node b = ancestors_.Ancestor(query.b.node, i);
    query.a = {a, a};
    query.b = {b, b};
    return true;
  }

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
BorderPolicy PaperBorders(absl::Span<const TreeLevel> tree) {
  std::vector<std::uint64_t> sizes;
  sizes.reserve(tree.size());
  for (const TreeLevel& level : tree) sizes.push_back(level.size);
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
  if (borders.size() > kMaxLevelsInASet) {
    return absl::ResourceExhaustedError(absl::StrCat(
        borders.size(), " layers are more than one word can address"));
  }
  borders.insert(borders.begin(), band.low);
  const LeveledForest skeleton = KeepLevels(forest, borders, order);
  auto stage =
      std::make_unique<Stage>(band, std::move(borders), skeleton, order);
  absl::Status status =
      stage->BuildWaysUp(build_ways_up, skeleton, limit,
                         band.low == 0 ? vertices : absl::Span<const Node>());
  if (status.ok()) status = stage->BuildLayers(*this, band, k - 1);
  if (!status.ok()) return status;
  return stage;
}

}  // namespace mst::internal
