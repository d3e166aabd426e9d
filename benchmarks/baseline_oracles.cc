#include "benchmarks/baseline_oracles.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/rooted_forest.h"
#include "mst/graph/internal/sorted_edges.h"

namespace mst::baselines {
namespace {

using internal::Buffer;

using internal::Prefetch;
using internal::RootedForest;
using Edges = internal::EdgeArray<internal::NarrowOrder>;
using Rank = internal::NarrowOrder::Rank;

Edges EdgesOf(const OrderedGraph& tree) {
  return std::get<Edges>(internal::OrderedGraphAccess::Edges(tree));
}

// The checks that every oracle owes; Derived::Worst gets two different
// vertices.
template <typename Derived>
class Baseline : public PathOracle {
 public:
  explicit Baseline(VertexId size) : size_(size) {}

  PathAnswer Query(VertexId u, VertexId v) const final {
    if (std::max(u, v) >= size_) return PathAnswer::NoSuchVertex();
    if (u == v) return PathAnswer::SameVertex();
    return PathAnswer::OfEdge(static_cast<const Derived*>(this)->Worst(u, v));
  }

  VertexId size() const { return size_; }

 private:
  VertexId size_;
};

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
                         : Jump{edges.rank(rooted.parent_edge(v)), parent};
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
          parent == kNoVertex ? 0 : edges.rank(rooted.parent_edge(v));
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

// One step of Kruskal's algorithm: the set with the root `small` went behind
// the `offset` vertices of the one with the root `large`.
struct Union {
  VertexId large;
  VertexId small;
  VertexId offset;
  EdgeId edge;
};

Buffer<Union> UnionsBySize(const OrderedGraph& tree) {
  struct Set {
    VertexId parent;
    VertexId size;
  };
  Buffer<Set> sets(tree.num_vertices());
  for (VertexId v = 0; v < tree.num_vertices(); ++v) sets[v] = {v, 1};
  const auto find = [&sets](VertexId v) {
    v = sets[v].parent = sets[sets[v].parent].parent;
    while (sets[v].parent != v) {
      v = sets[v].parent = sets[sets[v].parent].parent;
    }
    return v;
  };
  const Edges edges = EdgesOf(tree);
  using Record = internal::RankedEdge<internal::NarrowOrder>;
  Buffer<Record> ranked(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    ranked[i] = {edges.rank(i), edges[i].u, edges[i].v};
  }
  Buffer<Union> unions(edges.size());
  Union* out = unions.data();
  const auto join = [&](absl::Span<const Record> piece) {
    for (std::size_t i = 0; i < piece.size(); ++i) {
      if (i + 32 < piece.size()) {
        Prefetch(&sets[piece[i + 32].u]);
        Prefetch(&sets[piece[i + 32].v]);
        Prefetch(&sets[sets[piece[i + 16].u].parent]);
        Prefetch(&sets[sets[piece[i + 16].v].parent]);
      }
      const VertexId a = find(piece[i].u);
      const VertexId b = find(piece[i].v);
      const VertexId large =
          internal::Select(sets[a].size < sets[b].size, b, a);
      const VertexId small = a ^ b ^ large;
      *out++ = {large, small, sets[large].size, piece[i].id()};
      sets[large].size += sets[small].size;
      sets[small].parent = large;
    }
  };
  internal::ConsumeBestFirst(std::move(ranked), {{0, edges.size()}},
                             edges.order(), {}, join);
  return unions;
}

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

class LineTableOracle final : public Baseline<LineTableOracle> {
 public:
  explicit LineTableOracle(const OrderedGraph& tree)
      : Baseline(tree.num_vertices()),
        positions_(size()),
        edges_(size() - 1),
        table_(std::size_t{size()} * absl::bit_width(size() - 1)) {
    // A root comes first in its set, so undoing the unions places them all.
    const Buffer<Union> unions = UnionsBySize(tree);
    positions_[unions[size() - 2].large] = 0;
    for (std::uint32_t time = size() - 1; time-- > 0;) {
      const Union& step = unions[time];
      positions_[step.small] = positions_[step.large] + step.offset;
      table_[positions_[step.small] - 1] = time;
      edges_[time] = step.edge;
    }
    std::uint32_t* row = table_.data();
    for (std::size_t half = 1; 2 * half < size(); half *= 2, row += size()) {
      FillRow(row, half, size() - 2 * half, row + size());
    }
  }

