#include "mst/oracle/internal/paper/3_1_balanced_step.h"

#include <algorithm>
#include <utility>

#include "mst/base/prefetch.h"
#include "mst/base/select.h"

namespace mst::internal {
namespace {

constexpr PathEdge kNoPick = Hinted(~std::uint32_t{0}, kNoEdge);

}  // namespace

Contraction::Contraction(const OrderedGraph& forest, PathOrder order)
    : order_(order), num_nodes_(forest.num_vertices()) {
  // Room for the artificial links too; what stays unused costs no memory.
  links_.reserve(2 * std::size_t{forest.num_edges()});
  VisitEdges(forest, [this](auto edges) {
    for (EdgeId id = 0; id < edges.size(); ++id) {
      const auto edge = edges[AsPosition(id)];
      links_.push_back({edge.u, edge.v, order_.WithHint(id)});
      has_loop_ |= edge.u == edge.v;
    }
  });
}

// Calls visit(link, its index), with the entries of its ends in the cache.
template <typename T, typename Visit>
void Contraction::ForEachLink(const T* by_node, Visit visit) {
  Link* const links = links_.data();
  ForEachFetchingAhead(
      0, links_.size(),
      [=](std::size_t i) {
        Prefetch(&by_node[links[i].u]);
        Prefetch(&by_node[links[i].v]);
      },
      [=](std::size_t i) { visit(links[i], static_cast<std::uint32_t>(i)); });
}

// A chain grows one link at a time: when its tail has room for just one more
// link and more are to come, that room goes to a new copy, which takes the
// rest.
void Contraction::SplitHighDegreeNodes(std::uint32_t max_degree) {
  HugeVector<std::uint32_t> degrees(num_nodes_);
  ForEachLink(degrees.data(),
              [counts = degrees.data()](const Link& link, std::uint32_t) {
                ++counts[link.u];
                ++counts[link.v];
              });
  struct Chain {
    NodeId tail;
    std::uint32_t tail_degree;
    std::uint32_t to_come;
  };
  // From here on a degree above the maximum is that plus the number of a chain.
  HugeVector<Chain> chains(1);
  for (NodeId node = 0; node < num_nodes_; ++node) {
    if (degrees[node] <= max_degree) continue;
    chains.push_back({node, 0, degrees[node]});
    degrees[node] = max_degree + static_cast<std::uint32_t>(chains.size()) - 1;
  }
  if (chains.size() == 1) return;

  HugeVector<Link> artificial;
  const auto attach = [&](NodeId& end) {
    Chain& chain = chains[degrees[end] - max_degree];
    if (chain.tail_degree + 1 == max_degree && chain.to_come > 1) {
      const NodeId copy = num_nodes_++;
      artificial.push_back({chain.tail, copy, PathOrder::kBest});
      chain.tail = copy;
      chain.tail_degree = 1;
    }
    ++chain.tail_degree;
    --chain.to_come;
    end = chain.tail;
  };
  ForEachLink(degrees.data(), [&](Link& link, std::uint32_t) {
    if (degrees[link.u] > max_degree) attach(link.u);
    if (degrees[link.v] > max_degree) attach(link.v);
  });
  links_.insert(links_.end(), artificial.begin(), artificial.end());
}

void Contraction::Step(NodeId first_star, std::vector<NodeId>& parents,
                       std::vector<EdgeId>& edges) {
  MarkPicks(PickBestLinks(), edges);
  const NodeId num_stars = BreakIntoStars();
  for (const NodeState& node : nodes_) {
    parents.push_back(
        node.star == BoruvkaTree::kNoNode ? node.star : first_star + node.star);
  }
  ContractStars(num_stars);
}

// Each node's best link, and of artificial ones the first. A pick has the index
// of its link in place of an id, which breaks ties alike.
Buffer<PathEdge> Contraction::PickBestLinks() {
  Buffer<PathEdge> picks(num_nodes_);
  std::fill_n(picks.data(), picks.size(), kNoPick);
  const auto offer = [order = order_, links = links_.data()](PathEdge link,
                                                             PathEdge& pick) {
    if (order.NeedsWeights(link, pick) && pick != kNoPick) {
      if (order.Precedes(links[IdOf(link)].edge, links[IdOf(pick)].edge)) {
        pick = link;
      }
    } else {
      pick = link < pick ? link : pick;
    }
  };
  ForEachLink(picks.data(),
              [offer, best = picks.data()](const Link& link, std::uint32_t i) {
                offer(Hinted(HintOf(link.edge), i), best[link.u]);
                offer(Hinted(HintOf(link.edge), i), best[link.v]);
              });
  return picks;
}

void Contraction::MarkPicks(Buffer<PathEdge> picks,
                            std::vector<EdgeId>& edges) {
  nodes_.assign(num_nodes_, {});
  marked_.assign(links_.size(), 0);
  edges.resize(edges.size() + num_nodes_, kNoEdge);
  if (links_.empty()) return;
  const auto link_of = [best = picks.data(), links = links_.data(),
                        last = links_.size() -
                               1](std::size_t node) -> const Link& {
    return links[std::min<std::size_t>(IdOf(best[node]), last)];
  };
  ForEachFetchingAhead(
      0, num_nodes_, [=](std::size_t node) { Prefetch(&link_of(node)); },
      [=, nodes = nodes_.data()](std::size_t node) {
        Prefetch(&nodes[link_of(node).u]);
        Prefetch(&nodes[link_of(node).v]);
      },
      [link_of, best = picks.data(), nodes = nodes_.data(),
       marked = marked_.data(),
       out = &edges[edges.size() - num_nodes_]](std::size_t node) {
        if (best[node] == kNoPick) return;
        const Link link = link_of(node);
        out[node] = IdOf(link.edge);
        const std::uint32_t is_new =
            1U - std::exchange(marked[IdOf(best[node])], 1);
        nodes[link.u].marked_links += is_new;
        nodes[link.v].marked_links += is_new;
      });
}

// Unmarks each link whose ends both have another marked link. No path of three
// marked links is left, so the marked links form stars. Returns their number.
Contraction::NodeId Contraction::BreakIntoStars() {
  NodeId num_stars = 0;
  ForEachLink(nodes_.data(), [&num_stars, nodes = nodes_.data(),
                              marked = marked_.data()](const Link& link,
                                                       std::uint32_t i) {
    NodeState& a = nodes[link.u];
    NodeState& b = nodes[link.v];
    const bool breaks =
        std::min(a.marked_links, b.marked_links) * marked[i] > 1;
    const bool joins = marked[i] != static_cast<std::uint8_t>(breaks);
    // Only the centre can have a star already.
    const NodeId star = std::min({a.star, b.star, num_stars});
    num_stars += NodeId{joins} & NodeId{star == num_stars};
    a = {a.marked_links - breaks, Select(joins, star, a.star)};
    b = {b.marked_links - breaks, Select(joins, star, b.star)};
    marked[i] = joins;
  });
  return num_stars;
}

void Contraction::ContractStars(NodeId num_stars) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < links_.size(); ++i) {
    links_[count] = links_[i];
    count += 1U - marked_[i];
  }
  links_.resize(count);
  ForEachLink(nodes_.data(), [this](Link& link, std::uint32_t) {
    link = {nodes_[link.u].star, nodes_[link.v].star, link.edge};
    has_loop_ |= link.u == link.v;
  });
  num_nodes_ = num_stars;
}

}  // namespace mst::internal
