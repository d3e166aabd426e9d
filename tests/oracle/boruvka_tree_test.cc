#include "mst/oracle/boruvka_tree.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "gtest/gtest.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

using NodeId = BoruvkaTree::NodeId;

void ExpectBalancedNode(const BoruvkaTree& tree, NodeId node, int c) {
  const auto children = tree.children(node);
  if (node < tree.num_vertices()) {
    EXPECT_EQ(tree.level(node), 0);
  }
  if (tree.level(node) == 0 || tree.is_copy(node)) {
    EXPECT_TRUE(children.empty());
  } else {
    EXPECT_GE(children.size(), 2U);
    EXPECT_LE(children.size(), c + 1U);
  }
  for (const NodeId child : children) EXPECT_EQ(tree.parent(child), node);
  if (tree.parent(node) == BoruvkaTree::kNoNode) {
    EXPECT_EQ(tree.parent_edge(node), kNoEdge);
  } else {
    EXPECT_EQ(tree.level(tree.parent(node)), tree.level(node) + 1);
    const auto siblings = tree.children(tree.parent(node));
    EXPECT_EQ(std::count(siblings.begin(), siblings.end(), node), 1);
  }
}

void ExpectBalanced(const BoruvkaTree& tree, EdgeId num_edges, int c) {
  VertexId roots = 0;
  for (NodeId node = 0; node < tree.num_nodes(); ++node) {
    ExpectBalancedNode(tree, node, c);
    roots += static_cast<VertexId>(tree.parent(node) == BoruvkaTree::kNoNode);
  }
  EXPECT_EQ(roots, tree.num_vertices() - num_edges);

  const double shrink = (c - 1.0) / (2.0 * c - 4);
  for (int level = 1; level < tree.num_levels(); ++level) {
    EXPECT_LE(
        tree.level_end(level) - tree.level_begin(level),
        shrink * (tree.level_end(level - 1) - tree.level_begin(level - 1)));
  }
  const double leaves = 2 * shrink * std::max(tree.num_vertices(), 1U);
  EXPECT_LE(tree.num_nodes(), leaves / (1 - shrink));
  EXPECT_LE(tree.num_levels(), 1 + std::log(leaves) / -std::log(shrink));
}

PathAnswer WorstInTree(const BoruvkaTree& tree, NodeId a, NodeId b,
                       const EdgeOrder& precedes) {
  PathAnswer worst = PathAnswer::SameVertex();
  for (; a != b; a = tree.parent(a), b = tree.parent(b)) {
    for (const EdgeId edge : {tree.parent_edge(a), tree.parent_edge(b)}) {
      if (edge == kNoEdge) return PathAnswer::Disconnected();
      if (edge == BoruvkaTree::kArtificialEdge) continue;
      if (!worst.has_edge() || precedes(worst.edge(), edge)) {
        worst = PathAnswer::OfEdge(edge);
      }
    }
  }
  return worst;
}

void ExpectInvariants(const Graph<int>& forest, Objective objective, int c) {
  const BoruvkaTree tree = BoruvkaTree::Build({forest, objective}, {c}).value();
  ExpectBalanced(tree, forest.num_edges(), c);
  const WalkingOracle walker(forest, objective);
  const EdgeOrder precedes = OrderOf(forest, objective);
  for (VertexId u = 0; u < forest.num_vertices(); ++u) {
    const std::vector<PathAnswer> expected = walker.From(u);
    for (VertexId v = 0; v < forest.num_vertices(); ++v) {
      ASSERT_EQ(WorstInTree(tree, u, v, precedes), expected[v])
          << "King's lemma fails for " << u << " and " << v;
    }
  }
}

TEST(BoruvkaTreeTest, HoldsItsInvariantsOnEveryTreeUpToSixVertices) {
  Random random(1);
  for (VertexId n = 0; n <= 6; ++n) {
    for (const Shape& shape : AllLabelledTrees(n)) {
      ExpectInvariants(WithTies(shape, 3, random), Objective::kMaximum, 4);
    }
  }
}

TEST(BoruvkaTreeTest, HoldsItsInvariantsOnEveryShapeAndDegree) {
  for (const TreeKind kind : generators::kAllTreeKinds) {
    for (const int c : {4, 5, 9}) {
      for (const Objective objective : kBothObjectives) {
        SCOPED_TRACE(generators::Name(kind) + ", c = " + std::to_string(c));
        Random random(c);
        const Shape shape = ShuffledTree(kind, 150, random);
        ExpectInvariants(WithTies(shape, c == 5 ? 2 : 1000, random), objective,
                         c);
      }
    }
  }
}

TEST(BoruvkaTreeTest, TakesLinearlyManyComparisons) {
  for (const TreeKind kind : generators::kAllTreeKinds) {
    Random random(2);
    std::uint64_t comparisons = 0;
    const auto forest = WithCountedWeights(ShuffledTree(kind, 20000, random),
                                           1 << 30, random, comparisons);
    const auto tree = BoruvkaTree::Build({forest, Objective::kMaximum}).value();
    ExpectBalanced(tree, forest.num_edges(), 4);
    EXPECT_LE(comparisons, 3U * forest.num_vertices());
  }
}

TEST(BoruvkaTreeTest, ANodeKeepsItsPickEvenIfThatWasUnmarked) {
  // The picks form a path of three edges, whose middle one is unmarked.
  const auto path = MakeGraph<int>(4, {{0, 1, 3}, {1, 2, 2}, {2, 3, 1}});
  const auto tree = BoruvkaTree::Build({path, Objective::kMaximum}).value();
  EXPECT_EQ(tree.parent(2), tree.parent(3));
  EXPECT_EQ(tree.parent_edge(2), 1U);
}

TEST(BoruvkaTreeTest, RejectsCyclesAndSmallDegrees) {
  const auto graph = MakeGraph<int>(4, {{0, 3, 1}, {1, 2, 1}, {2, 1, 1}});
  EXPECT_TRUE(IsInvalid(BoruvkaTree::Build({graph, Objective::kMaximum}),
                        "edge 2, between 2 and 1, closes a cycle"));
  EXPECT_TRUE(IsInvalid(BoruvkaTree::Build({graph, Objective::kMaximum}, {3}),
                        "max_degree is 3"));
}

}  // namespace
}  // namespace mst::testing
