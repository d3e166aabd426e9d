// What decides the time of a tree of points: the method, the axes, and the
// number of points that are searched.

#include "mst/points/internal/choice.h"

#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <vector>

#include "gtest/gtest.h"
#include "mst/base/random.h"
#include "mst/points/internal/equal_points.h"
#include "mst/points/internal/projection.h"
#include "mst/points/internal/survey.h"
#include "tests/mst/points/clouds.h"

namespace mst::testing {
namespace {

using internal::PointSet;

PointSet SetOf(const Cloud& cloud, const PointOptions& options = {}) {
  return PointSet::Create(
             PointView::Create(cloud.coordinates, cloud.dimensions).value(),
             options)
      .value();
}

// Each column is a mixture of so many `causes`, or a copy of one.
Cloud Mixtures(std::size_t size, std::size_t columns, std::size_t causes,
               bool copies = false) {
  internal::Random random(1);
  std::vector<double> shares(columns * causes);
  for (std::size_t i = 0; i < shares.size(); ++i) {
    shares[i] = !copies                             ? random.Fraction() - 0.5
                : i / causes % causes == i % causes ? std::pow(-1.1, i % 3)
                                                    : 0;
  }
  Cloud cloud = {"mixtures", columns, std::vector<double>(size * columns, 0)};
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t cause = 0; cause < causes; ++cause) {
      const double value = random.Fraction();
      for (std::size_t k = 0; k < columns; ++k) {
        cloud.coordinates[i * columns + k] +=
            value * shares[k * causes + cause];
      }
    }
  }
  return cloud;
}

// The dimensions of the tree's boxes, or 0 for the pass over all pairs.
std::size_t ChosenDimensions(const Cloud& cloud,
                             Metric metric = Metric::kEuclidean) {
  const PointOptions options = {metric};
  PointSet points = SetOf(cloud, options);
  internal::Progress progress(options.progress, options.parallelism);
  const std::optional<internal::KdTree> tree =
      internal::KdTreeIfCheaper(points, 1, progress);
  EXPECT_EQ((tree ? tree->points() : points).size(), cloud.size());
  return tree ? tree->searched().dimensions() : 0;
}

TEST(ChoiceTest, GoesByTheSpreadOfThePointsAndNotByTheirColumns) {
  for (const std::size_t columns : {4, 9, 17, 60}) {
    EXPECT_EQ(ChosenDimensions(Mixtures(4000, columns, 2)), 2U) << columns;
  }
  EXPECT_EQ(ChosenDimensions(Mixtures(4000, 40, 3, true), Metric::kManhattan),
            3U);
  EXPECT_EQ(ChosenDimensions(Mixtures(4000, 4, 4, true)), 4U);
  EXPECT_EQ(ChosenDimensions(Mixtures(4000, 14, 14, true)), 0U);
  EXPECT_EQ(ChosenDimensions(Mixtures(4000, 30, 30, true)), 0U);
}

TEST(ChoiceTest, IsNotMisledByOutliers) {
  Cloud cloud = Mixtures(4000, 20, 2);
  for (std::size_t i = 0; i < cloud.coordinates.size(); i += 4001) {
    cloud.coordinates[i] = 1e200;
  }
  EXPECT_EQ(ChosenDimensions(cloud), 2U);
}

TEST(ChoiceTest, KeepsAnAxisThatOnlySeparatesClusters) {
  Cloud cloud = Mixtures(4000, 20, 2);
  for (std::size_t i = 0; i < cloud.size(); i += 10) {
    cloud.coordinates[i * cloud.dimensions] += 10;
  }
  EXPECT_EQ(ChosenDimensions(cloud), 3U);
}

TEST(ChoiceTest, KeepsBothAxesOfALattice) {
  const Cloud directions = Mixtures(2, 20, 2);
  for (const int size : {3000, 3001, 4000}) {
    Cloud lattice = {"lattice", 20, {}};
    for (int i = 0; i < size; ++i) {
      const auto [row, column] = std::div(i, 60);
      for (std::size_t k = 0; k < 20; ++k) {
        lattice.coordinates.push_back(column * directions.coordinates[k] +
                                      row * directions.coordinates[39 - k]);
      }
    }
    EXPECT_EQ(ChosenDimensions(lattice), 2U) << size;
  }
}

TEST(ShadowsTest, AreNeverFartherApartThanTheirPoints) {
  for (const Metric metric : {Metric::kEuclidean, Metric::kManhattan}) {
    for (const Cloud& cloud : AwkwardClouds(60, 21)) {
      const PointSet points = SetOf(cloud, {metric});
      const internal::Shadows shadows(
          points, internal::Survey(points).FindProjection(), {});
      for (std::size_t a = 0; a < points.size(); ++a) {
        for (std::size_t b = 0; b <= a; ++b) {
          const double raw = points.Raw(points.row(a), points.row(b));
          const double shadow =
              shadows.set().Raw(shadows.set().row(a), shadows.set().row(b));
          ASSERT_LE(shadow, shadows.Reach(raw)) << cloud.name;
          ASSERT_LE(shadows.Floor(shadow), raw) << cloud.name;
        }
      }
    }
  }
}

TEST(EqualPointsTest, LeaveOnePointWithTheirCountInEveryMetric) {
  const auto counts = [](const std::vector<double>& pairs,
                         const PointOptions& options) {
    PointSet points = SetOf({"", 2, pairs}, options);
    const internal::EqualPoints equal(points, options.parallelism);
    std::vector<VertexId> result(points.size());
    for (std::size_t i = 0; i < result.size(); ++i) result[i] = points.count(i);
    return result;
  };
  using Counts = std::vector<VertexId>;
  EXPECT_EQ(counts({0, 1, 2, 1, -0.0, 1}, {}), (Counts{2, 1}));
  EXPECT_EQ(counts({1, 2, 2, 1, 4, 8}, {Metric::kCosine}), (Counts{2, 1}));
  EXPECT_EQ(counts({90, 10, 5, 180, 90, -170, 5, -180}, {Metric::kGreatCircle}),
            (Counts{2, 2}));
  EXPECT_EQ(counts({1, NAN, 1, 2, 1, -NAN}, {Metric::kHamming, 1, NAN}),
            (Counts{2, 1}));
}

}  // namespace
}  // namespace mst::testing
