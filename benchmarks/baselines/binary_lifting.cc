#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "benchmarks/baselines/baseline.h"
#include "benchmarks/baselines/baselines.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::baselines {
namespace {

using internal::RootedForest;

class BinaryLiftingOracle final : public Baseline<BinaryLiftingOracle> {
 public:
  explicit BinaryLiftingOracle(const OrderedGraph& tree)
      : Baseline(tree.num_vertices()), depths_(size()) {
    const RootedForest rooted = RootedForest::Create(tree).value();
    const Edges edges = EdgesOf(tree);
    Buffer<Jump> first(size());
    VertexId deepest = 0;
    for (VertexId turn = size(); turn-- > 0;) {
      const VertexId v = rooted.bottom_up()[turn];
      const VertexId parent = rooted.parent(v);
      const bool is_root = parent == kNoVertex;
      first[v] = is_root ? Jump{0, v}
                         : Jump{RankOf(edges, rooted.parent_edge(v)), parent};
      depths_[v] = is_root ? 0 : depths_[parent] + 1;
      deepest = std::max(deepest, depths_[v]);
    }
    jumps_.push_back(std::move(first));
    for (; deepest > 1; deepest /= 2) {
      const Buffer<Jump>& half = jumps_.back();
      Buffer<Jump> whole(size());
      for (VertexId v = 0; v < size(); ++v) {
        const Jump next = half[half[v].to];
        whole[v] = {std::max<Rank>(+half[v].worst, +next.worst), next.to};
      }
      jumps_.push_back(std::move(whole));
    }
  }

  EdgeId Worst(VertexId u, VertexId v) const {
    Rank worst = 0;
    const auto jump = [&](unsigned j, VertexId& from) {
      worst = std::max<Rank>(worst, +jumps_[j][from].worst);
      from = jumps_[j][from].to;
    };
    if (depths_[u] < depths_[v]) std::swap(u, v);
    for (VertexId gap = depths_[u] - depths_[v]; gap != 0; gap &= gap - 1) {
      jump(static_cast<unsigned>(absl::countr_zero(gap)), u);
    }
    if (u == v) return static_cast<EdgeId>(worst);
    // Galloping first, so that near pairs do not pay for the tree's depth.
    unsigned j = 0;
    while (j < jumps_.size() && jumps_[j][u].to != jumps_[j][v].to) ++j;
    while (j-- > 0) {
      if (jumps_[j][u].to == jumps_[j][v].to) continue;
      jump(j, u);
      jump(j, v);
    }
    jump(0, u);
    jump(0, v);
    return static_cast<EdgeId>(worst);
  }

  std::size_t MemoryBytes() const override {
    return depths_.bytes() + jumps_.size() * jumps_[0].bytes();
  }

 private:
  struct [[gnu::packed]] Jump {
    Rank worst;
    VertexId to;
  };

  Buffer<VertexId> depths_;
  std::vector<Buffer<Jump>> jumps_;
};

}  // namespace

std::unique_ptr<PathOracle> BinaryLifting(const GraphView<float>& tree) {
  return Build<BinaryLiftingOracle>(tree);
}

}  // namespace mst::baselines
