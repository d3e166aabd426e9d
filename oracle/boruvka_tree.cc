#include "mst/oracle/boruvka_tree.h"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/internal/paper/3_1_path_order.h"

namespace mst {
namespace {

using NodeId = BoruvkaTree::NodeId;

constexpr int kMinMaxDegree = 4;
constexpr std::uint32_t kNoLink = 0xFFFFFFFF;

struct Link {
  NodeId u;
  NodeId v;
  EdgeId edge;
};

// The forest before one step, on the nodes of one level, counted from 0.
struct Contraction {
  NodeId num_nodes;
  std::vector<Link> links;
};

// Turns each node of too high a degree into a chain, one link at a time: when a
// node has room for just one more link and has more to come, that room goes to
// a new copy, which takes the rest.
void SplitHighDegreeNodes(std::uint32_t max_degree, Contraction& current) {
  struct Chain {
    NodeId tail;
    std::uint32_t tail_degree = 0;
    std::uint32_t to_come = 0;
  };
  std::vector<Chain> chains(current.num_nodes);
  for (NodeId node = 0; node < current.num_nodes; ++node) {
    chains[node].tail = node;
  }
  for (const Link& link : current.links) {
    ++chains[link.u].to_come;
    ++chains[link.v].to_come;
  }
  std::vector<Link> artificial;
  const auto attach = [&](Chain& chain) {
    if (chain.tail_degree + 1 == max_degree && chain.to_come > 1) {
      const NodeId copy = current.num_nodes++;
      artificial.push_back({chain.tail, copy, BoruvkaTree::kArtificialEdge});
      chain.tail = copy;
      chain.tail_degree = 1;
    }
    ++chain.tail_degree;
    --chain.to_come;
    return chain.tail;
  };
  for (Link& link : current.links) {
    link.u = attach(chains[link.u]);
    link.v = attach(chains[link.v]);
  }
  current.links.insert(current.links.end(), artificial.begin(),
                       artificial.end());
}

// Each node's best link; of artificial ones the first.
std::vector<std::uint32_t> PickBestLinks(const Contraction& current,
                                         internal::PathOrder order) {
  std::vector<std::uint32_t> picks(current.num_nodes, kNoLink);
  for (std::uint32_t i = 0; i < current.links.size(); ++i) {
    const Link& link = current.links[i];
    for (const NodeId end : {link.u, link.v}) {
      if (picks[end] == kNoLink ||
          order.Precedes(link.edge, current.links[picks[end]].edge)) {
        picks[end] = i;
      }
    }
  }
  return picks;
}

// Marks the picks, and unmarks each whose ends both have another marked link.
// No path of three marked links is left, so the marked links form stars.
std::vector<bool> BreakIntoStars(const Contraction& current,
                                 const std::vector<std::uint32_t>& picks) {
  std::vector<bool> marked(current.links.size(), false);
  std::vector<std::uint32_t> degrees(current.num_nodes, 0);
  for (const std::uint32_t pick : picks) {
    if (pick == kNoLink || marked[pick]) continue;
    marked[pick] = true;
    ++degrees[current.links[pick].u];
    ++degrees[current.links[pick].v];
  }
  for (std::size_t i = 0; i < current.links.size(); ++i) {
    const Link& link = current.links[i];
    if (marked[i] && degrees[link.u] > 1 && degrees[link.v] > 1) {
      marked[i] = false;
      --degrees[link.u];
      --degrees[link.v];
    }
  }
  return marked;
}

// Takes the step, so that `current` becomes the next contraction, whose nodes
// are the stars. Returns the star of each old node, or kNoNode if it had no
// link.
std::vector<NodeId> ContractStars(const std::vector<bool>& marked,
                                  Contraction& current) {
  std::vector<NodeId> stars(current.num_nodes, BoruvkaTree::kNoNode);
  Contraction next = {0, {}};
  for (std::size_t i = 0; i < current.links.size(); ++i) {
    if (!marked[i]) continue;
    // Only the centre can have a star already.
    NodeId star =
        std::min(stars[current.links[i].u], stars[current.links[i].v]);
    if (star == BoruvkaTree::kNoNode) star = next.num_nodes++;
    stars[current.links[i].u] = stars[current.links[i].v] = star;
  }
  for (std::size_t i = 0; i < current.links.size(); ++i) {
    const Link& link = current.links[i];
    if (!marked[i]) {
      next.links.push_back({stars[link.u], stars[link.v], link.edge});
    }
  }
  current = std::move(next);
  return stars;
}

Contraction Uncontracted(const OrderedGraph& forest) {
  Contraction current = {forest.num_vertices(), {}};
  current.links.reserve(forest.num_edges());
  for (EdgeId id = 0; id < forest.num_edges(); ++id) {
    const VertexPair ends = forest.ends(id);
    current.links.push_back({ends.u, ends.v, id});
  }
  return current;
}

}  // namespace

absl::Status internal::CheckMaxDegree(int max_degree) {
  if (max_degree >= kMinMaxDegree) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat("max_degree is ", max_degree, ", but a Borůvka tree needs ",
                   kMinMaxDegree, " or more for its levels to shrink"));
}

absl::StatusOr<BoruvkaTree> BoruvkaTree::Build(
    const OrderedGraph& forest, const BoruvkaTreeOptions& options) {
  absl::Status status = internal::CheckMaxDegree(options.max_degree);
  if (status.ok()) status = internal::CheckIsForest(forest);
  if (!status.ok()) return status;

  BoruvkaTree tree;
  tree.num_vertices_ = forest.num_vertices();
  for (Contraction current = Uncontracted(forest); current.num_nodes > 0;) {
    SplitHighDegreeNodes(static_cast<std::uint32_t>(options.max_degree),
                         current);
    const std::size_t next_level = tree.parents_.size() + current.num_nodes;
    if (next_level >= kNoNode) {
      return absl::OutOfRangeError(
          "the Borůvka tree has more nodes than 32 bits can address");
    }
    const auto picks = PickBestLinks(current, internal::PathOrder(forest));
    for (const std::uint32_t pick : picks) {
      tree.parent_edges_.push_back(pick == kNoLink ? kNoEdge
                                                   : current.links[pick].edge);
    }
    for (const NodeId star :
         ContractStars(BreakIntoStars(current, picks), current)) {
      tree.parents_.push_back(
          star == kNoNode ? kNoNode : static_cast<NodeId>(next_level + star));
    }
    tree.level_starts_.push_back(static_cast<NodeId>(next_level));
  }
  tree.ListChildren();
  return tree;
}

BoruvkaTree::NodeId BoruvkaTree::level_begin(int level) const {
  return level_starts_[static_cast<std::size_t>(level)];
}

int BoruvkaTree::level(NodeId node) const {
  const auto next =
      std::upper_bound(level_starts_.begin(), level_starts_.end(), node);
  return static_cast<int>(next - level_starts_.begin()) - 1;
}

void BoruvkaTree::ListChildren() {
  child_starts_.assign(parents_.size() + 1, 0);
  for (const NodeId parent : parents_) {
    if (parent != kNoNode) ++child_starts_[parent];
  }
  std::partial_sum(child_starts_.begin(), child_starts_.end(),
                   child_starts_.begin());
  children_.resize(child_starts_.back());
  for (NodeId node = num_nodes(); node-- > 0;) {
    if (parent(node) != kNoNode) {
      children_[--child_starts_[parent(node)]] = node;
    }
  }
}

}  // namespace mst