  EdgeId Worst(VertexId u, VertexId v) const {
    const auto [left, right] = Cells(u, v);
    return edges_[std::max(*left, *right)];
  }

  std::size_t MemoryBytes() const override {
    return positions_.bytes() + edges_.bytes() + table_.bytes();
  }

 private:
  // In blocks of a fixed size, which compilers vectorize at -O2.
  static void FillRow(const std::uint32_t* __restrict row, std::size_t half,
                      std::size_t count, std::uint32_t* __restrict next) {
    constexpr std::size_t kBlock = 16;
    std::size_t i = 0;
    for (; i + kBlock <= count; i += kBlock) {
      for (std::size_t j = 0; j < kBlock; ++j) {
        next[i + j] = std::max(+row[i + j], +row[i + j + half]);
      }
    }
    for (; i < count; ++i) next[i] = std::max(row[i], row[i + half]);
  }

  std::pair<const std::uint32_t*, const std::uint32_t*> Cells(
      VertexId u, VertexId v) const {
    const VertexId a = positions_[u];
    const VertexId b = positions_[v];
    const VertexId begin = a < b ? a : b;
    const VertexId end = a ^ b ^ begin;
    const unsigned log =
        63U ^ static_cast<unsigned>(__builtin_clzll(end - begin));
    const std::uint32_t* const row = &table_[std::size_t{log} * size()];
    return {row + begin, row + end - (1U << log)};
  }

  // Three rounds of misses for each block, each round all at once.
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    constexpr std::size_t kBlock = 128;
    std::pair<const std::uint32_t*, const std::uint32_t*> cells[kBlock];
    const auto ordinary = [this](VertexPair pair) {
      return pair.u != pair.v && std::max(pair.u, pair.v) < size();
    };
    for (std::size_t first = 0; first < pairs.size(); first += kBlock) {
      const absl::Span<const VertexPair> block = pairs.subspan(first, kBlock);
      for (const VertexPair pair : block) {
        Prefetch(&positions_[std::min(pair.u, size() - 1)]);
        Prefetch(&positions_[std::min(pair.v, size() - 1)]);
      }
      for (std::size_t i = 0; i < block.size(); ++i) {
        if (!ordinary(block[i])) continue;
        cells[i] = Cells(block[i].u, block[i].v);
        Prefetch(cells[i].first);
        Prefetch(cells[i].second);
      }
      for (std::size_t i = 0; i < block.size(); ++i) {
        answers[first + i] =
            ordinary(block[i])
                ? PathAnswer::OfEdge(
                      edges_[std::max(*cells[i].first, *cells[i].second)])
                : Query(block[i].u, block[i].v);
      }
    }
  }

  Buffer<VertexId> positions_;
  Buffer<EdgeId> edges_;  // By the time of their union.
  Buffer<std::uint32_t> table_;
};

template <typename Oracle>
std::unique_ptr<PathOracle> Build(const GraphView<float>& tree) {
  return std::make_unique<Oracle>(OrderedGraph(tree, Objective::kMinimum));
}

}  // namespace

std::unique_ptr<PathOracle> BinaryLifting(const GraphView<float>& tree) {
  return Build<BinaryLiftingOracle>(tree);
}

std::unique_ptr<PathOracle> HeavyLight(const GraphView<float>& tree) {
  return Build<HeavyLightOracle>(tree);
}

std::unique_ptr<PathOracle> UnionWalk(const GraphView<float>& tree) {
  return Build<UnionWalkOracle>(tree);
}

std::unique_ptr<PathOracle> LineTable(const GraphView<float>& tree) {
  return Build<LineTableOracle>(tree);
}

}  // namespace mst::baselines
