#include <algorithm>
#include <cmath>
#include <cstdint>
#include <thread>
#include <vector>

#include "absl/strings/str_cat.h"
#include "gtest/gtest.h"
#include "hwy/highway.h"
#include "mst/points/internal/methods.h"
#include "mst/points/internal/point_set.h"
#include "mst/points/tree.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"
#include "tests/mst/points/clouds.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

using internal::Method;

PointView ViewOf(const Cloud& cloud) {
  return PointView::Create(cloud.coordinates, cloud.dimensions).value();
}

std::vector<Method> MethodsFor(const Cloud& cloud, Metric metric) {
  if (metric == Metric::kGreatCircle) return {Method::kKdTree};
  if (metric == Metric::kHamming || cloud.size() == 0) return {Method::kChosen};
  if (cloud.dimensions > 16) {
    return {Method::kKdTreeOfShadows, Method::kAllPairs};
  }
  return {Method::kKdTree, Method::kKdTreeOfShadows, Method::kAllPairs};
}

void ExpectBruteTree(const Cloud& cloud, const PointOptions& options) {
  const Triples expected = TreeOf(AllPairs(cloud, options));
  for (const Method method : MethodsFor(cloud, options.metric)) {
    EXPECT_EQ(
        TriplesOf(
            internal::PointTreeBy(method, ViewOf(cloud), options).value()),
        expected)
        << absl::StrCat(
               cloud.name, ", ", cloud.size(), " by ", cloud.dimensions,
               ", metric ", static_cast<int>(options.metric), ", min_samples ",
               options.min_samples, ", method ", static_cast<int>(method));
  }
}

TEST(CompleteGraphTest, HasThePairsOfBruteForce) {
  for (const Cloud& cloud : AwkwardClouds(20, 3)) {
    const Graph<double> pairs = AllPairs(cloud, {Metric::kManhattan});
    for (const std::size_t min_samples : {1, 4}) {
      EXPECT_EQ(TriplesOf(CompleteGraph(ViewOf(cloud),
                                        {Metric::kManhattan, min_samples})
                              .value()),
                TriplesOf(Reachabilities(pairs, min_samples)))
          << cloud.name;
    }
  }
}

TEST(PointTreeTest, CorrelationIsOneLessPearsonsR) {
  // The second rises with the first, and the third has r = -0.5 with both.
  Cloud cloud = {"series", 3, {1, 2, 3, 1e300, 3e300, 5e300, 9, 7, 8}};
  const Graph<double> tree =
      PointTree(ViewOf(cloud), {Metric::kCorrelation}).value();
  EXPECT_NEAR(tree.edge(0).weight, 0, 1e-15);
  EXPECT_NEAR(tree.edge(1).weight, 1.5, 1e-15);
  cloud.coordinates = {1, 2, 3, 0.1, 0.1, 0.1};
  EXPECT_TRUE(
      IsInvalid(PointTree(ViewOf(cloud), {Metric::kCorrelation}).status(),
                "point 1 is constant"));
}

TEST(PointTreeTest, IsThatOfBruteForceInEveryMetricAndDimension) {
  for (const std::size_t dimensions : {1, 2, 3, 7, 19}) {
    for (const Cloud& cloud : AwkwardClouds(90, dimensions)) {
      for (const std::size_t min_samples : {1, 5}) {
        ExpectBruteTree(cloud, {Metric::kEuclidean, min_samples});
        ExpectBruteTree(cloud, {Metric::kManhattan, min_samples});
        if (cloud.name != "mixed scales") {
          ExpectBruteTree(cloud, {Metric::kCosine, min_samples});
        }
      }
      ExpectBruteTree(cloud, {Metric::kHamming, dimensions, 2.0});
    }
  }
}

TEST(PointTreeTest, IsThatOfBruteForceInADeepTree) {
  for (const Cloud& cloud : AwkwardClouds(560, 2)) {
    ExpectBruteTree(
        cloud, {Metric::kEuclidean, 1 + cloud.name.size() % 2 * 3, {}, {3}});
  }
}

TEST(PointTreeTest, IsThatOfBruteForceWithSeveralBlocksInManyDimensions) {
  for (const Cloud& cloud : AwkwardClouds(270, 33)) {
    ExpectBruteTree(
        cloud, {Metric::kEuclidean, 1 + cloud.name.size() % 2 * 3, {}, {3}});
  }
}

