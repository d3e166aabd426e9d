#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

#include "benchmarks/baselines/baseline.h"
#include "benchmarks/baselines/baselines.h"
#include "benchmarks/baselines/unions.h"

namespace mst::baselines {
namespace {

class UnionWalkOracle final : public Baseline<UnionWalkOracle> {
 public:
  explicit UnionWalkOracle(const OrderedGraph& tree)
      : Baseline(tree.num_vertices()), links_(size()) {
    const Buffer<Union> unions = UnionsBySize(tree);
    std::fill_n(links_.data(), size(), Link{kNoVertex, kNoEdge, kNoEdge});
    for (std::uint32_t time = 0; time < unions.size(); ++time) {
      links_[unions[time].small] = {unions[time].large, time,
                                    unions[time].edge};
    }
  }

  EdgeId Worst(VertexId u, VertexId v) const {
    EdgeId worst = kNoEdge;
    while (u != v) {
      if (links_[u].time > links_[v].time) std::swap(u, v);
      worst = links_[u].edge;
      u = links_[u].parent;
    }
    return worst;
  }

  std::size_t MemoryBytes() const override { return links_.bytes(); }

 private:
  struct Link {
    VertexId parent;
    std::uint32_t time;
    EdgeId edge;
  };

  Buffer<Link> links_;
};

}  // namespace

std::unique_ptr<PathOracle> UnionWalk(const GraphView<float>& tree) {
  return Build<UnionWalkOracle>(tree);
}

}  // namespace mst::baselines
