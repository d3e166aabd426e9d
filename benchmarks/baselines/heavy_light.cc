#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

#include "benchmarks/baselines/baseline.h"
#include "benchmarks/baselines/baselines.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::baselines {
namespace {

using internal::RootedForest;

class HeavyLightOracle final : public Baseline<HeavyLightOracle> {
 public:
  explicit HeavyLightOracle(const OrderedGraph& tree)
      : Baseline(tree.num_vertices()),
        nodes_(size()),
        segments_(2 * std::size_t{size()}) {
    const RootedForest rooted = RootedForest::Create(tree).value();
    const Edges edges = EdgesOf(tree);
    const Buffer<Subtree> subtrees = Measure(rooted);
    VertexId placed = 0;
    for (VertexId turn = size(); turn-- > 0;) {
      const VertexId v = rooted.bottom_up()[turn];
      const VertexId parent = rooted.parent(v);
      const Rank rank =
          parent == kNoVertex ? 0 : RankOf(edges, rooted.parent_edge(v));
      if (parent != kNoVertex && subtrees[parent].heavy == v) {
        nodes_[v] = nodes_[parent];
        nodes_[v].to_exit = std::max(nodes_[v].to_exit, rank);
        ++nodes_[v].position;
      } else {
        nodes_[v] = {rank, placed, placed, parent};
        placed += subtrees[v].path_length;
      }
      segments_[size() + nodes_[v].position] = rank;
    }
    for (std::size_t i = size(); i-- > 1;) {
      segments_[i] = std::max(segments_[2 * i], segments_[2 * i + 1]);
    }
  }

  EdgeId Worst(VertexId u, VertexId v) const {
    Rank worst = 0;
    Node a = nodes_[u];
    Node b = nodes_[v];
    while (a.head != b.head) {
      if (a.head < b.head) std::swap(a, b);
      worst = std::max(worst, a.to_exit);
      a = nodes_[a.exit];
    }
    std::size_t low =
        std::size_t{size()} + std::min(a.position, b.position) + 1;
    std::size_t high =
        std::size_t{size()} + std::max(a.position, b.position) + 1;
    for (; low < high; low = (low + 1) / 2, high /= 2) {
      worst = std::max({worst, segments_[low], segments_[high - 1]});
    }
    return static_cast<EdgeId>(worst);
  }

  std::size_t MemoryBytes() const override {
    return nodes_.bytes() + segments_.bytes();
  }

 private:
  struct Subtree {
    VertexId size;
    VertexId heavy;
    VertexId heavy_size;
    VertexId path_length;
  };

  struct Node {
    Rank to_exit;
    VertexId position;
    VertexId head;  // The position of the top of the heavy path.
    VertexId exit;  // The parent of that top.
  };

  Buffer<Subtree> Measure(const RootedForest& rooted) const {
    Buffer<Subtree> subtrees(size());
    std::fill_n(subtrees.data(), size(), Subtree{1, kNoVertex, 0, 1});
    for (const VertexId v : rooted.bottom_up()) {
      if (rooted.parent(v) == kNoVertex) continue;
      const Subtree own = subtrees[v];
      Subtree& above = subtrees[rooted.parent(v)];
      above.size += own.size;
      if (own.size > above.heavy_size) {
        above = {above.size, v, own.size, own.path_length + 1};
      }
    }
    return subtrees;
  }

  Buffer<Node> nodes_;
  Buffer<Rank> segments_;
};

}  // namespace

std::unique_ptr<PathOracle> HeavyLight(const GraphView<float>& tree) {
  return Build<HeavyLightOracle>(tree);
}

}  // namespace mst::baselines