// Enough points for each stage to have several tasks.
TEST(PointTreeTest, IsTheSameOnSeveralThreads) {
  const std::vector<Cloud> clouds = AwkwardClouds(4500, 2);
  for (const Cloud& cloud : {clouds[1], clouds[3]}) {
    EXPECT_EQ(
        TriplesOf(
            PointTree(ViewOf(cloud), {Metric::kEuclidean, 2, {}, {3}}).value()),
        TriplesOf(PointTree(ViewOf(cloud), {Metric::kEuclidean, 2}).value()))
        << cloud.name;
  }
}

TEST(PointTreeTest, FindsCoresAmongDistancesThatOverflow) {
  const Cloud cloud = {"far apart",
                       1,
                       {0, 1, 3, 1e300, -1e300, 2e300, 3e300, 4e300, 5e300,
                        6e300, 7e300, 8e300}};
  for (const std::size_t min_samples : {1, 2, 3, 4}) {
    ExpectBruteTree(cloud, {Metric::kEuclidean, min_samples});
  }
}

TEST(PointTreeTest, IsThatOfBruteForceAtEverySmallSizeAndMinSamples) {
  for (const std::size_t size : {0, 1, 2, 3, 6, 16, 17, 40}) {
    for (const Cloud& cloud : AwkwardClouds(size, 2)) {
      ExpectBruteTree(cloud, {});
      if (size > 1) {
        ExpectBruteTree(cloud, {Metric::kEuclidean, size - size / 8});
      }
    }
  }
}

TEST(PointTreeTest, IsTheSameOnEveryInstructionSet) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    for (const Cloud& cloud : AwkwardClouds(50, 5)) {
      ExpectBruteTree(cloud, {Metric::kEuclidean, 3});
      ExpectBruteTree(cloud, {Metric::kManhattan});
      ExpectBruteTree(cloud, {Metric::kHamming, 1, 2.0});
    }
  }
  hwy::SetSupportedTargetsForTest(0);
}

TEST(PointTreeTest, MeasuresGreatCircles) {
  Cloud cloud = AwkwardClouds(200, 2)[0];
  for (double& degrees : cloud.coordinates) {
    degrees = std::round(degrees * 10) * 5;
  }
  ExpectBruteTree(cloud, {Metric::kGreatCircle});
  ExpectBruteTree(cloud, {Metric::kGreatCircle, 4});

  const auto km = [](const std::vector<double>& two) {
    return PointTree(PointView::Create(two, 2).value(), {Metric::kGreatCircle})
        ->edge(0)
        .weight;
  };
  EXPECT_NEAR(km({0, 179.5, 0, -179.5}), 111.19508, 1e-5);
  EXPECT_NEAR(km({90, 0, -90, 0}), 20015.1144, 1e-4);
  EXPECT_EQ(km({90, 10, 90, -70}), 0);
  EXPECT_EQ(km({5, 180, 5, -180}), 0);
}

TEST(PointTreeTest, TakesFloatsAndIntegersAsTheyAreStored) {
  const std::vector<float> floats = {0.1F, 0.7F};
  EXPECT_EQ(PointTree(PointView::Create(floats, 1).value())->edge(0).weight,
            double{0.7F} - double{0.1F});
  // As floats, the first two entries would be equal.
  const std::vector<std::int32_t> profiles = {1 << 30,       0, 5,
                                              (1 << 30) + 1, 7, 5};
  EXPECT_EQ(PointTree(PointView::Create(profiles, 3).value(),
                      {Metric::kHamming, 1, 0})
                ->edge(0)
                .weight,
            1);
}

TEST(PointTreeTest, AFloatIsMissingIfTheValueRoundsToIt) {
  const std::vector<float> profiles = {0.1F, 1, 2, 1};
  EXPECT_EQ(PointTree(PointView::Create(profiles, 2).value(),
                      {Metric::kHamming, 1, 0.1})
                ->edge(0)
                .weight,
            0);
}

