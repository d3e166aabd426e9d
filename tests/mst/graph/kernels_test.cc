// The tuned building blocks, each beside its plain twin.

#include <cstdint>
#include <vector>

#include "gtest/gtest.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/graph/ordered_graph.h"
#include "tests/support/samples.h"

namespace mst::internal {
namespace {

TEST(SortDistinctIdsTest, SortsSparseAndDenseIdsOnAnyThreads) {
  for (const EdgeId step : {1U, 50U, 1000U}) {
    std::vector<EdgeId> expected(100000);
    for (EdgeId i = 0; i < expected.size(); ++i) expected[i] = i * step;
    const std::vector<EdgeId> reversed(expected.rbegin(), expected.rend());
    for (const int threads : {1, 3}) {
      EXPECT_TRUE(SortDistinctIds(reversed, expected.back() + 1, {threads}) ==
                  expected);
    }
  }
}

template <typename W>
void ExpectScansAgree() {
  using Order = KeyedOrder<KeyFor<W>>;
  Random random(2);
  const auto graph =
      generators::WithWeights(generators::CompleteGraph(30), [&](std::size_t) {
        // Among floats, both zeros.
        const auto magnitude = static_cast<W>(random.Below(8));
        return static_cast<W>(random.Below(2) == 0 ? magnitude : -magnitude);
      });
  for (const Objective objective : testing::kBothObjectives) {
    const OrderedGraph ordered(graph, objective);
    const auto edges =
        std::get<EdgeArray<Order>>(OrderedGraphAccess::Edges(ordered));
    for (EdgeId pivot = 0; pivot < 50; ++pivot) {
      const Range range = {pivot % 9, edges.size() - pivot % 7};
      std::vector<EdgeId> expected;
      for (auto id = static_cast<EdgeId>(range.begin); id < range.end; ++id) {
        if (!ordered.IsBetter(pivot, id)) expected.push_back(id);
      }
      for (const auto scan : {ScanKeys<Order>, ScanKeysPortably<Order>}) {
        std::vector<EdgeId> found(range.size());
        found.resize(scan(edges, range, edges.key(pivot), found.data()));
        EXPECT_EQ(found, expected);
        found.resize(range.size());
        EXPECT_EQ(scan(edges, range, ~KeyFor<W>{0}, found.data()),
                  range.size());
      }
    }
  }
}

TEST(KeyScanTest, FindsTheSameEdgesWithAndWithoutVectorInstructions) {
  ExpectScansAgree<std::int16_t>();
  ExpectScansAgree<std::uint32_t>();
  ExpectScansAgree<float>();
  ExpectScansAgree<std::int64_t>();
  ExpectScansAgree<double>();
}

}  // namespace
}  // namespace mst::internal
