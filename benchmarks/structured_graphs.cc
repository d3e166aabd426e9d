#include "benchmarks/structured_graphs.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace mst::generators {
namespace {

using Point = std::array<float, 16>;

float Distance(const Point& a, const Point& b) {
  float sum = 0;
  for (std::size_t d = 0; d < a.size(); ++d) {
    sum += (a[d] - b[d]) * (a[d] - b[d]);
  }
  return std::sqrt(sum);
}

// Uniform in a cube around `centre`.
Point PointNear(Point centre, double width, Random& random) {
  for (float& x : centre) {
    x += static_cast<float>(width * (random.Fraction() - 0.5));
  }
  return centre;
}

template <typename Make>
auto ForVertices(const Shape& shape, Make make) {
  std::vector<decltype(make(VertexId{0}))> values(shape.num_vertices);
  for (VertexId v = 0; v < shape.num_vertices; ++v) values[v] = make(v);
  return values;
}

}  // namespace

void ForEachSpreadOfWeights(const Shape& shape, const GraphVisitor& visit) {
  Random random(2);
  const auto add = [&](const char* name, auto weight_of) {
    visit(name, WithWeights(shape, [&](std::size_t i) {
            return static_cast<float>(weight_of(i));
          }));
  };
  add("equal", [](std::size_t) { return 1; });
  add("8 distinct", [&](std::size_t) { return random.Below(8); });
  add("sorted", [](std::size_t i) { return i; });
  add("reverse-sorted", [&](std::size_t i) { return shape.edges.size() - i; });
  add("exponential",
      [&](std::size_t) { return std::exp2(200 * random.Fraction() - 100); });
}

void ForEachWeightOfEnds(const Shape& shape, const GraphVisitor& visit) {
  Random random(3);
  const std::vector<float> numbers = ForVertices(
      shape, [&](VertexId) { return static_cast<float>(random.Fraction()); });
  visit("maximum", WithWeightsOfEnds(shape, numbers, [](float a, float b) {
          return std::max(a, b);
        }));
  visit("sum", WithWeightsOfEnds(shape, numbers, std::plus<>()));

  const auto add_points = [&](const char* name, auto make) {
    visit(name, WithWeightsOfEnds(shape, ForVertices(shape, make), Distance));
  };
  add_points("unequal norms", [&](VertexId) {
    return PointNear({}, std::exp2(4 * random.Fraction()), random);
  });
  std::vector<Point> centres(20);
  for (Point& centre : centres) centre = PointNear({}, 10, random);
  add_points("blobs", [&](VertexId) {
    return PointNear(centres[random.Below(centres.size())], 1, random);
  });
}

void ForEachImage(VertexId height, const GraphVisitor& visit) {
  Random random(4);
  const auto add = [&](const char* name, VertexId width, auto shade_at) {
    const Shape pixels = Pixels(width, height);
    const std::vector<float> shades = ForVertices(pixels, [&](VertexId v) {
      return static_cast<float>(std::floor(shade_at(v % width, v / width)));
    });
    visit(name, WithWeightsOfEnds(pixels, shades, [](float a, float b) {
            return std::abs(a - b);
          }));
  };
  // A Fibonacci number, as a stride, is the worst for multiplicative hashes.
  add("stripes", 2584, [](VertexId x, VertexId) { return x * 37 % 256; });
  add("noise", 2000, [&](VertexId, VertexId) { return random.Below(256); });
  add("smooth", 2000, [&](VertexId x, VertexId y) {
    return 100 * std::sin(x / 90.0) * std::cos(y / 70.0) +
           4 * random.Fraction();
  });
}

}  // namespace mst::generators
