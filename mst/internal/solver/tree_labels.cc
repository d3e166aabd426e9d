#include "mst/internal/solver/tree_labels.h"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace mst::internal {
namespace {

// The root of the tree that has two thirds of `ends`, or kNoVertex.
VertexId FindGiant(const DisjointSets& trees, absl::Span<const VertexId> ends) {
  std::vector<VertexId> roots;
  for (const VertexId end : ends) roots.push_back(trees.Root(end));
  std::sort(roots.begin(), roots.end());
  const VertexId median = roots[roots.size() / 2];
  const auto count = std::count(roots.begin(), roots.end(), median);
  return 3 * static_cast<std::size_t>(count) >= 2 * roots.size() ? median
                                                                 : kNoVertex;
}

}  // namespace

TreeLabels::TreeLabels(const DisjointSets& trees,
                       absl::Span<const VertexId> ends,
                       const Parallelism& parallelism)
    : labels_(trees.size()) {
  constexpr VertexId kLead = 32;
  const VertexId giant = FindGiant(trees, ends);
  const auto label = [&trees, giant, labels = labels_.data()](std::size_t i) {
    const auto v = static_cast<VertexId>(i);
    trees.PrefetchParent(std::min(v + kLead, trees.size() - 1));
    labels[v] = trees.Root(v);
    return labels[v] == giant;
  };
  BitSet in_giant(trees.size(), parallelism, label);
  if (giant != kNoVertex) in_giant_ = std::move(in_giant);
}

}  // namespace mst::internal
