// The paper's bounds, shown by counting comparisons of weights.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "gtest/gtest.h"
#include "mst/oracle/ackermann.h"
#include "mst/oracle/internal/paper/layered_oracle.h"
#include "mst/oracle/oracles.h"
#include "tests/support/brute_force.h"
#include "tests/support/oracle_kinds.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

std::uint64_t QueryBound(const OracleOptions& options, VertexId n) {
  const int k = options.k == OracleOptions::kAlphaOfN ? Alpha(n) : options.k;
  switch (options.kind) {
    case OracleKind::kDefault:
      return 5;  // One in the first tier, and two in each of two more.
    case OracleKind::kCartesian:
      return 0;
    case OracleKind::kOffline:
      return static_cast<std::uint64_t>(2 * std::log(n) / std::log(4.0 / 3));
    case OracleKind::kLongPath:
      return 2 * k + 2;
    default:
      return 2 * k;
  }
}

// A forest with counted weights, and the right answers from a few vertices.
class CountedForest {
 public:
  CountedForest(TreeKind kind, VertexId size)
      : graph_(WithCountedWeights(ShuffledTree(kind, size, random_), size,
                                  random_, comparisons_)) {
    const WalkingOracle walker(graph_, Objective::kMaximum);
    for (VertexId u = 0; u < 3; ++u) expected_.push_back(walker.From(u));
    comparisons_ = 0;
  }

  OrderedGraph ordered() const { return {graph_, Objective::kMaximum}; }
  std::uint64_t comparisons() const { return comparisons_; }

  // Checks each answer, and returns the most comparisons that one took.
  std::uint64_t MostComparisons(const PathOracle& oracle) {
    std::uint64_t most = 0;
    for (VertexId u = 0; u < expected_.size(); ++u) {
      std::vector<PathAnswer> answers;
      for (VertexId v = 0; v < graph_.num_vertices(); ++v) {
        comparisons_ = 0;
        answers.push_back(oracle.Query(u, v));
        most = std::max(most, comparisons_);
      }
      EXPECT_EQ(answers, expected_[u]);
    }
    return most;
  }

 private:
  Random random_{1};
  std::uint64_t comparisons_ = 0;
  Graph<CountedWeight> graph_;
  std::vector<std::vector<PathAnswer>> expected_;
};

TEST(QueryBoundTest, HoldsOnEveryQueryOfEveryKind) {
  constexpr VertexId kSize = 2000;
  for (const TreeKind kind : generators::kAllTreeKinds) {
    CountedForest forest(kind, kSize);
    for (const OracleOptions& options : AllOracleOptions(4)) {
      SCOPED_TRACE(generators::Name(kind) + ", " + Describe(options));
      const auto oracle = BuildPathOracle(forest.ordered(), options).value();
      EXPECT_LE(forest.MostComparisons(*oracle), QueryBound(options, kSize));
    }
  }
}

// The most comparisons of the default oracle on 2^log_size vertices, whose
// levels at least halve: two in each tier under the top, and one before them.
std::uint64_t DefaultQueryBound(int log_size) {
  const int log_top_size = std::min((log_size - 3) / 2, 7);
  return 2 * ((log_size - log_top_size + 2) / 3) + 1;
}

// The levels of a ruler path only halve, and two vertices 2^t apart meet on
// level t + 1 or above.
TEST(QueryBoundTest, TheDefaultOracleGrowsTo17ComparisonsAtMost) {
  EXPECT_EQ(DefaultQueryBound(31), 17U);
  Random random(2);
  for (const int log_size : {5, 8, 11, 14, 17}) {
    const VertexId size = VertexId{1} << log_size;
    std::uint64_t comparisons = 0;
    const auto path = generators::WithWeights(
        generators::Tree(TreeKind::kPath, size, random), [&](std::size_t i) {
          return CountedWeight(RulerWeight(i), comparisons);
        });
    const auto oracle = BuildPathMaxOracle(path).value();
    std::uint64_t most = 0;
    for (int trial = 0; trial < 2000; ++trial) {
      const VertexId u = random.Below(size);
      comparisons = 0;
      oracle->Query(u, u ^ 1U << trial % log_size);
      most = std::max(most, comparisons);
    }
    EXPECT_LE(most, DefaultQueryBound(log_size)) << log_size;
    EXPECT_GE(most + 3, DefaultQueryBound(log_size)) << log_size;
  }
}

// A border on every `spacing`th level of the band.
internal::BorderPolicy EvenBorders(std::size_t spacing) {
  return [spacing](internal::Band band, int) {
    std::vector<std::size_t> borders;
    for (std::size_t level = band.low + 1; level <= band.high;
         level += spacing) {
      borders.push_back(level);
    }
    return borders;
  };
}

