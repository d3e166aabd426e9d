// The tuned building blocks, each beside its plain twin.

#include <cstdint>
#include <type_traits>
#include <vector>

#include "gtest/gtest.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/graph/ordered_graph.h"
#include "tests/support/samples.h"

namespace mst::internal {
namespace {

TEST(SortDistinctTest, SortsSparseAndDenseIdsOnAnyThreads) {
  for (const EdgeId step : {1U, 50U, 1000U}) {
    std::vector<EdgeId> expected(100000);
    for (EdgeId i = 0; i < expected.size(); ++i) expected[i] = i * step;
    std::vector<Position> reversed;
    for (auto id = expected.rbegin(); id != expected.rend(); ++id) {
      reversed.push_back(AsPosition(*id));
    }
    for (const int threads : {1, 3}) {
      EXPECT_TRUE(SortDistinct<EdgeId>(reversed, expected.back() + 1,
                                       {threads}) == expected);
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
      std::vector<Position> expected;
      for (auto id = static_cast<EdgeId>(range.begin); id < range.end; ++id) {
        if (!ordered.IsBetter(pivot, id)) expected.push_back(AsPosition(id));
      }
      for (const auto scan : {ScanKeys<Order>, ScanKeysPortably<Order>}) {
        std::vector<Position> found(range.size());
        found.resize(
            scan(edges, range, edges.key(AsPosition(pivot)), found.data()));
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

TEST(PositionTest, DoesNotMixWithIdsOrForestIndices) {
  static_assert(!std::is_convertible_v<EdgeId, Position>);
  static_assert(!std::is_convertible_v<Position, EdgeId>);
  static_assert(!std::is_convertible_v<ForestIndex, Position>);
  static_assert(
      !std::is_convertible_v<NarrowOrder::Rank, IdOrderOf<NarrowOrder>::Rank>);
  static_assert(
      !std::is_convertible_v<WideOrder::Rank, IdOrderOf<WideOrder>::Rank>);
  EXPECT_EQ(AsId(WideOrder::EdgeOf(WideOrder::kNoRank)), kNoEdge);
}

}  // namespace
}  // namespace mst::internal
