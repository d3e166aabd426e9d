// What DOT, SVG and Newick are made from.

#ifndef MST_IO_INTERNAL_OUTPUT_DRAWING_H_
#define MST_IO_INTERNAL_OUTPUT_DRAWING_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "mst/graph/edge.h"
#include "mst/io/labels.h"
#include "mst/io/write.h"

namespace mst::io::internal {

struct Drawing {
  const VertexLabels& labels;
  std::vector<VertexPair> ends;
  std::vector<EdgeRole> roles;                     // By edge.
  std::function<std::string(std::size_t)> weight;  // Of an edge, as text.
  Direction direction;
};

// Widths and dashes differ too, for readers who cannot tell colours.
struct Stroke {
  const char* colour;
  double width;
  bool is_dashed = false;
};

Stroke StrokeOf(EdgeRole role);

// Grey for a negative cluster.
const char* ColourOf(std::int64_t cluster);

// The vertices in depth-first order along the edges that are not kOther. The
// trees with an edge come first.
struct Visit {
  VertexId vertex;
  VertexId depth;    // 0 for a root.
  std::size_t edge;  // To the parent, if there is one.
};

std::vector<Visit> WalkDepthFirst(const Drawing& drawing);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_OUTPUT_DRAWING_H_