TEST(QueryBoundTest, HoldsWithManyForcedLayers) {
  for (const TreeKind kind : generators::kAllTreeKinds) {
    CountedForest forest(kind, 700);
    for (const OracleOptions& options : AllOracleOptions(4)) {
      if (!HasStages(options.kind)) continue;
      for (const std::size_t spacing : {1, 2, 3, 100}) {
        SCOPED_TRACE(absl::StrCat(generators::Name(kind), ", ",
                                  Describe(options), ", spacing ", spacing));
        const auto oracle = internal::BuildLayeredOracle(
            forest.ordered(), options, EvenBorders(spacing));
        EXPECT_LE(forest.MostComparisons(*oracle.value()),
                  QueryBound(options, 700));
      }
    }
  }
}

TEST(QueryBoundTest, IsReachedWhenTheRecursionIsForcedToItsFullDepth) {
  CountedForest forest(TreeKind::kShallow, 3000);
  for (int k = 0; k <= 4; ++k) {
    const auto oracle = internal::BuildLayeredOracle(
        forest.ordered(), {OracleKind::kLayered, k}, EvenBorders(100));
    EXPECT_EQ(forest.MostComparisons(*oracle.value()), 2U * k);
  }
  const auto long_paths = internal::BuildLayeredOracle(
      forest.ordered(), {OracleKind::kLongPath, 1}, EvenBorders(2));
  EXPECT_EQ(forest.MostComparisons(*long_paths.value()), 4U);
}

double BuildComparisonsPerVertex(const OracleOptions& options, VertexId size) {
  const CountedForest forest(TreeKind::kDeep, size);
  EXPECT_TRUE(BuildPathOracle(forest.ordered(), options).ok());
  return static_cast<double>(forest.comparisons()) / size;
}

TEST(BuildBoundTest, OnlyTheBasicAlgorithmsGrowWithLogN) {
  for (const OracleOptions& options : AllOracleOptions(2)) {
    SCOPED_TRACE(Describe(options));
    const double small = BuildComparisonsPerVertex(options, 1 << 9);
    const double large = BuildComparisonsPerVertex(options, 1 << 15);
    if (options.kind == OracleKind::kCartesian || options.k == 0) {
      EXPECT_GT(large, small + 3);
      EXPECT_LE(large, 2 * 15);
    } else {
      EXPECT_LE(large, small + 1.5);
    }
  }
}

TEST(BuildBoundTest, ALargeDegreeCostsAtMostItsLogarithm) {
  constexpr int kLogSize = 12;
  for (const TreeKind kind : {TreeKind::kStar, TreeKind::kShallow}) {
    for (OracleOptions options : AllOracleOptions(1)) {
      SCOPED_TRACE(generators::Name(kind) + ", " + Describe(options));
      options.max_degree = 1 << 30;
      CountedForest forest(kind, 1 << kLogSize);
      const auto oracle = BuildPathOracle(forest.ordered(), options).value();
      EXPECT_LE(forest.comparisons(), (2 * kLogSize) << kLogSize);
      EXPECT_LE(forest.MostComparisons(*oracle),
                QueryBound(options, 1 << kLogSize));
    }
  }
}

TEST(AckermannTest, FollowsThePapersDefinition) {
  EXPECT_EQ(Ackermann(0, 0), 1U);
  EXPECT_EQ(Ackermann(0, 63), std::uint64_t{1} << 63);
  EXPECT_EQ(Ackermann(1, 0), 2U);
  EXPECT_EQ(Ackermann(1, 2), 16U);
  EXPECT_EQ(Ackermann(1, 3), 65536U);
  EXPECT_EQ(Ackermann(2, 0), 4U);
}

TEST(AckermannTest, Saturates) {
  EXPECT_EQ(Ackermann(0, 64), kAckermannSaturated);
  EXPECT_EQ(Ackermann(1, 4), kAckermannSaturated);
  EXPECT_EQ(Ackermann(2, 1), kAckermannSaturated);
  EXPECT_EQ(Ackermann(2, kAckermannSaturated), kAckermannSaturated);
  EXPECT_EQ(Ackermann(kAckermannSaturated, 0), kAckermannSaturated);
}

TEST(AckermannTest, HasTheRightInverses) {
  EXPECT_EQ(Lambda(0, 0), 1);
  EXPECT_EQ(Lambda(0, 1024), 10);
  EXPECT_EQ(Lambda(0, 1025), 11);
  EXPECT_EQ(Lambda(0, kAckermannSaturated), 64);
  EXPECT_EQ(Lambda(1, 65536), 3);
  EXPECT_EQ(Lambda(1, 65537), 4);
  EXPECT_EQ(Alpha(0), 1);
  EXPECT_EQ(Alpha(4), 1);
  EXPECT_EQ(Alpha(5), 2);
  EXPECT_EQ(Alpha(3 * 65536UL, 65536), 1);
  EXPECT_EQ(Alpha(0, 5), 3);
  EXPECT_EQ(Lambda(Alpha(kAckermannSaturated), kAckermannSaturated), 1);
}

}  // namespace
}  // namespace mst::testing
