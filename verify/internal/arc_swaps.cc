#include "mst/verify/internal/arc_swaps.h"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "mst/internal/directed/costs.h"

namespace mst::internal {

namespace {

// The arc into `vertex` changes. Either arc may be kNoEdge.
struct ArcSwap {
  VertexId vertex;
  EdgeId from;
  EdgeId to;
};

ArborescenceViolation AsViolation(const DirectedProblem& problem,
                                  absl::Span<const ArcSwap> swaps) {
  ArborescenceViolation violation = {ArborescenceViolation::Kind::kBetterArcs};
  for (const ArcSwap& swap : swaps) {
    if (swap.from != kNoEdge) violation.listed.push_back(swap.from);
    if (swap.to != kNoEdge) violation.unlisted.push_back(swap.to);
  }
  if (problem.wants_fewest_roots() &&
      violation.unlisted.size() > violation.listed.size()) {
    violation.kind = ArborescenceViolation::Kind::kTooManyRoots;
  }
  return violation;
}

// Labels the strong components of the graph in which each vertex points to its
// parents in both trees. This is the path-based method, without recursion.
std::vector<VertexId> LabelStrongComponents(const ArcTree& a,
                                            const ArcTree& b) {
  struct Call {
    VertexId vertex;
    int parents_seen;
  };
  std::vector<VertexId> labels(a.size(), kNoVertex);
  std::vector<VertexId> places(a.size(), kNoVertex);  // In `open`.
  std::vector<VertexId> open;    // Visited, but without a label.
  std::vector<VertexId> bounds;  // Where in `open` a component may start.
  std::vector<Call> calls;
  const auto visit = [&](VertexId v) {
    if (v == kNoVertex || labels[v] != kNoVertex) return;
    if (places[v] == kNoVertex) {
      bounds.push_back(places[v] = static_cast<VertexId>(open.size()));
      open.push_back(v);
      calls.push_back({v, 0});
    }
    while (bounds.back() > places[v]) bounds.pop_back();
  };
  for (VertexId start = 0; start < a.size(); ++start) {
    for (visit(start); !calls.empty();) {
      const VertexId v = calls.back().vertex;
      if (const int seen = calls.back().parents_seen++; seen < 2) {
        visit((seen == 0 ? a : b).parent(v));
        continue;
      }
      calls.pop_back();
      if (bounds.back() != places[v]) continue;
      bounds.pop_back();
      for (; open.size() > places[v]; open.pop_back()) labels[open.back()] = v;
    }
  }
  return labels;
}

// The shortest start of a group that improves the tree, or an empty span. A
// group is a run of swaps whose vertices have one label.
template <typename CostOfArc>
absl::Span<const ArcSwap> ShortestGain(const DirectedProblem& problem,
                                       absl::Span<const ArcSwap> swaps,
                                       const std::vector<VertexId>& labels,
                                       CostOfArc cost_of) {
  // How many roots, or children of the root, an arc makes: these come first.
  const auto count_of = [&](EdgeId id) -> std::size_t {
    if (id == kNoEdge) return problem.wants_fewest_roots();
    return problem.has_single_child() &&
           problem.graph().ends(id).u == problem.root();
  };
  using Score = std::pair<std::size_t, decltype(cost_of(kNoEdge))>;
  const auto add = [&](Score& score, EdgeId id) {
    score = {score.first + count_of(id), score.second + cost_of(id)};
  };
  absl::Span<const ArcSwap> best;
  Score before;
  Score after;
  for (std::size_t begin = 0, i = 0; i < swaps.size(); ++i) {
    if (labels[swaps[i].vertex] != labels[swaps[begin].vertex]) {
      begin = i;
      before = after = Score();
    }
    add(before, swaps[i].from);
    add(after, swaps[i].to);
    if (after < before && (best.empty() || i + 1 - begin < best.size())) {
      best = swaps.subspan(begin, i + 1 - begin);
    }
  }
  return best;
}

}  // namespace

std::optional<ArborescenceViolation> FindSingleSwap(
    const DirectedProblem& problem, const ArcTree& tree) {
  const VertexId root = problem.root();
  const auto keeps_rules = [&](EdgeId id, VertexId u, VertexId v) {
    if (!problem.Allows(id, v) || tree.IsInSubtree(u, v)) return false;
    if (root == kNoVertex) return true;
    return tree.IsInSubtree(u, root) && v != root &&
           !(problem.has_single_child() && u == root && tree.parent(v) != root);
  };
  return VisitEdges(
      problem.graph(),
      [&](const auto edges) -> std::optional<ArborescenceViolation> {
        const auto key = [&](EdgeId id) { return KeyOrZero(edges, id); };
        std::vector<typename decltype(edges)::Key> keys(tree.size());
        for (VertexId v = 0; v < tree.size(); ++v) {
          keys[v] = key(tree.arc(v));
          if (problem.is_branching() && key(kNoEdge) < keys[v] &&
              problem.RequiredInto(v) == kNoEdge) {
            return AsViolation(problem, {{v, tree.arc(v), kNoEdge}});
          }
        }
        for (EdgeId id = 0; id < edges.size(); ++id) {
          const auto [u, v, weight] = edges[std::size_t{id}];
          const bool gains =
              key(id) < keys[v] ||
              (problem.wants_fewest_roots() && tree.arc(v) == kNoEdge);
          if (gains && keeps_rules(id, u, v)) {
            return AsViolation(problem, {{v, tree.arc(v), id}});
          }
        }
        return std::nullopt;
      });
}

// A cycle of arcs from both trees lies within one strong component of their
// union. So each component can change over by itself, and if `optimal` is
// better, one of them is. Within a component, the vertices can change over one
// by one from the top of `optimal` down, and no cycle forms on the way.
std::optional<ArborescenceViolation> FindSwapsToward(
    const ArcTree& optimal, const DirectedProblem& problem,
    const ArcTree& tree) {
  std::vector<ArcSwap> swaps;
  for (VertexId v = 0; v < tree.size(); ++v) {
    if (tree.arc(v) != optimal.arc(v)) {
      swaps.push_back({v, tree.arc(v), optimal.arc(v)});
    }
  }
  if (swaps.empty()) return std::nullopt;
  const std::vector<VertexId> labels = LabelStrongComponents(tree, optimal);
  std::sort(swaps.begin(), swaps.end(),
            [&](const ArcSwap& a, const ArcSwap& b) {
              return std::pair(labels[a.vertex], optimal.rank(a.vertex)) <
                     std::pair(labels[b.vertex], optimal.rank(b.vertex));
            });
  const absl::Span<const ArcSwap> best = *VisitCosts<absl::Span<const ArcSwap>>(
      problem.graph(), [&](auto edges, auto cost_of) {
        return ShortestGain(problem, swaps, labels, [&](EdgeId id) {
          return cost_of(KeyOrZero(edges, id));
        });
      });
  if (best.empty()) return std::nullopt;
  ArborescenceViolation violation = AsViolation(problem, best);
  // Most arcs of a long swap just turn around, and the others say more.
  const auto put_turned_last = [&](std::vector<EdgeId>& ids,
                                   const ArcTree& other) {
    std::stable_partition(ids.begin(), ids.end(), [&](EdgeId id) {
      const auto [u, v] = problem.graph().ends(id);
      return other.parent(u) != v;
    });
  };
  put_turned_last(violation.listed, optimal);
  put_turned_last(violation.unlisted, tree);
  return violation;
}

}  // namespace mst::internal
