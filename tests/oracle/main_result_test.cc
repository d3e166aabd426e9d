// The paper's main result is in the thresholds of its recursion, and in what
// replaces the table of its outermost stage. Both are pinned here on a ruler
// path, whose Borůvka tree is a complete binary tree.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <set>
#include <vector>

#include "absl/strings/str_cat.h"
#include "gtest/gtest.h"
#include "mst/oracle/internal/paper/layered_oracle.h"
#include "mst/oracle/oracles.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

using Levels = std::vector<std::size_t>;

class RulerPathTest : public ::testing::Test {
 protected:
  static constexpr std::size_t kHeight = 16;
  static constexpr VertexId kSize = 1 << kHeight;

  OrderedGraph path() const { return {path_, Objective::kMinimum}; }

  template <typename Work>
  double ComparisonsPerVertex(Work work) {
    comparisons_ = 0;
    work();
    return static_cast<double>(comparisons_) / kSize;
  }

  // Of the leaf-to-ancestor structure alone, with a border on every level.
  double ComparisonsOfWaysUp(OracleKind kind) {
    const auto every_level = [](internal::Band band, int) {
      Levels levels(band.height());
      std::iota(levels.begin(), levels.end(), band.low + 1);
      return levels;
    };
    return ComparisonsPerVertex([&] {
             internal::BuildLayeredOracle(path(), {kind, 1}, every_level)
                 .value();
           }) -
           ComparisonsPerVertex([&] { BoruvkaTree::Build(path()).value(); });
  }

  absl::Status BuildWithin(OracleKind kind, int k, std::size_t bytes) const {
    return BuildPathOracle(path(), {kind, k, 4, bytes}).status();
  }

 private:
  Random random_{1};
  std::uint64_t comparisons_ = 0;
  const Graph<CountedWeight> path_ = generators::WithWeights(
      generators::Tree(TreeKind::kPath, kSize, random_), [this](std::size_t i) {
        return CountedWeight(RulerWeight(i), comparisons_);
      });
};

// Under a height h, stage k has its next border on level λ_{k-1}(h) + 1.
TEST_F(RulerPathTest, TheBordersIterateLambda) {
  const OrderedGraph forest = path();
  const internal::WeightHints hints(forest);
  const auto borders = internal::PaperBorders(
      *internal::BuildTreeLevels(forest, {forest, hints}, 4));
  EXPECT_EQ(borders({0, kHeight}, 1), (Levels{1, 2, 3, 5}));
  EXPECT_EQ(borders({0, kHeight}, 2), (Levels{1, 2, 3}));
  EXPECT_EQ(borders({0, kHeight}, 3), (Levels{1, 2}));
  EXPECT_EQ(borders({5, kHeight}, 1), (Levels{6, 7, 8, 10}));
}

TEST_F(RulerPathTest, EachFurtherStageShrinksTheTableAndTheBuild) {
  double before = kHeight;
  for (int k = 1; k <= 3; ++k) {
    EXPECT_TRUE(Fails(BuildWithin(OracleKind::kLayered, k, 0),
                      absl::StatusCode::kResourceExhausted,
                      absl::StrCat("needs ", (5 - k) * kSize, " entries")));
    const double comparisons = ComparisonsPerVertex([&] {
      BuildPathOracle(path(), {OracleKind::kLayered, k}).value();
    });
    EXPECT_LT(comparisons, before - 0.1) << "k = " << k;
    before = comparisons;
  }
}

TEST_F(RulerPathTest, OnlyTheTableIsLinearInTheNumberOfBorders) {
  constexpr double kTwoNodesTimesLogHeight = 8;
  EXPECT_NEAR(ComparisonsOfWaysUp(OracleKind::kLayered), kHeight - 1, 0.01);
  for (const OracleKind kind :
       {OracleKind::kKomlos, OracleKind::kLongPath, OracleKind::kBitmask}) {
    EXPECT_LE(ComparisonsOfWaysUp(kind), kTwoNodesTimesLogHeight)
        << static_cast<int>(kind);
  }
}

TEST_F(RulerPathTest, EachKindBuildsAStructureOfItsOwn) {
  std::set<std::size_t> sizes;
  for (const OracleKind kind : {OracleKind::kLayered, OracleKind::kKomlos,
                                OracleKind::kLongPath, OracleKind::kBitmask}) {
    sizes.insert(BuildPathOracle(path(), {kind, 1}).value()->MemoryBytes());
  }
  EXPECT_EQ(sizes.size(), 4U);
  EXPECT_TRUE(BuildWithin(OracleKind::kBitmask, 1, 3 * kSize).ok());
  EXPECT_FALSE(BuildWithin(OracleKind::kLayered, 1, 15 * kSize).ok());
}

// The top has 64 nodes here, on level 10. So a climb reads four tiers at most.
TEST_F(RulerPathTest, TheDefaultOracleComparesTwiceForEachTierOrForTheTop) {
  const auto oracle = BuildPathOracle(path()).value();
  const auto comparisons = [&](VertexId u, VertexId v) {
    return kSize * ComparisonsPerVertex([&] { oracle->Query(u, v); });
  };
  double most = 0;
  for (VertexId v = 0; v < kSize; v += 37) {
    most = std::max(most, comparisons(v, v ^ 1023));
    EXPECT_LE(comparisons(v, v ^ 1024), 2);
  }
  EXPECT_GE(most, 2 * 3);
  EXPECT_LE(most, 2 * 3 + 1);
}

}  // namespace
}  // namespace mst::testing
