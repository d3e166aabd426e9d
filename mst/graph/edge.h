// The vocabulary of the library: vertices, edges and objectives.

#ifndef MST_GRAPH_EDGE_H_
#define MST_GRAPH_EDGE_H_

#include <cstdint>

namespace mst {

// The vertices of a graph are 0, 1, ..., num_vertices - 1.
using VertexId = std::uint32_t;

// An edge's id is its index in the caller's array of edges.
using EdgeId = std::uint32_t;

inline constexpr VertexId kNoVertex = 0xFFFFFFFF;
inline constexpr EdgeId kNoEdge = 0xFFFFFFFF;

// The most vertices and edges that one graph can have.
inline constexpr VertexId kMaxVertices = 0x7FFFFFFF;
inline constexpr EdgeId kMaxEdges = 0xFFFFFFF0;

// An undirected edge. Self-loops and parallel edges are ordinary.
template <typename W>
struct Edge {
  VertexId u;
  VertexId v;
  W weight;
};

struct VertexPair {
  VertexId u;
  VertexId v;
};

// Whether a forest prefers light edges or heavy ones.
enum class Objective { kMinimum, kMaximum };

}  // namespace mst

#endif  // MST_GRAPH_EDGE_H_
