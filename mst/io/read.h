// Reads lists of edges, matrices and points, in the formats of docs/formats.md,
// in any common encoding, plain, compressed or in an archive.
//
// Every listed arc or entry is one edge, but see ReadOptions::directed, and ids
// follow the order of the file. Bad content fails with InvalidArgument, naming
// the file, the line and the cause; past a limit, with OutOfRange or
// ResourceExhausted.
//
// Cost: expected time in proportion to the text, once unzipped, and to the
// vertices that its counts promise.

#ifndef MST_IO_READ_H_
#define MST_IO_READ_H_

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/io/edge_sink.h"     // IWYU pragma: export
#include "mst/io/graph_file.h"    // IWYU pragma: export
#include "mst/io/input_file.h"    // IWYU pragma: export
#include "mst/io/read_options.h"  // IWYU pragma: export

namespace mst::io {

// Each format with its name in --format, in the order of Format.
std::vector<std::pair<std::string, Format>> FormatNames();

// The path "-" is standard input. Vertices are in the order of their labels if
// those are all plain numbers, and else in the order in which they appear.
//
// A matrix gives an edge for each pair with an entry, and a second where its
// two entries differ. So do the distances of TSPLIB. A table that could be
// points or edges is edges, with a note. What is plainly points is refused.
absl::StatusOr<GraphFile> ReadGraph(const std::string& path,
                                    const ReadOptions& options = {});

// The same for the bytes of a file.
absl::StatusOr<GraphFile> ParseGraph(std::string_view bytes,
                                     const ReadOptions& options = {});

// The same two, but a matrix or points stay what they are, in the order of
// their rows.
absl::StatusOr<InputFile> ReadInput(const std::string& path,
                                    const ReadOptions& options = {});
absl::StatusOr<InputFile> ParseInput(std::string_view bytes,
                                     const ReadOptions& options = {});

// The graph of a file that ReadInput has read, with the edges that ReadGraph
// gives for a matrix or TSPLIB. Other points are refused. Errors name `path`.
absl::StatusOr<GraphFile> ToGraph(InputFile file, const std::string& path,
                                  const ReadOptions& options = {});

// Passes the edges to `sink` and keeps none, so there may be any number. Where
// the format does not number the vertices, they are in order of appearance. A
// matrix, GML, GraphML and Python's prints are held in memory meanwhile.
absl::StatusOr<FileSummary> ReadEdges(const std::string& path, EdgeSink& sink,
                                      const ReadOptions& options = {});

// Reads lines of two labels, and calls `visit` on each as soon as it has
// arrived, and `idle` before it waits for more. Fails at an unknown label.
absl::Status ReadVertexPairs(const std::string& path,
                             const VertexLabels& labels,
                             absl::FunctionRef<void(VertexPair)> visit,
                             absl::FunctionRef<absl::Status()> idle);

}  // namespace mst::io

#endif  // MST_IO_READ_H_
