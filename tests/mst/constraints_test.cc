// Forests under constraints, and forests in order, against enumeration.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "absl/numeric/int128.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/constrained_forest.h"
#include "mst/forests_in_order.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/verify/constrained_verifier.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

using Forest = std::vector<EdgeId>;

bool Has(const Forest& ids, EdgeId id) {
  return std::find(ids.begin(), ids.end(), id) != ids.end();
}

// About one edge in `rarity` of each kind.
Constraints RandomConstraints(const Shape& shape, std::uint32_t rarity,
                              Random& random) {
  Constraints constraints;
  DisjointSets trees(shape.num_vertices);
  for (auto id = static_cast<EdgeId>(shape.edges.size()); id-- > 0;) {
    const std::uint32_t choice = random.Below(rarity);
    if (choice == 0) constraints.forbidden.push_back(id);
    if (choice == 1 && trees.Union(shape.edges[id].u, shape.edges[id].v)) {
      constraints.required.insert(constraints.required.end(), 1 + id % 2, id);
    }
  }
  return constraints;
}

// With a loop for each forbidden edge.
std::vector<VertexPair> AllowedEnds(Shape shape,
                                    const Constraints& constraints) {
  for (const EdgeId id : constraints.forbidden) shape.edges[id] = {0, 0};
  return shape.edges;
}

// Lower is better: the infinities, and the sum of the rest.
using Total = std::pair<int, absl::int128>;

template <typename W>
std::map<Forest, Total> AllowedForests(const Graph<W>& graph,
                                       Objective objective,
                                       const Constraints& constraints) {
  const int sign = objective == Objective::kMinimum ? 1 : -1;
  const auto ends =
      AllowedEnds({graph.num_vertices(), EndsOf(graph)}, constraints);
  std::map<Forest, Total> allowed;
  for (const Forest& forest : AllSpanningForests(graph.num_vertices(), ends)) {
    if (!std::all_of(constraints.required.begin(), constraints.required.end(),
                     [&](EdgeId id) { return Has(forest, id); })) {
      continue;
    }
    Total& total = allowed[forest];
    for (const EdgeId id : forest) {
      const W weight = graph.edge(id).weight;
      if (std::isinf(static_cast<double>(weight))) {
        total.first += weight > 0 ? sign : -sign;
      } else {
        total.second += sign * static_cast<absl::int128>(weight);
      }
    }
  }
  return allowed;
}

Total BestOf(const std::map<Forest, Total>& forests) {
  Total best = forests.begin()->second;
  for (const auto& [forest, total] : forests) best = std::min(best, total);
  return best;
}

TEST(ConstrainedForestTest, IsKruskalsWithTheRequiredEdgesFirst) {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Shape shape =
        generators::RandomGraph(1 + seed * 5, seed * seed * 2, random);
    const Graph<int> graph = WithTies(shape, 1 + seed % 7 * 20, random);
    const Constraints constraints =
        RandomConstraints(shape, 2 + seed % 5 * 30, random);
    const Objective objective = kBothObjectives[seed % 2];
    std::vector<bool> is_free(graph.num_edges(), true);
    for (const EdgeId id : constraints.required) is_free[id] = false;
    const auto precedes = [&, order = OrderOf(graph, objective)](EdgeId a,
                                                                 EdgeId b) {
      return is_free[a] != is_free[b] ? bool{is_free[b]} : order(a, b);
    };
    const Forest expected = BruteForest(
        shape.num_vertices, AllowedEnds(shape, constraints), precedes);
    const auto less = [](int a, int b) { return a < b; };
    const auto custom = *GraphView<int, decltype(less)>::Create(
        shape.num_vertices, graph.edges(), less);
    for (const Algorithm algorithm :
         {Algorithm::kAuto, Algorithm::kFilterKruskal, Algorithm::kBoruvka}) {
      for (const OrderedGraph& ordered :
           {OrderedGraph(graph, objective), OrderedGraph(custom, objective)}) {
        const SpanningForest forest =
            *OptimalConstrainedForest(ordered, constraints, {algorithm});
        ASSERT_EQ(forest.edges, expected) << seed;
        EXPECT_EQ(forest.num_components, shape.num_vertices - expected.size());
      }
    }
    EXPECT_TRUE(VerifyOptimalConstrainedForest({custom, objective}, constraints,
                                               expected)
                    ->accepted());
  }
}

