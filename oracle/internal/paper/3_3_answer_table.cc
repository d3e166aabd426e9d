// Section 3.3: the worst edge from each leaf up to each border, all computed in
// advance.

#include <type_traits>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/oracle/internal/paper/3_5_leaf_to_ancestor.h"

namespace mst::internal {
namespace {

// An Entry is a PathEdge or, in half the space, an EdgeId.
template <typename Entry>
class AnswerTable final : public LeafToAncestor {
 public:
  explicit AnswerTable(const LeafToAncestorInput& input)
      : order_(input.order),
        height_(input.forest.height()),
        answers_(input.forest.num_leaves() * height_) {
    ForEachFetchingAhead(
        0, input.forest.num_leaves(),
        [&, all = rows()](std::size_t leaf) {
          all.Prefetch(input.RowOf(leaf));
        },
        [&](std::size_t leaf) {
          FillRow(input.forest, leaf,
                  answers_.data() + input.RowOf(leaf) * height_);
        });
  }

  PathEdge WorstEdge(Leaf leaf, std::size_t level) const override {
    const Entry entry = answers_[leaf.row * height_ + level - 1];
    if constexpr (kHasHint) {
      return entry;
    } else {
      return order_.WithHint(entry);
    }
  }

  void FindWorstEdges(absl::Span<Way> ways) const override {
    for (Way& way : ways) way.worst = WorstEdge(way.leaf, way.level);
  }

  Rows rows() const override {
    return {answers_.data(), height_ * sizeof(Entry)};
  }
  std::size_t bytes() const override { return answers_.bytes(); }

 private:
  static constexpr bool kHasHint = std::is_same_v<Entry, PathEdge>;

  void FillRow(const LeveledForest& forest, std::size_t node,
               Entry* row) const {
    PathEdge worst = PathOrder::kBest;
    for (auto level = forest.levels.begin(); node < level->parents.size();
         ++level) {
      worst = order_.Worst(worst, level->edges[node]);
      *row++ = static_cast<Entry>(worst);
      node = level->parents[node];
    }
  }

  PathOrder order_;
  std::size_t height_;
  Buffer<Entry> answers_;
};

}  // namespace

// Hints are kept in the table where there are any, and the limit allows.
LeafToAncestorOrError BuildAnswerTable(const LeafToAncestorInput& input) {
  constexpr const char* kName = "answers up to the layer borders";
  const std::uint64_t entries =
      std::uint64_t{input.forest.num_leaves()} * input.forest.height();
  if (input.order.has_hints() &&
      input.limit.Check<PathEdge>(kName, entries).ok()) {
    return std::make_unique<AnswerTable<PathEdge>>(input);
  }
  const absl::Status status = input.limit.Check<EdgeId>(kName, entries);
  if (!status.ok()) return status;
  return std::make_unique<AnswerTable<EdgeId>>(input);
}

}  // namespace mst::internal
