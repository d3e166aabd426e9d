#include "mst/graph/conversions.h"

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <list>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "gtest/gtest.h"
#include "mst/graph/total_weight.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

using Ints = std::vector<int>;

template <typename W>
std::string Listed(const absl::StatusOr<Graph<W>>& graph) {
  std::string text = absl::StrCat(graph.value().num_vertices(), ":");
  for (const Edge<W>& edge : graph->edges()) {
    absl::StrAppend(&text, " ", edge.u, "-", edge.v, "=", edge.weight);
  }
  return text;
}

TEST(ConversionsTest, TakesParallelArraysOfAnyIntegers) {
  const std::array<std::int64_t, 2> sources = {0, 2};
  const std::uint8_t targets[] = {1, 1};
  EXPECT_EQ(Listed(GraphFromArrays(4, sources, targets, std::vector{0.5, 7.0})),
            "4: 0-1=0.5 2-1=7");
  EXPECT_TRUE(IsInvalid(GraphFromArrays(4, sources, targets, Ints{1}),
                        "2 sources, 2 targets and 1 weights"));
}

TEST(ConversionsTest, AnEndIsCheckedBeforeItIsNarrowed) {
  const std::vector<std::int64_t> wide = {std::int64_t{1} << 32};
  EXPECT_TRUE(IsInvalid(GraphFromArrays(2, wide, Ints{1}, Ints{1}),
                        "edge 0 joins 4294967296 and 1"));
  EXPECT_TRUE(IsInvalid(GraphFromArrays(2, Ints{0}, Ints{-1}, Ints{1}),
                        "edge 0 joins 0 and -1"));
}

TEST(ConversionsTest, TakesCompressedRows) {
  const auto csr = [](const Ints& offsets) {
    return GraphFromCsr(offsets, Ints{1, 2, 0}, Ints{5, 6, 7});
  };
  EXPECT_EQ(Listed(csr({0, 2, 2, 3})), "3: 0-1=5 0-2=6 2-0=7");
  EXPECT_TRUE(IsInvalid(csr({0, 2, 1, 3}), "offset 2 is 1"));
  EXPECT_TRUE(IsInvalid(csr({0, 9, 9, 3}), "offset 1 is 9"));
  EXPECT_TRUE(IsInvalid(csr({1, 2, 2, 3}), "must run from 0"));
  EXPECT_TRUE(IsInvalid(csr({}), "must run from 0"));
}

TEST(ConversionsTest, TakesARangeOfStructs) {
  struct Link {
    std::size_t a;
    int b;
    std::string name;
  };
  const std::list<Link> links = {{0, 1, "x"}, {2, 1, "y"}};
  const auto name = [](const Link& link) { return link.name; };
  EXPECT_EQ(Listed(GraphFromRange(3, links, &Link::a, &Link::b, name)),
            "3: 0-1=x 2-1=y");
}

TEST(ConversionsTest, TakesEveryUsualMarkOfARoot) {
  const double nan = std::nan("");
  EXPECT_EQ(Listed(ForestFromParents(Ints{-9999, 0, 2, 1},
                                     std::vector{nan, 4.0, nan, 5.0})),
            "4: 1-0=4 3-1=5");
  EXPECT_EQ(Listed(ForestFromParents(std::vector<VertexId>{1, kNoVertex},
                                     Ints{3, 0})),
            "2: 0-1=3");
  EXPECT_TRUE(
      IsInvalid(ForestFromParents(Ints{2, -1}, Ints{1, 1}), "joins 0 and 2"));
}

TEST(TotalWeightTest, IsExactForIntegersAndCompensatedForReals) {
  constexpr auto kMax = std::numeric_limits<std::int64_t>::max();
  EXPECT_EQ(
      TotalWeight(MakeGraph<std::int64_t>(1, {{0, 0, kMax}, {0, 0, kMax}}),
                  {0, 1}),
      absl::int128(kMax) * 2);
  const double infinity = std::numeric_limits<double>::infinity();
  const auto reals = MakeGraph<double>(
      1, {{0, 0, 1e100}, {0, 0, 1}, {0, 0, -1e100}, {0, 0, infinity}});
  EXPECT_EQ(TotalWeight(reals, {0, 1, 2}), 1);
  EXPECT_EQ(TotalWeight(reals, {0, 3, 1}), infinity);
}

}  // namespace
}  // namespace mst::testing
