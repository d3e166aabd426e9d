#include "benchmarks/generators.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace mst::generators {
namespace {

VertexId ParentOf(VertexId v, TreeKind kind, Random& random) {
  switch (kind) {
    case TreeKind::kShallow:
      return random.Below(v);
    case TreeKind::kPath:
      return v - 1;
    case TreeKind::kStar:
      return 0;
    case TreeKind::kCaterpillar:
      return (v - 1) / 4 * 4;
    case TreeKind::kBinary:
      return (v - 1) / 2;
    case TreeKind::kDeep:
    case TreeKind::kForest:
      break;
  }
  return v - 1 - random.Below(std::min<VertexId>(v, 16));
}

template <typename T>
void Shuffle(std::vector<T>& items, Random& random) {
  for (std::size_t i = items.size(); i > 1; --i) {
    std::swap(items[i - 1], items[random.Below(i)]);
  }
}

}  // namespace

std::string Name(TreeKind kind) {
  constexpr std::array kNames = {"shallow",     "deep",   "path",  "star",
                                 "caterpillar", "binary", "forest"};
  return kNames.at(static_cast<std::size_t>(kind));
}

Shape Tree(TreeKind kind, VertexId num_vertices, Random& random) {
  Shape tree = {num_vertices, {}};
  for (VertexId v = 1; v < num_vertices; ++v) {
    if (kind == TreeKind::kForest && random.Below(10) == 0) continue;
    tree.edges.push_back({v, ParentOf(v, kind, random)});
  }
  return tree;
}

Shape Shuffled(Shape shape, Random& random) {
  std::vector<VertexId> names(shape.num_vertices);
  std::iota(names.begin(), names.end(), VertexId{0});
  Shuffle(names, random);
  Shuffle(shape.edges, random);
  for (VertexPair& ends : shape.edges) {
    ends = {names[ends.u], names[ends.v]};
    if (random.Below(2) == 0) std::swap(ends.u, ends.v);
  }
  return shape;
}

Shape RandomGraph(VertexId num_vertices, std::size_t num_edges,
                  Random& random) {
  Shape graph = {num_vertices, std::vector<VertexPair>(num_edges)};
  for (VertexPair& ends : graph.edges) {
    ends = {random.Below(num_vertices), random.Below(num_vertices)};
  }
  return graph;
}

Shape CompleteGraph(VertexId num_vertices) {
  Shape graph = {num_vertices, {}};
  for (VertexId u = 0; u < num_vertices; ++u) {
    for (VertexId v = u + 1; v < num_vertices; ++v) {
      graph.edges.push_back({u, v});
    }
  }
  return graph;
}

Shape Grid(VertexId side) {
  Shape graph = {side * side, {}};
  for (VertexId v = 0; v < graph.num_vertices; ++v) {
    if (v % side + 1 < side) graph.edges.push_back({v, v + 1});
    if (v / side + 1 < side) graph.edges.push_back({v, v + side});
  }
  return graph;
}

Shape Road(VertexId side, Random& random) {
  Shape road = {side * side, {}};
  for (const VertexPair& ends : Grid(side).edges) {
    if (random.Below(100) < 62) road.edges.push_back(ends);
  }
  return road;
}

Shape Pixels(VertexId width, VertexId height) {
  Shape graph = {width * height, {}};
  for (VertexId v = 0; v < graph.num_vertices; ++v) {
    const bool has_left = v % width > 0;
    const bool has_right = v % width + 1 < width;
    if (has_right) graph.edges.push_back({v, v + 1});
    if (v / width + 1 == height) continue;
    if (has_left) graph.edges.push_back({v, v + width - 1});
    graph.edges.push_back({v, v + width});
    if (has_right) graph.edges.push_back({v, v + width + 1});
  }
  return graph;
}

Shape Rmat(int scale, std::size_t num_edges, Random& random) {
  Shape graph = {VertexId{1} << scale, std::vector<VertexPair>(num_edges)};
  for (VertexPair& ends : graph.edges) {
    for (int bit = 0; bit < scale; ++bit) {
      const std::uint32_t percent = random.Below(100);
      const auto quadrant = static_cast<VertexId>(percent >= 57) +
                            static_cast<VertexId>(percent >= 76) +
                            static_cast<VertexId>(percent >= 95);
      ends = {2 * ends.u + quadrant / 2, 2 * ends.v + quadrant % 2};
    }
  }
  return graph;
}

Shape ManyComponents(VertexId num_vertices, std::size_t num_edges,
                     VertexId num_components, Random& random) {
  const VertexId size = num_vertices / num_components;
  Shape graph = {num_vertices, std::vector<VertexPair>(num_edges)};
  for (VertexPair& ends : graph.edges) {
    const VertexId first = size * random.Below(num_components);
    ends = {first + random.Below(size), first + random.Below(size)};
  }
  return Shuffled(std::move(graph), random);
}

Graph<float> Geometric(VertexId num_vertices, std::size_t about_num_edges,
                       Random& random) {
  // Distances are in cells, and points are joined within one cell's width.
  const double per_cell =
      2 * static_cast<double>(about_num_edges) / num_vertices / std::acos(-1.0);
  const auto side = static_cast<VertexId>(std::sqrt(num_vertices / per_cell));
  struct Point {
    VertexId cell;
    double x;
    double y;
  };
  std::vector<Point> points(num_vertices);
  for (Point& point : points) {
    const VertexId column = random.Below(side);
    const VertexId row = random.Below(side);
    point = {row * side + column, column + random.Fraction(),
             row + random.Fraction()};
  }
  const auto by_cell = [](const Point& a, const Point& b) {
    return a.cell < b.cell;
  };
  std::stable_sort(points.begin(), points.end(), by_cell);

  std::vector<Edge<float>> edges;
  VertexId next_row = 0;  // The first point that can be near, one row on.
  for (VertexId u = 0; u < num_vertices; ++u) {
    const auto join = [&](VertexId v, VertexId last_cell) {
      for (; v < num_vertices && points[v].cell <= last_cell; ++v) {
        const double distance =
            std::hypot(points[u].x - points[v].x, points[u].y - points[v].y);
        if (distance < 1) edges.push_back({u, v, static_cast<float>(distance)});
      }
    };
    const VertexId cell = points[u].cell;
    while (next_row < num_vertices && points[next_row].cell + 1 < cell + side) {
      ++next_row;
    }
    join(u + 1, cell + 1);
    join(next_row, cell + side + 1);
  }
  return Graph<float>::Create(num_vertices, std::move(edges)).value();
}

}  // namespace mst::generators
