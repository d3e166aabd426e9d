#include "tests/mst/points/clouds.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "mst/base/random.h"
#include "mst/spanning_forest.h"

namespace mst::testing {
namespace {

using Point = std::vector<double>;

Point Embedded(Point point, Metric metric) {
  if (metric == Metric::kGreatCircle) {
    const double degree = std::acos(-1.0) / 180;
    const double radius = std::cos(point[0] * degree);
    return {radius * std::cos(point[1] * degree),
            radius * std::sin(point[1] * degree), std::sin(point[0] * degree)};
  }
  if (metric != Metric::kCosine) return point;
  double squares = 0;
  for (const double x : point) squares += x * x;
  for (double& x : point) x /= std::sqrt(squares);
  return point;
}

double Distance(const Point& a, const Point& b, const PointOptions& options) {
  double sum = 0;
  for (std::size_t k = 0; k < a.size(); ++k) {
    const double x = a[k];
    const double y = b[k];
    if (options.metric == Metric::kHamming) {
      sum += x != y && x != options.missing && y != options.missing;
    } else {
      sum += options.metric == Metric::kManhattan ? std::abs(x - y)
                                                  : (x - y) * (x - y);
    }
  }
  switch (options.metric) {
    case Metric::kEuclidean:
      return std::sqrt(sum);
    case Metric::kCosine:
      return sum / 2;
    case Metric::kGreatCircle:
      return 2 * kEarthRadiusKm * std::asin(std::min(std::sqrt(sum) / 2, 1.0));
    default:
      return sum;
  }
}

}  // namespace

std::vector<Cloud> AwkwardClouds(std::size_t size, std::size_t dimensions) {
  internal::Random random(size + dimensions);
  const auto gauss = [&] {
    return random.Fraction() + random.Fraction() + random.Fraction() - 1.5;
  };
  std::vector<Cloud> clouds;
  // `coordinate` gets a number that is drawn once for each point, and the axis.
  const auto add =
      [&](const char* name,
          const std::function<double(std::uint32_t, std::size_t)>& coordinate) {
        clouds.push_back({name, dimensions, {}});
        for (std::size_t i = 0; i < size; ++i) {
          const std::uint32_t drawn = random.Below(size + 400);
          for (std::size_t k = 0; k < dimensions; ++k) {
            clouds.back().coordinates.push_back(coordinate(drawn, k));
          }
        }
      };
  add("gaussian", [&](auto, auto) { return gauss(); });
  add("blobs",
      [&](auto i, auto k) { return gauss() + 40.0 * (i % 3 * (k + 1) % 5); });
  add("duplicates",
      [&](auto i, auto k) { return 0.1 * (i % 4 * (k + 1) % 7) + 1; });
  add("lattice",
      [&](auto, auto) { return random.Below(dimensions > 4 ? 2 : 9) + 1.0; });
  add("line", [&](auto i, auto k) { return 0.1 * (i + 1) * (k + 1); });
  add("curved sheet", [&](auto i, auto k) {
    return 2 +
           std::sin(0.02 * (i % 23) * (k + 1.0) - 0.03 * (i % 19) * (k % 5));
  });
  add("circle", [&](auto i, auto k) {
    return k == 0 ? std::cos(i) : k == 1 ? std::sin(i) : 0;
  });
  add("far and tight",
      [&](auto i, auto) { return 1e9 * (i % 2 + 1) + 1e-5 * gauss(); });
  add("mixed scales", [&](auto i, auto) {
    return gauss() * std::pow(10.0, i % 41 * 10 - 200.0);
  });
  return clouds;
}

Graph<double> AllPairs(const Cloud& cloud, const PointOptions& options) {
  std::vector<Point> points;
  for (auto at = cloud.coordinates.begin(); at != cloud.coordinates.end();
       at += cloud.dimensions) {
    points.push_back(Embedded({at, at + cloud.dimensions}, options.metric));
  }
  std::vector<Edge<double>> edges;
  for (VertexId u = 0; u < points.size(); ++u) {
    for (VertexId v = u + 1; v < points.size(); ++v) {
      edges.push_back({u, v, Distance(points[u], points[v], options)});
    }
  }
  return Reachabilities(
      Graph<double>::Create(points.size(), std::move(edges)).value(),
      options.min_samples);
}

Graph<double> Reachabilities(const Graph<double>& pairs,
                             std::size_t min_samples) {
  if (min_samples == 1) return pairs;
  std::vector<std::vector<double>> rows(
      pairs.num_vertices(),
      std::vector<double>(min_samples,
                          std::numeric_limits<double>::infinity()));
  for (const auto& [u, v, weight] : pairs.edges()) {
    rows[u].push_back(weight);
    rows[v].push_back(weight);
  }
  for (auto& row : rows) {
    std::nth_element(row.begin(), row.begin() + (min_samples - 2), row.end());
  }
  std::vector<Edge<double>> edges;
  for (const auto& [u, v, weight] : pairs.edges()) {
    edges.push_back({u, v,
                     std::max({weight, rows[u][min_samples - 2],
                               rows[v][min_samples - 2]})});
  }
  return Graph<double>::Create(rows.size(), std::move(edges)).value();
}

Triples TriplesOf(const Graph<double>& graph) {
  Triples triples;
  for (const auto& [u, v, weight] : graph.edges()) {
    triples.emplace_back(u, v, weight);
  }
  return triples;
}

Triples TreeOf(const Graph<double>& pairs, Objective objective) {
  Triples triples;
  for (const EdgeId id : OptimalSpanningForest({pairs, objective}).edges) {
    triples.emplace_back(pairs.edge(id).u, pairs.edge(id).v,
                         pairs.edge(id).weight);
  }
  return triples;
}

}  // namespace mst::testing
