#include "mst/points/hdbscan.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <vector>

#include "gtest/gtest.h"
#include "mst/graph/disjoint_sets.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

using Labels = std::vector<std::int32_t>;
using Group = std::vector<VertexId>;

// The definition, from the top down, for weights that are powers of two up
// to 64.
class BruteClusters {
 public:
  BruteClusters(const Graph<double>& graph, std::size_t least)
      : graph_(graph), least_(least) {}

  Labels Run() const {
    Group all(graph_.num_vertices());
    for (VertexId v = 0; v < all.size(); ++v) all[v] = v;
    std::vector<Group> chosen =
        Choose(all, 0, 128, /*may_be_whole=*/false).second;
    std::sort(chosen.begin(), chosen.end());
    Labels labels(all.size(), kNoise);
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      for (const VertexId v : chosen[i]) {
        labels[v] = static_cast<std::int32_t>(i);
      }
    }
    return labels;
  }

 private:
  std::vector<Group> LargeParts(const Group& group, double cut) const {
    DisjointSets sets(graph_.num_vertices());
    for (const auto& [u, v, weight] : graph_.edges()) {
      if (weight < cut) sets.Union(u, v);
    }
    std::map<VertexId, Group> parts;
    for (const VertexId v : group) parts[sets.Find(v)].push_back(v);
    std::vector<Group> large;
    for (const auto& [root, part] : parts) {
      if (part.size() >= least_) large.push_back(part);
    }
    return large;
  }

  std::pair<double, std::vector<Group>> Choose(const Group& cluster,
                                               double birth, double cut,
                                               bool may_be_whole) const {
    double excess = 0;
    std::vector<Group> parts = {cluster};
    double density = 0;
    for (; parts.size() == 1; cut /= 2) {
      density = cut == 128 ? 0 : 1 / cut;
      const std::size_t before = parts[0].size();
      parts = LargeParts(parts[0], cut);
      excess += (density - birth) *
                static_cast<double>(before -
                                    (parts.size() == 1 ? parts[0].size() : 0));
    }
    std::pair<double, std::vector<Group>> below = {0, {}};
    for (const Group& part : parts) {
      const auto [mass, groups] = Choose(part, density, cut, true);
      below.first += mass;
      below.second.insert(below.second.end(), groups.begin(), groups.end());
    }
    return may_be_whole && excess >= below.first
               ? std::pair(excess, std::vector<Group>{cluster})
               : below;
  }

  const Graph<double>& graph_;
  std::size_t least_;
};

// The twin knows nothing of ids or of the order of equal edges, so neither
// matters.
TEST(HdbscanTest, FollowsTheDefinitionOnGraphsFullOfTies) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Shape shape =
        seed % 2 == 0
            ? ShuffledTree(TreeKind::kPath, 1 + random.Below(60), random)
            : generators::RandomGraph(50, 45, random);
    const auto graph = generators::WithWeights(shape, [&](std::size_t) {
      return static_cast<double>(1
                                 << std::min(random.Below(7), random.Below(7)));
    });
    const std::size_t least = 2 + seed % 5;
    EXPECT_EQ(HdbscanLabels(graph, least).value(),
              BruteClusters(graph, least).Run())
        << seed;
  }
}

TEST(HdbscanTest, TakesDuplicatesAndLeavesAPointBetweenEqualGapsAsNoise) {
  const auto graph =
      MakeGraph<double>(5, {{0, 1, 0}, {1, 2, 5}, {2, 3, 5}, {3, 4, 0}});
  EXPECT_EQ(HdbscanLabels(graph, 2).value(), (Labels{0, 0, kNoise, 1, 1}));
  EXPECT_EQ(HdbscanLabels(graph, 3).value(), Labels(5, kNoise));
  EXPECT_EQ(HdbscanLabels(MakeGraph<double>(0, {}), 2).value(), Labels{});
}

template <typename W>
Graph<W> PathOf(const std::vector<W>& weights) {
  std::vector<Edge<W>> path;
  for (VertexId v = 0; v < weights.size(); ++v) {
    path.push_back({v, v + 1, weights[v]});
  }
  return MakeGraph(static_cast<VertexId>(weights.size() + 1), path);
}

// Two choices tie up to rounding, so a fused multiply-add changes the labels.
TEST(HdbscanTest, RoundsEachProductAndEachSum) {
  EXPECT_EQ(
      HdbscanLabels(PathOf<double>({5, 4, 6, 3, 10, 10, 14, 7, 2}), 2).value(),
      (Labels{0, 0, 0, 0, 0, 0, 0, 1, 1, 1}));
}

TEST(HdbscanTest, ComparesIntegersThatADoubleWouldRound) {
  constexpr std::int64_t kLarge = std::int64_t{1} << 60;
  const auto path = PathOf<std::int64_t>({1, kLarge, kLarge + 1, 1});
  EXPECT_EQ(Hdbscan(path, {2})->labels, (Labels{0, 0, 0, 1, 1}));
}

// Two pairs that part at 3, a third pair that parts at 10, and a stray vertex.
TEST(HdbscanTest, SelectsAsItsOptionsSay) {
  const auto path = PathOf<double>({2, 3, 2, 10, 4, 8});
  const Labels joined = {0, 0, 0, 0, 1, 1, 1};
  const Labels parted = {0, 0, 1, 1, 2, 2, 2};
  HdbscanOptions options = {2};
  EXPECT_EQ(Hdbscan(path, options)->labels, joined);
  EXPECT_EQ(Hdbscan(path, options)->probabilities,
            (std::vector<double>{1, 1, 1, 1, 1, 1, 0.5}));
  options.max_cluster_size = 3;
  EXPECT_EQ(Hdbscan(path, options)->labels, parted);
  options = {2, ClusterSelection::kLeaves};
  EXPECT_EQ(Hdbscan(path, options)->labels, parted);
  for (const double epsilon : {3.5, 11.0}) {
    options.selection_epsilon = epsilon;
    EXPECT_EQ(Hdbscan(path, options)->labels, joined);
  }
  options.allow_single_cluster = true;
  EXPECT_EQ(Hdbscan(path, options)->labels, Labels(7, 0));
}

TEST(HdbscanTest, NamesWhatIsWrong) {
  EXPECT_TRUE(
      IsInvalid(Hdbscan(PathOf<int>({1}), {2, ClusterSelection::kLeaves, -1}),
                "selection_epsilon is -1"));
  const auto graph = MakeGraph<double>(2, {{0, 1, -1}});
  EXPECT_TRUE(IsInvalid(HdbscanLabels(graph, 1), "min_cluster_size is 1"));
  EXPECT_TRUE(
      IsInvalid(HdbscanLabels(graph, 2), "between 0 and 1 is negative"));
}

}  // namespace
}  // namespace mst::testing
