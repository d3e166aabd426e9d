// On kOffline, the work of the verifier and of KKT for each edge does not grow
// with the graph. Steps are those of the oracle, and for KKT also the vertices
// and edges of all its calls.

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <vector>

#include "gtest/gtest.h"
#include "mst/kkt.h"
#include "mst/oracle/internal/offline/oracle.h"
#include "mst/oracle/oracles.h"
#include "mst/verify/verifier.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

struct Work {
  double comparisons;
  double steps;
};

// A tree, and two chords a vertex that are just heavy enough to stay out of it.
class TreeWithChords {
 public:
  // A ruler path is the deepest tree for the default oracle. Its chords have
  // all lengths, so they meet on all levels.
  static TreeWithChords Ruler(int log_size, std::uint64_t& comparisons) {
    Random random(log_size);
    const VertexId size = VertexId{1} << log_size;
    Shape shape = generators::Tree(TreeKind::kPath, size, random);
    std::vector<std::uint32_t> weights;
    for (VertexId i = 0; i + 1 < size; ++i) {
      weights.push_back(2 * RulerWeight(i));
    }
    for (VertexId i = 0; i < 2 * size; ++i) {
      const VertexId u = random.Below(size);
      const VertexId level = random.Below(log_size);
      const VertexId half = VertexId{1} << level;
      shape.edges.push_back({u, u ^ half ^ random.Below(half)});
      weights.push_back(2 * RulerWeight(half - 1) + 1);
    }
    return {shape, weights, comparisons};
  }

  // The chords tie with the tree's heaviest edge, so no screen rules them out.
  static TreeWithChords Of(TreeKind kind, int log_size,
                           std::uint64_t& comparisons) {
    Random random(log_size);
    const VertexId size = VertexId{1} << log_size;
    Shape shape = ShuffledTree(kind, size, random);
    std::vector<std::uint32_t> weights;
    for (VertexId i = 0; i + 1 < size; ++i) {
      weights.push_back(random.Below(size));
    }
    for (VertexId i = 0; i < 2 * size - 2; ++i) {
      shape.edges.push_back({random.Below(size), random.Below(size)});
      weights.push_back(size);
    }
    return {shape, weights, comparisons};
  }

  Work Verify(PathOracleFactory factory = nullptr) {
    std::vector<EdgeId> tree(graph_.num_vertices() - 1);
    std::iota(tree.begin(), tree.end(), EdgeId{0});
    return Measure(
        [&](const PathOracleFactory& offline, std::atomic<std::uint64_t>&) {
          EXPECT_TRUE(VerifyMinimumSpanningForest(
                          graph_, tree, {false, factory ? factory : offline})
                          ->accepted());
        });
  }

  Work Kkt(int boruvka_steps) {
    return Measure([&](const PathOracleFactory& offline,
                       std::atomic<std::uint64_t>& steps) {
      std::vector<KktLevel> work;
      KktOptions options = {0, std::nullopt, boruvka_steps, offline};
      options.work = &work;
      EXPECT_EQ(KargerKleinTarjan(graph_, options)->edges.back(),
                graph_.num_vertices() - 2);
      for (const KktLevel& level : work) steps += level.vertices + level.edges;
    });
  }

 private:
  TreeWithChords(const Shape& shape, const std::vector<std::uint32_t>& weights,
                 std::uint64_t& comparisons)
      : comparisons_(comparisons),
        graph_(generators::WithWeights(shape, [&](std::size_t i) {
          return CountedWeight(weights[i], comparisons);
        })) {}

  Work Measure(const std::function<void(const PathOracleFactory&,
                                        std::atomic<std::uint64_t>&)>& run) {
    std::atomic<std::uint64_t> steps{0};
    comparisons_ = 0;
    run(
        [&](const OrderedGraph& forest, const Parallelism&) {
          return internal::BuildOfflineOracle(forest, 4, &steps);
        },
        steps);
    const double edges = graph_.num_edges();
    return {static_cast<double>(comparisons_) / edges,
            static_cast<double>(steps) / edges};
  }

  std::uint64_t& comparisons_;
  Graph<CountedWeight> graph_;
};

// Whether the work for an edge, up to 2^16 vertices, stays within 15% above the
// most up to 2^12. A logarithm grows by 33%.
::testing::AssertionResult IsLinear(
    const std::function<Work(int log_size)>& work_at) {
  Work usual = {0, 0};
  for (const int log_size : {6, 9, 12}) {
    const Work work = work_at(log_size);
    usual = {std::max(usual.comparisons, work.comparisons),
             std::max(usual.steps, work.steps)};
  }
  for (const int log_size : {14, 16}) {
    const Work work = work_at(log_size);
    if (work.comparisons > 1.15 * usual.comparisons ||
        work.steps > 1.15 * usual.steps) {
      return ::testing::AssertionFailure()
             << usual.comparisons << " comparisons and " << usual.steps
             << " steps an edge become " << work.comparisons << " and "
             << work.steps << " at 2^" << log_size;
    }
  }
  return ::testing::AssertionSuccess();
}

class LinearTimeTest : public ::testing::Test {
 protected:
  TreeWithChords Ruler(int log_size) {
    return TreeWithChords::Ruler(log_size, comparisons_);
  }
  TreeWithChords Of(TreeKind kind, int log_size) {
    return TreeWithChords::Of(kind, log_size, comparisons_);
  }

 private:
  std::uint64_t comparisons_ = 0;
};

TEST_F(LinearTimeTest, TheVerifierIsLinear) {
  EXPECT_TRUE(IsLinear([&](int log_size) { return Ruler(log_size).Verify(); }));
  for (const TreeKind kind : {TreeKind::kDeep, TreeKind::kStar}) {
    EXPECT_TRUE(IsLinear([&](int log_size) {
      return Of(kind, log_size).Verify();
    })) << generators::Name(kind);
  }
}

TEST_F(LinearTimeTest, KktIsLinear) {
  EXPECT_TRUE(IsLinear([&](int log_size) { return Ruler(log_size).Kkt(2); }));
  EXPECT_TRUE(IsLinear([&](int log_size) {
    return Of(TreeKind::kDeep, log_size).Kkt(KktOptions().boruvka_steps);
  }));
}

TEST_F(LinearTimeTest, TheMeasureNoticesALogarithm) {
  const PathOracleFactory sorting =
      MakeOracleFactory({OracleKind::kCartesian}).value();
  EXPECT_FALSE(
      IsLinear([&](int log_size) { return Ruler(log_size).Verify(sorting); }));
}

}  // namespace
}  // namespace mst::testing