// Or a search between two cities would measure all their pairs.
TEST(PointTreeTest, TheBoundsOfAGreatCircleAreSafeAndTight) {
  const std::vector<float> place = {0, 0};
  const auto set = *internal::PointSet::Create(*PointView::Create(place, 2),
                                               {Metric::kGreatCircle});
  Random random(1);
  for (int i = 0; i < 2000; ++i) {
    const double raw = 3.99 * std::pow(random.Fraction(), i % 20);
    const double distance = set.Finish(raw);
    const double reach = set.Reach(distance);
    EXPECT_GT(set.Finish(internal::Above(reach)), distance);
    EXPECT_GE(reach, raw);
    EXPECT_LE(reach, raw * (1 + 1e-12));
    EXPECT_EQ(set.LeastDistance(raw, distance), distance);
  }
  EXPECT_GT(set.Reach(set.Finish(4)), 4.1);
}

TEST(PointTreeTest, NamesWhatIsWrong) {
  const auto tree = [](const std::vector<double>& coordinates,
                       const PointOptions& options) {
    return PointTree(PointView::Create(coordinates, 2).value(), options);
  };
  EXPECT_TRUE(IsInvalid(tree({0, 1, 2, NAN}, {}),
                        "point 1 has a coordinate that is NaN"));
  EXPECT_TRUE(IsInvalid(tree({-INFINITY, 1}, {}), "point 0 has an infinite"));
  EXPECT_TRUE(
      IsInvalid(tree({1, 1, 0, 0}, {Metric::kCosine}), "point 1 is zero"));
  EXPECT_TRUE(IsInvalid(tree({91, 0}, {Metric::kGreatCircle}),
                        "point 0 has a latitude"));
  EXPECT_TRUE(
      IsInvalid(tree({0, 0}, {Metric::kEuclidean, 2}), "min_samples is 2"));
  EXPECT_TRUE(
      IsInvalid(tree({0, 0}, {Metric::kEuclidean, 0}), "min_samples is 0"));
  EXPECT_TRUE(IsInvalid(tree({0, 0}, {Metric::kEuclidean, 1, 0.0}),
                        "only the Hamming"));
  EXPECT_TRUE(tree({0, 1, 2, NAN}, {Metric::kHamming, 1, NAN}).ok());
  EXPECT_TRUE(
      IsInvalid(PointView::Create(std::vector<float>(5), 2), "5 coordinates"));
}

TEST(PointTreeTest, ReportsOnTheCallingThreadAndCanBeCancelled) {
  const Cloud cloud = AwkwardClouds(600, 2)[0];
  for (const Method method : {Method::kKdTree, Method::kAllPairs}) {
    for (const bool goes_on : {true, false}) {
      std::vector<double> reports;
      const auto report = [&,
                           caller = std::this_thread::get_id()](double done) {
        EXPECT_EQ(std::this_thread::get_id(), caller);
        reports.push_back(done);
        return goes_on;
      };
      EXPECT_EQ(internal::PointTreeBy(method, ViewOf(cloud),
                                      {Metric::kEuclidean, 3, {}, {2}, report})
                    .status()
                    .code(),
                goes_on ? absl::StatusCode::kOk : absl::StatusCode::kCancelled);
      ASSERT_FALSE(reports.empty());
      EXPECT_TRUE(std::is_sorted(reports.begin(), reports.end()));
      EXPECT_LE(reports.back(), 1);
    }
  }
}

// The tree of many copies of a few points is known without brute force.
TEST(PointTreeTest, HangsEachDuplicateFromTheFirstOfItsKind) {
  constexpr VertexId kSize = 3000;
  std::vector<float> coordinates(kSize);
  for (VertexId v = 0; v < kSize; ++v) {
    coordinates[v] = static_cast<float>(v % 2);
  }
  for (const Method method : {Method::kKdTree, Method::kAllPairs}) {
    const Graph<double> tree =
        internal::PointTreeBy(method, PointView::Create(coordinates, 1).value(),
                              {})
            .value();
    EXPECT_TRUE(std::all_of(
        tree.edges().begin(), tree.edges().end(), [](const Edge<double>& edge) {
          return edge.v == 1 ? edge.weight == 1
                             : edge.u == edge.v % 2 && edge.weight == 0;
        }));
  }
}

