// What the algorithms do with more threads than this machine may have cores.

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

#include "gtest/gtest.h"
#include "mst/base/parallel.h"
#include "mst/boruvka/picks.h"
#include "mst/internal/solver/boruvka.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

std::vector<Shape> SmallShapes(Random& random) {
  return {generators::RandomGraph(300, 1500, random),
          generators::RandomGraph(3, 200, random),
          generators::RandomGraph(1, 9, random),
          generators::RandomGraph(900, 400, random),
          generators::Grid(20),
          generators::Tree(TreeKind::kStar, 500, random),
          generators::ManyComponents(400, 1600, 40, random)};
}

template <typename W>
void ExpectBestPicks(const Graph<W>& graph, std::size_t owners) {
  const EdgeOrder precedes = OrderOf(graph, Objective::kMinimum);
  std::vector<EdgeId> expected(graph.num_vertices() + 1, kNoEdge);
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    const Edge<W>& edge = graph.edge(id);
    for (const VertexId end : {edge.u, edge.v}) {
      if (edge.u != edge.v &&
          (expected[end] == kNoEdge || precedes(id, expected[end]))) {
        expected[end] = id;
      }
    }
  }
  internal::Runs runs;
  for (std::size_t r = 0; r < owners; ++r) {
    runs.push_back(
        {graph.num_edges() * r / owners, graph.num_edges() * (r + 1) / owners});
  }
  internal::VisitEdges({graph, Objective::kMinimum}, [&](auto edges) {
    const auto picks = internal::boruvka::PicksByOwners(edges, runs).Run({});
    std::vector<EdgeId> found;
    for (const auto pick : picks.span()) {
      found.push_back(internal::AsId(edges.order().EdgeOf(pick)));
    }
    EXPECT_EQ(found, expected) << owners << " owners";
  });
}

TEST(PicksByOwnersTest, FindEachVertexsBestEdgeEvenIfMailboxesFillUp) {
  Random random(1);
  std::uint64_t comparisons = 0;
  for (const Shape& shape : SmallShapes(random)) {
    for (const std::size_t owners : {1, 3, 16}) {
      ExpectBestPicks(WithTies(shape, 5, random), owners);
      ExpectBestPicks(generators::WithUniformWeights<double>(shape, random),
                      owners);
      ExpectBestPicks(WithCountedWeights(shape, 5, random, comparisons),
                      owners);
    }
  }
}

TEST(FilterBoruvkaTest, FindsTheForestOfBruteForce) {
  Random random(2);
  std::uint64_t comparisons = 0;
  const auto check = [](const auto& graph) {
    for (const Objective objective : kBothObjectives) {
      EXPECT_EQ(internal::FilterBoruvka({graph, objective}, {}).edges,
                BruteForest(graph, objective));
    }
  };
  for (const Shape& shape : SmallShapes(random)) {
    check(WithTies(shape, 1, random));
    check(generators::WithUniformWeights<double>(shape, random));
    check(WithCountedWeights(shape, 30, random, comparisons));
    check(generators::WithWeights(shape, [&](std::size_t i) {
      return std::max(shape.edges[i].u, shape.edges[i].v);
    }));
  }
}

// The comparisons outside of parallel stages, and those of each stage's longest
// task, as a share of all.
double CriticalShare(const std::uint64_t& comparisons,
                     const std::function<void()>& work) {
  const std::uint64_t start = comparisons;
  std::uint64_t overlapped = 0;
  internal::InterceptStages(
      [&](std::size_t, std::size_t count,
          absl::FunctionRef<void(std::size_t)> task) {
        std::uint64_t longest = 0;
        for (std::size_t i = 0; i < count; ++i) {
          const std::uint64_t before = comparisons;
          task(i);
          overlapped += comparisons - before;
          longest = std::max(longest, comparisons - before);
        }
        overlapped -= longest;
      },
      work);
  return 1 - static_cast<double>(overlapped) /
                 static_cast<double>(comparisons - start);
}

// At this size only the first steps are large enough for all four.
TEST(CriticalPathTest, FourThreadsShareTheComparisonsOfASparseGraph) {
  Random random(3);
  std::uint64_t comparisons = 0;
  const auto graph =
      WithCountedWeights(generators::RandomGraph(135000, 420000, random),
                         1 << 20, random, comparisons);
  std::vector<EdgeId> forest;
  EXPECT_LT(
      CriticalShare(
          comparisons,
          [&] {
            forest =
                MinimumSpanningForest(graph, {Algorithm::kAuto, {4}}).edges;
          }),
      0.6);
  EXPECT_LT(
      CriticalShare(comparisons,
                    [&] {
                      EXPECT_TRUE(VerifyMinimumSpanningForest(
                                      graph, forest, {false, nullptr, {4}})
                                      ->accepted());
                    }),
      0.45);
}

}  // namespace
}  // namespace mst::testing
