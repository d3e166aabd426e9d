#include "mst/io/forest_matcher.h"

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "gtest/gtest.h"
#include "mst/base/random.h"
#include "mst/io/read.h"
#include "tests/support/shell.h"

namespace mst::io {

struct internal::ForestMatcherAccess {
  static std::uint64_t Offers(const ForestMatcher& matcher) {
    return matcher.num_offers_;
  }
};

namespace {

using mst::internal::Random;

class ForestMatcherTest : public ::testing::Test {
 protected:
  ForestMatcher Matcher(const std::string& forest, Objective objective) const {
    shell_.Write("f", forest);
    return ForestMatcher::Read(shell_.Path("f"), objective).value();
  }

  mst::testing::Shell shell_;
};

template <typename W>
std::vector<Edge<W>> ParallelEdges(const std::vector<W>& weights,
                                   Random& random) {
  std::vector<Edge<W>> edges(random.Below(8));
  for (Edge<W>& edge : edges) {
    edge = {1, random.Below(2) * 2, weights[random.Below(weights.size())]};
  }
  return edges;
}

std::string Outcome(const ListedEdge& listed) {
  if (!listed.match) return listed.ends_are_joined ? "joined" : "apart";
  return absl::StrCat(listed.match->id, " ", FormatWeight(listed.match->weight),
                      listed.match->is_exact ? " exact" : "");
}

// An edge that is listed alone is offered every edge between its ends.
TEST_F(ForestMatcherTest, ParallelEdgesMatchAsEachWouldAlone) {
  constexpr std::int64_t kLarge = std::int64_t{1} << 53;
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  const std::vector<std::int64_t> integers = {-2, 0,  1,      2,
                                              3,  14, kLarge, kLarge + 1};
  const std::vector<double> reals = {
      -kInfinity, -2.04, -0.0, 0.0, 1.6, 1.96, 2, 2.04, 2.4, 9, kInfinity};
  const std::vector<std::vector<std::string>> listings = {
      {""},
      {" -2", " 0", " 2", " 7", " 9007199254740993"},
      {" -2.0", " 0.0", " 2.", " 2.0", " 2.04", " 1e1", " inf", " -inf",
       " 9007199254740992.0"}};
  const VertexLabels labels = VertexLabels::Consecutive(0, 3);
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    Random random(seed);
    const Objective objective =
        seed % 2 == 0 ? Objective::kMinimum : Objective::kMaximum;
    const std::vector<std::string>& weights = listings[seed % 3];
    const auto first = ParallelEdges(integers, random);
    const auto second = ParallelEdges(reals, random);
    const auto third = ParallelEdges(reals, random);
    const auto match = [&](const std::string& forest) {
      ForestMatcher matcher = Matcher(forest, objective);
      EXPECT_TRUE(matcher.Add(first, labels).ok() &&
                  matcher.Add(second, labels).ok() &&
                  matcher.Add(third, labels).ok());
      return matcher.edges();
    };
    std::string forest;
    std::vector<std::string> expected;
    for (int i = 0; i < 6; ++i) {
      const std::string line =
          absl::StrCat("1 ", random.Below(2) * 2,
                       weights[random.Below(weights.size())], "\n");
      forest += line;
      expected.push_back(Outcome(match(line).at(0)));
    }
    std::vector<std::string> found;
    for (const ListedEdge& listed : match(forest)) {
      found.push_back(Outcome(listed));
    }
    ASSERT_EQ(found, expected) << "seed " << seed << "\n" << forest;
  }
}

// Each edge of the graph is better than all before, and fits all that are
// listed.
TEST_F(ForestMatcherTest, ParallelEdgesInBothFilesTakeLinearlyManyOffers) {
  constexpr std::uint64_t kEdges = 40000;
  std::string forest;
  std::string graph;
  for (std::uint64_t i = 0; i < kEdges; ++i) {
    forest += "1 2\n";
    absl::StrAppend(&graph, "2 1 ", kEdges - i, "\n");
  }
  shell_.Write("g", graph);
  ForestMatcher matcher = Matcher(forest, Objective::kMinimum);
  ASSERT_TRUE(ReadEdges(shell_.Path("g"), matcher).ok());
  EXPECT_EQ(matcher.edges().front().match.value().id, kEdges - 1);
  EXPECT_EQ(matcher.edges().back().match.value().id, kEdges - 1);
  EXPECT_LE(internal::ForestMatcherAccess::Offers(matcher), 4 * kEdges);
}

}  // namespace
}  // namespace mst::io
