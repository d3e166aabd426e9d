// The Borůvka tree of the default oracle: a plain one, without the paper's
// splitting and unmarking.
//
// The nodes of level 0 are the vertices, and those of the next level are the
// clusters that their picks form. A node's *way* leads up from parent to
// parent, over the edges that those picked. The worst edge between two vertices
// is the worst on their two ways up to where they meet (King's lemma).

#ifndef MST_ORACLE_INTERNAL_TUNED_LEVELS_H_
#define MST_ORACLE_INTERNAL_TUNED_LEVELS_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/oracle/internal/tuned/level.h"
#include "mst/oracle/internal/tuned/shrinking_forest.h"

namespace mst::internal {

// `Order` names the edges by their ids.
template <typename Order>
struct Levels {
  using Rank = typename Order::Rank;

  VertexId num_vertices() const { return static_cast<VertexId>(all[0].size()); }
  VertexId num_top_nodes() const { return all[top - 1].num_parents; }

  std::size_t bytes() const {
    std::size_t total = top_edges.bytes();
    for (const Level<Rank>& level : all) total += level.nodes.bytes();
    return total;
  }

  // For two different vertices.
  Rank WorstBetween(VertexId u, VertexId v) const {
    Rank worst = all[0].nodes[u].pick;
    for (auto level = all.begin(); u != v; ++level) {
      const LevelNode<Rank> a = level->nodes[u];
      const LevelNode<Rank> b = level->nodes[v];
      worst = order.Worst(worst, order.Worst(a.pick, b.pick));
      u = a.parent;
      v = b.parent;
    }
    return worst;
  }

  // Calls edge i names[i] from now on. The names ascend.
  void Rename(absl::Span<const EdgeId> names, const Parallelism& parallelism) {
    const auto renamed = [names](Rank rank) {
      return Order::IsNone(rank) ? rank
                                 : Order::MakeRank(Order::KeyOf(rank),
                                                   names[Order::EdgeOf(rank)]);
    };
    for (Level<Rank>& level : all) {
      ParallelFor(level.size(), parallelism, [&](Range range) {
        for (auto& node :
             level.nodes.span().subspan(range.begin, range.size())) {
          node.pick = renamed(node.pick);
        }
      });
    }
    for (RankedEdge<Order>& edge : top_edges.span()) {
      edge.rank = renamed(edge.rank);
    }
  }

  Order order;
  std::vector<Level<Rank>> all;  // The last has only roots.
  // The lowest level above 0 with so few nodes that a byte can number them, and
  // that a table of all their pairs is small beside the vertices.
  std::size_t top = 0;
  Buffer<RankedEdge<Order>> top_edges;  // Between its nodes, by ascending id.
};

// Returns nothing if the edges have a cycle. O(n) time and comparisons.
template <typename ArrayOrder>
std::optional<Levels<IdOrderOf<ArrayOrder>>> BuildLevels(
    EdgeArray<ArrayOrder> edges, const Parallelism& parallelism) {
  const auto max_top_nodes = static_cast<VertexId>(
      std::min(std::sqrt(edges.num_vertices() / 8.0), 255.0));
  Levels<IdOrderOf<ArrayOrder>> levels = {edges.order().ById(), {}, 0, {}};
  ShrinkingForest forest(edges, parallelism);
  do {
    auto level = forest.Step();
    if (!level) return std::nullopt;
    levels.all.push_back(*std::move(level));
    if (levels.top == 0 && forest.num_nodes() <= max_top_nodes) {
      levels.top = levels.all.size();
      levels.top_edges = forest.CopyEdges();
    }
  } while (forest.num_nodes() > 0);
  return levels;
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_LEVELS_H_
