#include "mst/graph/disjoint_sets.h"

#include <algorithm>
#include <numeric>
#include <vector>

#include "gtest/gtest.h"
#include "mst/base/random.h"

namespace mst::internal {

struct DisjointSetsAccess {
  // The most steps that Root takes from any vertex.
  static int Height(const DisjointSets& sets) {
    int height = 0;
    for (VertexId leaf = 0; leaf < sets.size(); ++leaf) {
      int steps = 0;
      for (VertexId v = leaf; sets.Parent(v) != v; v = sets.Parent(v)) ++steps;
      height = std::max(height, steps);
    }
    return height;
  }
};

namespace {

TEST(DisjointSetsTest, AgreesWithRelabelling) {
  constexpr VertexId kSize = 300;
  Random random(3);
  DisjointSets sets(kSize);
  std::vector<VertexId> labels(kSize);
  std::iota(labels.begin(), labels.end(), 0U);
  for (int i = 0; i < 1000; ++i) {
    const VertexId u = random.Below(kSize);
    const VertexId v = random.Below(kSize);
    const VertexId from = labels[u];
    const VertexId to = labels[v];
    EXPECT_EQ(sets.Root(u) == sets.Root(v), from == to);
    EXPECT_EQ(sets.Union(u, v), from != to);
    EXPECT_EQ(sets.Find(u), sets.Root(v));
    std::replace(labels.begin(), labels.end(), from, to);
  }
}

constexpr int kLogSize = 12;

TEST(DisjointSetsTest, APathStaysFlatInAnyOrderOfItsVertices) {
  // Sorted by multiplicative hashes, the identity and its reverse among them.
  for (const VertexId factor : {1U, ~0U, 0x9E3779B1U, 0U - 0x9E3779B1U}) {
    std::vector<VertexId> path(1 << kLogSize);
    std::iota(path.begin(), path.end(), 0U);
    std::sort(path.begin(), path.end(), [factor](VertexId a, VertexId b) {
      return a * factor < b * factor;
    });
    DisjointSets sets(1 << kLogSize);
    for (std::size_t i = 1; i < path.size(); ++i) {
      ASSERT_TRUE(i % 2 == 0 ? sets.Union(path[i - 1], path[i])
                             : sets.Union(path[i], path[i - 1]));
    }
    EXPECT_EQ(DisjointSetsAccess::Height(sets), 1) << factor;
  }
}

TEST(DisjointSetsTest, TheTallestTreeHasLogarithmicHeightUntilItIsSearched) {
  DisjointSets sets(1 << kLogSize);
  for (VertexId half = 1; half < sets.size(); half *= 2) {
    for (VertexId v = 0; v < sets.size(); v += 2 * half) {
      sets.Union(sets.Root(v), sets.Root(v + half));
    }
  }
  EXPECT_EQ(DisjointSetsAccess::Height(sets), kLogSize);
  for (VertexId v = 0; v < sets.size(); ++v) sets.Find(v);
  EXPECT_EQ(DisjointSetsAccess::Height(sets), 1);
}

}  // namespace
}  // namespace mst::internal
