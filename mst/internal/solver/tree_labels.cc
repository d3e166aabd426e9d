#include "mst/internal/solver/tree_labels.h"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"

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
  if (giant != kNoVertex) in_giant_.Reset((labels_.size() + 63) / 64);
  ParallelFor(labels_.size(), parallelism, [&](Range vertices) {
    for (std::size_t begin = vertices.begin; begin < vertices.end;
         begin += 64) {
      const std::size_t end = std::min(begin + 64, vertices.end);
      std::uint64_t word = 0;
      for (auto v = static_cast<VertexId>(begin); v < end; ++v) {
        trees.PrefetchParent(std::min(v + kLead, trees.size() - 1));
        const VertexId root = trees.Root(v);
        labels_[v] = root;
        word |= std::uint64_t{root == giant} << (v % 64);
      }
      if (giant != kNoVertex) in_giant_[begin / 64] = word;
    }
  });
}

}  // namespace mst::internal
