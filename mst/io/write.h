// Writes forests, in the labels of the file that their graph came from.

#ifndef MST_IO_WRITE_H_
#define MST_IO_WRITE_H_

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/io/labels.h"
#include "mst/io/other_columns.h"
#include "mst/io/output_file.h"  // IWYU pragma: export

namespace mst::io {

// All but the pictures, kDot and kSvg, read back as they were written. The
// first three lose the vertices that have no edge.
enum class OutputFormat {
  kEdgeList,
  kCsv,
  kTsv,
  kMatrixMarket,
  kDot,
  kGraphMl,
  kNewick,
  kSvg
};

// By the extension: .csv, .tsv, .mtx, .graphml, .dot or .gv, .nwk or .newick,
// and .svg. Anything else is an edge list.
OutputFormat OutputFormatOf(const std::string& path);

// Fails with InvalidArgument if `format` cannot hold one of these texts: XML
// has no way to write most control characters.
absl::Status CheckWritable(OutputFormat format, const VertexLabels& labels,
                           const OtherColumns& columns = {},
                           absl::Span<const EdgeId> rows = {});

// kMatrixMarket, kDot and kGraphMl say whether the edges are arcs from u to v.
enum class Direction { kUndirected, kDirected };

// A tree of kNewick starts at its lowest vertex, or for arcs at its root.
//
// In all functions W is std::int64_t or double, and `labels` has every end.
template <typename W>
void WriteForest(absl::Span<const Edge<W>> forest, const VertexLabels& labels,
                 OutputFormat format, OutputFile& out);

// The same, with row rows[i] of `columns` behind edge i. Only lists and GraphML
// have room for those.
template <typename W>
void WriteForestWithColumns(absl::Span<const Edge<W>> forest,
                            const VertexLabels& labels,
                            const OtherColumns& columns,
                            absl::Span<const EdgeId> rows, OutputFormat format,
                            OutputFile& out,
                            Direction direction = Direction::kUndirected);

// How an edge is drawn.
enum class EdgeRole : std::uint8_t {
  kOther,     // Thin and grey.
  kForest,    // Thick and blue.
  kCycle,     // A forest edge on the witness's cycle: orange.
  kWanted,    // It should join the forest: dashed and green.
  kUnwanted,  // It should leave the forest: red.
};

// A Graphviz picture of a graph, with a role for each edge.
template <typename W>
void WriteDot(absl::Span<const Edge<W>> edges, absl::Span<const EdgeRole> roles,
              const VertexLabels& labels, OutputFile& out);
template <typename W>
void WriteDirectedDot(absl::Span<const Edge<W>> edges,
                      absl::Span<const EdgeRole> roles,
                      const VertexLabels& labels, OutputFile& out);

struct SvgOptions {
  // By vertex: x to the right and y upwards. If empty, a layout is made.
  std::vector<std::array<double, 2>> places = {};

  // By vertex: a cluster from 0 up, which has a colour, or -1 for none. May be
  // empty.
  std::vector<std::int64_t> clusters = {};

  Direction direction = Direction::kUndirected;

  // Whether Graphviz's `dot` may be run from the PATH, to lay out a small
  // graph.
  bool run_graphviz = false;
};

// A picture of a graph, with a role for each edge. Unless Graphviz draws it,
// the edges of kOther are left out, and without places each tree fans out from
// its root.
template <typename W>
void WriteSvg(absl::Span<const Edge<W>> edges, absl::Span<const EdgeRole> roles,
              const VertexLabels& labels, const SvgOptions& options,
              OutputFile& out);

}  // namespace mst::io

#endif  // MST_IO_WRITE_H_
