// A call that breaks a precondition stops a debug build, and says which.

#include <vector>

#include "gtest/gtest.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/boruvka_tree.h"
#include "mst/verify/sensitivity.h"
#include "mst/verify/verdict.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

class PreconditionDeathTest : public ::testing::Test {
 protected:
  void SetUp() override {
#ifdef NDEBUG
    GTEST_SKIP() << "an optimised build has no assertions";
#endif
  }

  const Graph<int> graph_ = MakeGraph<int>(3, {{0, 1, 5}, {1, 2, 7}});
  const OrderedGraph ordered_ = {graph_, Objective::kMinimum};
};

TEST_F(PreconditionDeathTest, AnEdgeMustExist) {
  EXPECT_DEATH(graph_.edge(2), "id < num_edges");
  EXPECT_DEATH(ordered_.ends(2), "id < num_edges");
  EXPECT_DEATH(ordered_.IsBetter(2, 0), "a < num_edges");
  EXPECT_DEATH(ordered_.Precedes(0, 2), "b < num_edges");
  EXPECT_DEATH(ordered_.Subgraph({0, 2}), "AreBelow");
  EXPECT_DEATH(ordered_.BestFirst({1, 0}), "is_sorted");
  const Sensitivity sensitivity =
      Sensitivity::Analyze(ordered_, {0, 1}).value();
  EXPECT_DEATH(sensitivity.status(2), "edge < ");
  EXPECT_DEATH(sensitivity.replacement(2), "edge < ");
}

TEST_F(PreconditionDeathTest, AVertexOrNodeMustExist) {
  DisjointSets sets(3);
  EXPECT_DEATH(sets.Find(3), "v < size");
  EXPECT_DEATH(sets.Union(3, 0), "u < size");
  const BoruvkaTree tree = BoruvkaTree::Build(ordered_).value();
  EXPECT_DEATH(tree.parent(tree.num_nodes()), "node < num_nodes");
  EXPECT_DEATH(tree.level_end(tree.num_levels()), "level <= num_levels");
}

TEST_F(PreconditionDeathTest, AnAcceptedForestHasNoWitness) {
  EXPECT_DEATH(Verdict().witness(), "!accepted");
}

}  // namespace
}  // namespace mst::testing
