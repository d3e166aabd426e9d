#include "mst/oracle/internal/paper/3_1_ancestors.h"

#include <utility>

namespace mst::internal {

LevelAncestors::LevelAncestors(const LeveledForest& forest)
    : words_per_level_(forest.num_leaves() / 32 + 1),
      words_(forest.height() * words_per_level_),
      leaves_under_(forest.levels.size(), forest.num_leaves()) {
  const FirstLeaves first_leaves(forest);
  for (std::size_t level = 1; level <= forest.height(); ++level) {
    const LeveledForest::Level& below = forest.levels[level - 1];
    const std::size_t first_root = below.parents.size();
    leaves_under_[level] = first_root < below.size
                               ? first_leaves.Under(level - 1, first_root)
                               : leaves_under_[level - 1];

    Word* const words = &words_[(level - 1) * words_per_level_];
    for (Node node = 0; node < forest.levels[level].size; ++node) {
      const Node leaf = first_leaves.Under(level, node);
      words[leaf / 32].bits |= std::uint32_t{1} << (leaf % 32);
    }
    for (std::size_t i = 1; i < words_per_level_; ++i) {
      words[i].set_before =
          words[i - 1].set_before + CountBits(words[i - 1].bits);
    }
  }
}

CommonAncestorLevels::CommonAncestorLevels(const LeveledForest& forest) {
  // A leaf meets the one before it just above the highest node that it is the
  // first leaf of.
  const FirstLeaves first_leaves(forest);
  std::vector<std::uint8_t> levels(forest.num_leaves());
  for (std::size_t t = 0; t <= forest.height(); ++t) {
    const Node size = forest.levels[t].size;
    const std::size_t first_root = forest.levels[t].parents.size();
    for (Node node = 0; node < size; ++node) {
      levels[first_leaves.Under(t, node)] =
          node < first_root ? static_cast<std::uint8_t>(t + 1) : kNone;
    }
  }
  with_previous_ = RangeMaximum<std::uint8_t>(std::move(levels));
}

}  // namespace mst::internal
