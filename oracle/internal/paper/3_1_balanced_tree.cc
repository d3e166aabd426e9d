#include "mst/oracle/internal/paper/3_1_balanced_tree.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "absl/types/span.h"
#include "mst/base/bit_set.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"
#include "mst/graph/internal/forest_checks.h"

namespace mst::internal {
namespace {

constexpr Node kNoNode = BoruvkaTree::kNoNode;
constexpr PathEdge kNoPick = Hinted(~std::uint32_t{0}, kNoEdge);

struct Link {
  Node u;
  Node v;
  PathEdge edge;
};

// Calls visit(link) for each link, with its two ends in the cache.
template <typename Visit>
[[gnu::always_inline]] inline void ForEachLink(absl::Span<Link> links,
                                               const TreeNode* nodes,
                                               Visit visit) {
  ForEachFetchingAhead(
      0, links.size(),
      [=](std::size_t i) {
        Prefetch(&nodes[links[i].u]);
        Prefetch(&nodes[links[i].v]);
      },
      [=](std::size_t i) { visit(links[i]); });
}

// The forest on the nodes of one level. A step is PickBestLinks,
// SplitCrowdedNodes and ContractStars. Meanwhile a node's `count` is its
// degree, and then the number of its marked links.
class Contraction {
 public:
  Contraction(const OrderedGraph& forest, PathOrder order,
              std::uint32_t max_degree)
      : order_(order),
        max_degree_(max_degree),
        num_nodes_(forest.num_vertices()),
        links_(RoomFor(forest.num_edges())),
        num_links_(forest.num_edges()) {
    VisitEdges(forest, [this](auto edges) {
      for (EdgeId id = 0; id < edges.size(); ++id) {
        const auto edge = edges[AsPosition(id)];
        links_[id] = {edge.u, edge.v, order_.WithHint(id)};
        has_loop_ |= edge.u == edge.v;
      }
    });
  }

  Node num_nodes() const { return num_nodes_; }

  // A cycle shows as a loop sooner or later, and no step may be taken then.
  bool has_loop() const { return has_loop_; }

  // Returns how many nodes the level will have with its copies.
  std::size_t PickBestLinks() {
    level_ = {num_nodes_, num_nodes_,
              Buffer<TreeNode>(num_nodes_ + num_links_)};
    TreeNode* const nodes = level_.nodes.data();
    std::fill_n(nodes, num_nodes_, TreeNode{kNoPick, kNoNode, 0});
    const auto offer = [order = order_, most = max_degree_](PathEdge edge,
                                                            TreeNode& node) {
      ++node.count;
      if (!order.NeedsWeights(edge, node.pick) || node.pick == kNoPick) {
        node.pick = Min(edge, node.pick);
      } else if (node.count <= most && order.Precedes(edge, node.pick)) {
        node.pick = edge;
      }
    };
    ForEachLink(links(), nodes, [=](const Link& link) {
      offer(link.edge, nodes[link.u]);
      offer(link.edge, nodes[link.v]);
    });
    crowded_ =
        BitSet(num_nodes_, {}, [nodes, most = max_degree_](std::size_t node) {
          return nodes[node].count > most;
        });
    std::size_t size = num_nodes_;
    crowded_.ForEach(
        [&](std::size_t node) { size += CopiesFor(nodes[node].count); });
    return size;
  }

  // Turns each node with too many links into a chain of copies. The artificial
  // link to a copy has the copy's number for its id, plus `first_id`.
  void SplitCrowdedNodes(EdgeId first_id) {
    const absl::Span<Link> old_links = links();
    crowded_.ForEach(
        [&](std::size_t head) { AddChain(static_cast<Node>(head), first_id); });
    if (level_.size == level_.num_originals) return;
    SpreadOverChains(old_links, first_id);
    crowded_.ForEach([&](std::size_t head) {
      level_.nodes[head].parent = kNoNode;
      level_.nodes[head].count = max_degree_;
    });
  }

  // Makes the stars of picks the nodes of the next level. Returns this one.
  TreeLevel ContractStars() {
    Buffer<Link> rest(RoomFor(num_links_));
    Link* end = rest.data();
    const absl::Span<Link> marked = KeepPicks(end);
    num_nodes_ = BreakIntoStars(marked, end);
    num_links_ = static_cast<std::size_t>(end - rest.data());
    links_ = std::move(rest);
    bool has_loop = false;
    ForEachLink(
        links(), level_.nodes.data(),
        [&has_loop, nodes = level_.nodes.data()](Link& link) {
          link = {nodes[link.u].parent, nodes[link.v].parent, link.edge};
          has_loop |= link.u == link.v;
        });
    has_loop_ = has_loop;
    return std::move(level_);
  }

 private:
  // Splitting adds fewer links than there are. Unused room costs no memory.
  static std::size_t RoomFor(std::size_t num_links) {
    return 2 * num_links + 1;
  }

  absl::Span<Link> links() { return links_.span().first(num_links_); }

  // The two ends of a chain take max_degree - 1 of the node's links at most,
  // and the copies between them take max_degree - 2.
  Node CopiesFor(std::uint32_t degree) const {
    return (degree - 3) / (max_degree_ - 2);
  }

