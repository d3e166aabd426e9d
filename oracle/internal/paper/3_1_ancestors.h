// Section 3.1, with what the paper takes for granted: ancestors and lowest
// common ancestors in the tree, in constant time.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_1_ANCESTORS_H_
#define MST_ORACLE_INTERNAL_PAPER_3_1_ANCESTORS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "mst/base/count_bits.h"
#include "mst/base/range_maximum.h"
#include "mst/base/select.h"
#include "mst/oracle/internal/paper/3_1_leveled_forest.h"

namespace mst::internal {

// For each level, a bit for each leaf that is the first under its ancestor
// there. A leaf's ancestor is then the count of set bits up to it. That is
// n h bits, or O(n) words for a height of O(log n).
class LevelAncestors {
 public:
  explicit LevelAncestors(const LeveledForest& forest);

  bool HasAncestor(Node leaf, std::size_t level) const {
    return level < leaves_under_.size() && leaf < leaves_under_[level];
  }

  // Requires HasAncestor(leaf, level), and a level above 0.
  Node Ancestor(Node leaf, std::size_t level) const {
    const Word& word = words_[(level - 1) * words_per_level_ + leaf / 32];
    const std::uint32_t up_to_leaf = word.bits << (31 - leaf % 32);
    return word.set_before + CountBits(up_to_leaf) - 1;
  }

  std::size_t bytes() const { return BytesOf(words_); }

 private:
  struct Word {
    std::uint32_t bits = 0;
    Node set_before = 0;
  };

  std::size_t words_per_level_;
  HugeVector<Word> words_;
  HugeVector<Node> leaves_under_;  // The first so many reach each level.
};

// The level of the lowest common ancestor of two leaves is the highest of those
// of the neighbouring leaves between them.
class CommonAncestorLevels {
 public:
  using Mark = RangeMaximum<std::uint8_t>::Mark;  // Its position is the leaf.

  static constexpr std::uint8_t kNone = 0xFF;

  explicit CommonAncestorLevels(const LeveledForest& forest);

  Mark MarkOf(Node leaf) const { return with_previous_.MarkAt(leaf); }

  // For two different leaves; kNone if they are in different trees.
  std::uint8_t Level(const Mark& a, const Mark& b) const {
    const Mark* const both[] = {&a, &b};  // A branch could not be predicted.
    const std::size_t first = b.position < a.position;
    return with_previous_.Maximum(*both[first], *both[1 - first]);
  }

  std::uint8_t Level(Node a, Node b) const {
    return with_previous_.Maximum(Min(a, b) + std::size_t{1},
                                  Max(a, b) + std::size_t{1});
  }

  std::size_t bytes() const { return with_previous_.bytes(); }

 private:
  RangeMaximum<std::uint8_t> with_previous_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_1_ANCESTORS_H_
