// Section 3.3: the worst edge from each leaf up to each border, all computed in
// advance.

#include <vector>

#include "mst/oracle/internal/paper/3_5_leaf_to_ancestor.h"

namespace mst::internal {
namespace {

class AnswerTable final : public LeafToAncestor {
 public:
  explicit AnswerTable(const LeafToAncestorInput& input)
      : height_(input.forest.height()),
        answers_(input.forest.num_leaves() * height_) {
    for (Node leaf = 0; leaf < input.forest.num_leaves(); ++leaf) {
      EdgeId worst = PathOrder::kBest;
      Node node = leaf;
      for (std::size_t t = 0; node < input.forest.levels[t].parents.size();
           ++t) {
        worst = input.order.Worst(worst, input.forest.levels[t].edges[node]);
        answers_[leaf * height_ + t] = worst;
        node = input.forest.levels[t].parents[node];
      }
    }
  }

  EdgeId WorstEdge(Node leaf, std::size_t level) const override {
    return answers_[leaf * height_ + level - 1];
  }

  std::size_t bytes() const override { return BytesOf(answers_); }

 private:
  std::size_t height_;
  std::vector<EdgeId> answers_;
};

}  // namespace

LeafToAncestorOrError BuildAnswerTable(const LeafToAncestorInput& input) {
  const absl::Status status = input.limit.Check<EdgeId>(
      "answers up to the layer borders",
      std::uint64_t{input.forest.num_leaves()} * input.forest.height());
  if (!status.ok()) return status;
  return std::make_unique<AnswerTable>(input);
}

}  // namespace mst::internal