TEST(ConstrainedForestTest, TheVerifierAcceptsExactlyTheBestAllowedForests) {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Shape shape =
        generators::RandomGraph(1 + seed % 6, random.Below(10), random);
    const Graph<int> graph = WithTies(shape, 3, random);
    const Constraints constraints = RandomConstraints(shape, 6, random);
    const Objective objective = kBothObjectives[seed / 6 % 2];
    const auto allowed = AllowedForests(graph, objective, constraints);
    std::vector<Forest> candidates =
        AllSpanningForests(shape.num_vertices, shape.edges);
    for (const auto& [forest, total] : allowed) candidates.push_back(forest);
    for (const Forest& forest : candidates) {
      const Verdict verdict = *VerifyOptimalConstrainedForest(
          {graph, objective}, constraints, forest);
      ASSERT_EQ(verdict.accepted(), allowed.count(forest) == 1 &&
                                        allowed.at(forest) == BestOf(allowed))
          << seed;
      if (verdict.accepted() || allowed.count(forest) == 0) continue;
      Forest better = forest;
      *std::find(better.begin(), better.end(), verdict.witness().replaces) =
          verdict.witness().edge;
      std::sort(better.begin(), better.end());
      EXPECT_TRUE(allowed.at(better) < allowed.at(forest));
    }
  }
}

TEST(ConstrainedForestTest, NamesTheEdgeThatIsWrong) {
  const auto graph =
      MakeGraph<int>(3, {{0, 1, 1}, {1, 2, 2}, {0, 2, 3}, {1, 1, 0}});
  EXPECT_TRUE(IsInvalid(MinimumConstrainedForest(graph, {{2, 1, 0}}),
                        "edge 2 closes a cycle"));
  EXPECT_TRUE(IsInvalid(MaximumConstrainedForest(graph, {{3}}),
                        "edge 3 closes a cycle"));
  EXPECT_TRUE(IsInvalid(MinimumConstrainedForest(graph, {{1}, {1}}),
                        "edge 1 is also forbidden"));
  EXPECT_TRUE(IsInvalid(MinimumForestsInOrder(graph, {{}, {4}}),
                        "edge 4 is forbidden, but"));
  EXPECT_TRUE(IsInvalid(VerifyMaximumConstrainedForest(graph, {}, {4}),
                        "names edge 4"));
  using Kind = Violation::Kind;
  EXPECT_THAT(
      VerifyMinimumConstrainedForest(graph, {{1, 2}, {0}}, {0, 0, 1, 1}, {true})
          ->violations(),
      ::testing::ElementsAre(Violation{Kind::kRepeatedEdge, 1},
                             Violation{Kind::kMissingEdge, 2},
                             Violation{Kind::kForbiddenEdge, 0}));
}

template <typename W>
void ExpectEachOnceInOrder(const Graph<W>& graph, Objective objective,
                           const Constraints& constraints) {
  std::map<Forest, Total> left = AllowedForests(graph, objective, constraints);
  const Total best = BestOf(left);
  Total last = best;
  std::vector<Forest> given;
  ForestsInOrder forests =
      *ForestsInOrder::Create({graph, objective}, constraints);
  while (const std::optional<RankedForest> next = forests.Next()) {
    ASSERT_EQ(left.count(next->edges), 1);
    ASSERT_FALSE(left[next->edges] < last);
    last = left[next->edges];
    left.erase(next->edges);
    EXPECT_EQ(next->is_optimal, last == best);
    ASSERT_EQ(next->swap.has_value(), !given.empty());
    if (next->swap) {
      Forest swapped = given.at(next->parent);
      std::replace(swapped.begin(), swapped.end(), next->swap->remove,
                   next->swap->add);
      std::sort(swapped.begin(), swapped.end());
      EXPECT_EQ(swapped, next->edges);
    }
    given.push_back(next->edges);
  }
  EXPECT_TRUE(left.empty());
  EXPECT_FALSE(forests.Next());
}

template <typename W>
void ExpectInOrderOnSmallGraphs(const std::vector<W>& weights) {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Shape shape =
        generators::RandomGraph(1 + seed % 7, random.Below(12), random);
    const auto weight = [&](std::size_t) {
      return weights[random.Below(weights.size())];
    };
    ExpectEachOnceInOrder(
        generators::WithWeights(shape, weight), kBothObjectives[seed % 2],
        seed % 3 == 0 ? RandomConstraints(shape, 8, random) : Constraints());
  }
}

TEST(ForestsInOrderTest, GivesEachForestOnceAndInOrder) {
  constexpr auto kMost = std::numeric_limits<std::int64_t>::max();
  ExpectInOrderOnSmallGraphs<int>({-2, 0, 0, 1, 3, 4});
  ExpectInOrderOnSmallGraphs<std::int64_t>({~kMost, 0, 1, kMost - 1, kMost});
  ExpectInOrderOnSmallGraphs<double>({-1e30, 1, 2, 0x1p64, 1e30});
  ExpectInOrderOnSmallGraphs<float>({-INFINITY, -1, 0, 2, 7, INFINITY});
}

TEST(ForestsInOrderTest, TakesAllTheSwapsOfAForestThatHasMany) {
  Random random(1);
  Shape ring = generators::Tree(TreeKind::kPath, 18, random);
  ring.edges.insert(ring.edges.end(), {{0, 17}});
  ExpectEachOnceInOrder(WithTies(ring, 5, random), Objective::kMinimum, {});
  EXPECT_EQ(
      MaximumForestsInOrder(WithTies(ring, 1, random))->Next()->edges.back(),
      16);
}

}  // namespace
}  // namespace mst::testing