  // Each node of a chain picks an artificial link. For SpreadOverChains, the
  // head's pick leads to the first copy, and its `parent` is the last.
  void AddChain(Node head, EdgeId first_id) {
    TreeNode* const nodes = level_.nodes.data();
    const std::uint32_t degree = nodes[head].count;
    const Node copies = CopiesFor(degree);
    const Node first = level_.size;
    const Node last = first + copies - 1;
    for (Node previous = head, copy = first; copy <= last; previous = copy++) {
      const PathEdge edge = Hinted(0, first_id + copy);
      links_[num_links_++] = {previous, copy, edge};
      nodes[copy] = {edge, kNoNode, max_degree_};
    }
    nodes[last].count = degree - copies * (max_degree_ - 2);
    nodes[head] = {nodes[first].pick, last, 0};
    level_.size += copies;
  }

  // Moves the ends that lie at the head of a chain along that chain, in order.
  void SpreadOverChains(absl::Span<Link> links, EdgeId first_id) {
    constexpr std::size_t kBlock = 512;
    TreeNode* const nodes = level_.nodes.data();
    Node* ends[2 * kBlock];
    for (; !links.empty();
         links = links.subspan(std::min(kBlock, links.size()))) {
      std::size_t count = 0;
      for (Link& link : links.subspan(0, kBlock)) {
        for (Node* const end : {&link.u, &link.v}) {
          ends[count] = end;
          count += crowded_[*end];
        }
      }
      ForEachFetchingAhead(
          0, count, [&](std::size_t i) { Prefetch(&nodes[*ends[i]]); },
          [&, each = max_degree_ - 2](std::size_t i) {
            TreeNode& head = nodes[*ends[i]];
            const Node place = (Max(head.count++, 1U) - 1) / each;
            const Node copy =
                Min(IdOf(head.pick) - first_id + place - 1, head.parent);
            *ends[i] = Select(place > 0, copy, *ends[i]);
          });
    }
  }

  // Returns the links that a node picked, which are the marked ones, and
  // appends the others to `rest`.
  absl::Span<Link> KeepPicks(Link*& rest) {
    Link* marked = links_.data();
    ForEachLink(links(), level_.nodes.data(),
                [&marked, &rest, nodes = level_.nodes.data()](const Link link) {
                  TreeNode& a = nodes[link.u];
                  TreeNode& b = nodes[link.v];
                  const std::uint32_t unmarked =
                      std::uint32_t{a.pick != link.edge} &
                      std::uint32_t{b.pick != link.edge};
                  a.count -= unmarked;
                  b.count -= unmarked;
                  *marked = *rest = link;
                  marked += 1 - unmarked;
                  rest += unmarked;
                });
    return absl::MakeSpan(links_.data(), marked);
  }

  // Unmarks each link whose ends both have another marked link, and appends it
  // to `rest`. No path of three marked links is left, so the marked links form
  // stars. Makes those the parents, and returns their number.
  Node BreakIntoStars(absl::Span<Link> marked, Link*& rest) {
    Node num_stars = 0;
    ForEachLink(
        marked, level_.nodes.data(),
        [&num_stars, &rest, nodes = level_.nodes.data()](const Link link) {
          TreeNode& a = nodes[link.u];
          TreeNode& b = nodes[link.v];
          const std::uint32_t breaks = Min(a.count, b.count) > 1;
          // Only the centre can have a star already. A broken link offers
          // kNoNode.
          const Node star =
              Min(Min(a.parent, b.parent), num_stars) | (0 - breaks);
          num_stars += star == num_stars;
          a.parent = Min(a.parent, star);
          b.parent = Min(b.parent, star);
          a.count -= breaks;
          b.count -= breaks;
          *rest = link;
          rest += breaks;
        });
    return num_stars;
  }

  PathOrder order_;
  std::uint32_t max_degree_;
  Node num_nodes_;
  Buffer<Link> links_;
  std::size_t num_links_;
  bool has_loop_ = false;

  // Within a step.
  TreeLevel level_;
  BitSet crowded_;
};

}  // namespace

absl::StatusOr<std::vector<TreeLevel>> BuildTreeLevels(
    const OrderedGraph& forest, PathOrder order, int max_degree) {
  Contraction current(forest, order, static_cast<std::uint32_t>(max_degree));
  std::vector<TreeLevel> levels;
  std::size_t nodes_below = 0;
  // Only the levels of a graph with a cycle can fail to shrink by a quarter.
  for (std::size_t most = ~std::size_t{0}; current.num_nodes() > 0;) {
    if (current.has_loop()) return CheckIsForest(forest);
    const std::size_t size = current.PickBestLinks();
    if (size > most) return CheckIsForest(forest);
    if (nodes_below + size >= kNoNode) {
      return absl::OutOfRangeError(
          "the Borůvka tree has more nodes than 32 bits can address");
    }
    current.SplitCrowdedNodes(static_cast<EdgeId>(nodes_below));
    levels.push_back(current.ContractStars());
    nodes_below += size;
    most = size * 3 / 4;
  }
  return levels;
}

}  // namespace mst::internal
