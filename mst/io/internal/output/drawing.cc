#include "mst/io/internal/output/drawing.h"

#include <array>

namespace mst::io::internal {

Stroke StrokeOf(EdgeRole role) {
  constexpr std::array<Stroke, 5> kByRole = {{{"#b0b0b0", 1},
                                              {"#0072b2", 2.5},
                                              {"#e69f00", 4},
                                              {"#009e73", 4, true},
                                              {"#c00000", 6}}};
  return kByRole[static_cast<std::size_t>(role)];
}

// The first seven are Masataka Okabe's and Kei Ito's, which the colour-blind
// can tell apart.
const char* ColourOf(std::int64_t cluster) {
  constexpr std::array kColours = {"#e69f00", "#56b4e9", "#009e73", "#f0e442",
                                   "#0072b2", "#d55e00", "#cc79a7", "#7b3294",
                                   "#8c510a", "#a6d854"};
  return cluster < 0
             ? "#c8c8c8"
             : kColours[static_cast<std::size_t>(cluster) % kColours.size()];
}

std::vector<Visit> WalkDepthFirst(const Drawing& drawing) {
  const VertexId size = drawing.labels.size();
  std::vector<std::vector<std::size_t>> edges_at(size);
  std::vector<bool> is_head(size, false);
  for (std::size_t i = drawing.ends.size(); i-- > 0;) {
    if (drawing.roles[i] == EdgeRole::kOther) continue;
    const auto [u, v] = drawing.ends[i];
    edges_at[u].push_back(i);
    edges_at[v].push_back(i);
    is_head[v] = drawing.direction == Direction::kDirected;
  }
  std::vector<Visit> visits;
  std::vector<bool> is_seen(size, false);
  const auto walk_from = [&](VertexId root) {
    if (is_seen[root]) return;
    is_seen[root] = true;
    for (std::vector<Visit> stack = {{root, 0, 0}}; !stack.empty();) {
      const Visit visit = visits.emplace_back(stack.back());
      stack.pop_back();
      for (const std::size_t i : edges_at[visit.vertex]) {
        const VertexId other =
            drawing.ends[i].u ^ drawing.ends[i].v ^ visit.vertex;
        if (!is_seen[other]) stack.push_back({other, visit.depth + 1, i});
        is_seen[other] = true;
      }
    }
  };
  for (VertexId v = 0; v < size; ++v) {
    if (!is_head[v] && !edges_at[v].empty()) walk_from(v);
  }
  for (VertexId v = 0; v < size; ++v) walk_from(v);
  return visits;
}

}  // namespace mst::io::internal