// A tree is optimal if it has the same weights as the optimal one.
TEST(VerifyPointTreeTest, AcceptsExactlyTheOptimalTrees) {
  Random random(1);
  for (const Cloud& cloud : AwkwardClouds(70, 3)) {
    const PointOptions options = {Metric::kEuclidean,
                                  1 + cloud.name.size() % 2 * 3};
    const Graph<double> pairs = AllPairs(cloud, options);
    // Optimal where ties go another way, or where one pair seems heavy.
    for (int trial = 0; trial < 4; ++trial) {
      std::vector<Edge<double>> other(pairs.edges().rbegin(),
                                      pairs.edges().rend());
      const Triples best = TreeOf(pairs);
      const auto [u, v, weight] = best[random.Below(best.size())];
      for (Edge<double>& edge : other) {
        if (trial > 1 && edge.u == u && edge.v == v) edge.weight = INFINITY;
      }
      Triples tree = TreeOf(MakeGraph(cloud.size(), other));
      if (trial == 1) tree.pop_back();
      std::vector<VertexPair> listed;
      std::vector<double> weights[2];
      for (const auto& [a, b, w] : tree) {
        listed.push_back({b, a});
        weights[0].push_back(a == u && b == v ? weight : w);
      }
      for (const auto& edge : best) weights[1].push_back(std::get<2>(edge));
      for (auto& some : weights) std::sort(some.begin(), some.end());
      for (const Method method : MethodsFor(cloud, options.metric)) {
        const PairVerdict found =
            internal::VerifyPointTreeBy(method, ViewOf(cloud), listed, options)
                .value();
        ASSERT_EQ(found.verdict.accepted(), weights[0] == weights[1])
            << cloud.name << " " << trial;
        if (found.verdict.accepted()) continue;
        const Violation witness = found.verdict.witness();
        ASSERT_EQ(witness.kind, trial == 1 ? Violation::Kind::kNotSpanning
                                           : Violation::Kind::kBetterEdge);
        if (trial == 1) continue;
        EXPECT_LT(found.graph.edge(witness.edge).weight,
                  found.graph.edge(witness.replaces).weight);
      }
    }
  }
}

// Each pair in turn takes the place of a random one, where that leaves a tree.
TEST(VerifyPointTreeTest, JudgesSwapsAmongEqualPointsAsTheVerifierDoes) {
  Random random(2);
  for (const std::size_t min_samples : {1, 4}) {
    Cloud cloud = {"few places", 2, {}};
    for (int i = 0; i < 2 * 14; ++i) {
      cloud.coordinates.push_back(random.Below(3));
    }
    const PointOptions options = {Metric::kEuclidean, min_samples};
    const Graph<double> pairs = AllPairs(cloud, options);
    const std::vector<EdgeId> best = MinimumSpanningForest(pairs).edges;
    for (int trial = 0; trial < 400; ++trial) {
      std::vector<EdgeId> ids = best;
      ids[random.Below(ids.size())] = random.Below(pairs.num_edges());
      std::vector<VertexPair> listed;
      listed.reserve(ids.size());
      for (const EdgeId id : ids) {
        listed.push_back({pairs.edge(id).u, pairs.edge(id).v});
      }
      ASSERT_EQ(
          VerifyPointTree(ViewOf(cloud), listed, options)->verdict.accepted(),
          VerifyMinimumSpanningForest(pairs, ids)->accepted())
          << trial;
    }
  }
}

TEST(VerifyPointTreeTest, NamesRepeatsCyclesAndStrangers) {
  const std::vector<float> line = {0, 1, 3};
  const auto verify = [&](const std::vector<VertexPair>& tree) {
    return VerifyPointTree(PointView::Create(line, 1).value(), tree);
  };
  EXPECT_EQ(verify({{1, 2}, {1, 0}})->listed, (std::vector<EdgeId>{1, 0}));
  EXPECT_EQ(verify({{0, 1}, {1, 0}})->verdict.witness().kind,
            Violation::Kind::kRepeatedEdge);
  EXPECT_EQ(verify({{0, 1}, {2, 2}})->verdict.witness().kind,
            Violation::Kind::kCycle);
  EXPECT_EQ(verify({{0, 1}, {0, 2}})->verdict.witness().ToString(),
            "edge 2 should replace edge 1");
  EXPECT_TRUE(IsInvalid(verify({{0, 3}}), "joins 0 and 3"));
}

}  // namespace
}  // namespace mst::testing
