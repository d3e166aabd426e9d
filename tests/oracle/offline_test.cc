// Komlós's method, on batches that are too large to be climbed.

#include <cstdint>
#include <vector>

#include "gtest/gtest.h"
#include "mst/oracle/internal/paper/level_set.h"
#include "mst/oracle/oracles.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

TEST(LevelSetTest, FindsTheMedianOfAList) {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    internal::LevelSet set =
        trial == 0 ? ~internal::LevelSet{0} : random.Next();
    for (int i = 0; i < trial % 6; ++i) set &= random.Next();
    std::vector<unsigned> levels;
    for (unsigned level = 0; level < 64; ++level) {
      if ((set & internal::Only(level)) != 0) levels.push_back(level);
    }
    if (levels.empty()) continue;
    EXPECT_EQ(internal::Median(set), levels[levels.size() / 2]) << set;
  }
}

// The pairs are those of `sources` with every vertex, and with one that is
// none.
template <typename W>
void ExpectBatchOfAWalk(const Graph<W>& forest, int max_degree,
                        VertexId sources) {
  const WalkingOracle walker(forest, Objective::kMinimum);
  std::vector<VertexPair> pairs;
  std::vector<PathAnswer> expected;
  for (VertexId i = 0; i < sources; ++i) {
    const VertexId u = i * 97 % forest.num_vertices();
    for (VertexId v = 0; v <= forest.num_vertices(); ++v) {
      pairs.push_back({u, v});
    }
    for (const PathAnswer answer : walker.From(u)) expected.push_back(answer);
    expected.push_back(PathAnswer::NoSuchVertex());
  }
  std::vector<PathAnswer> answers(pairs.size());
  BuildPathMaxOracle(forest, {OracleKind::kOffline, 0, max_degree})
      .value()
      ->QueryBatch(pairs, absl::MakeSpan(answers));
  EXPECT_EQ(answers, expected);
}

TEST(OfflineOracleTest, AnswersABatchAsAWalkDoes) {
  Random random(2);
  std::uint64_t comparisons = 0;
  for (const TreeKind kind : generators::kAllTreeKinds) {
    SCOPED_TRACE(generators::Name(kind));
    const Shape shape = ShuffledTree(kind, 1500, random);
    ExpectBatchOfAWalk(WithTies(shape, 3, random), 4, 6);
    ExpectBatchOfAWalk(WithTies(shape, 1 << 20, random), 7, 1);
    ExpectBatchOfAWalk(WithCountedWeights(shape, 50, random, comparisons), 4,
                       3);
  }
  ExpectBatchOfAWalk(
      generators::WithWeights(generators::Tree(TreeKind::kPath, 4096, random),
                              RulerWeight),
      4, 8);
}

}  // namespace
}  // namespace mst::testing
