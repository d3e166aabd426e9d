// The graph that a command reads, and the file that it writes.

#ifndef MST_CLI_FILES_H_
#define MST_CLI_FILES_H_

#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/types/span.h"
#include "cli/all_pairs.h"
#include "cli/console.h"
#include "cli/shared_flags.h"
#include "mst/io/output_file.h"
#include "mst/io/read.h"
#include "mst/io/write.h"

namespace mst::cli {

// A graph, with the places of its vertices if they are points in a plane.
struct PlacedGraph : io::GraphFile {
  Places places = {};
};

using GraphOrPairs = std::variant<io::GraphFile, AllPairsFile>;

inline const io::FileSummary& SummaryOf(const GraphOrPairs& file) {
  const auto* const pairs = std::get_if<AllPairsFile>(&file);
  return pairs != nullptr ? pairs->summary() : std::get<io::GraphFile>(file);
}

// Fails if a flag does not suit what the file holds.
absl::StatusOr<GraphOrPairs> ReadGraphOrPairs(const GraphFlags& input);

// For points or a matrix, the graph is just their optimal tree.
absl::StatusOr<PlacedGraph> ReadGraph(const GraphFlags& input);

// With an edge for each entry of a matrix, or for each pair of points.
absl::StatusOr<PlacedGraph> ReadAllEdges(const GraphFlags& input);

// Returns work(graph, labels), for the graph in whichever weight type it has.
template <typename Work>
auto WithGraph(const GraphFlags& input, const absl::StatusOr<PlacedGraph>& file,
               const std::string& activity, Work work)
    -> decltype(work(std::declval<Graph<double>>(), io::VertexLabels())) {
  if (!file.ok()) return file.status();
  PrintNotes(input.path, *file);
  ShowProgress(activity);
  return std::visit(
      [&](const auto& graph) { return work(graph, file->labels); },
      file->graph);
}

template <typename Work>
auto WithGraph(const GraphFlags& input, const std::string& activity,
               Work work) {
  return WithGraph(input, ReadGraph(input), activity, work);
}

// Passes the graph's edges to `sink`.
absl::StatusOr<io::FileSummary> StreamGraph(const GraphFlags& input,
                                            io::EdgeSink& sink);

// Refuses an output that cannot be written, before a large graph is read.
absl::Status CheckOutput(const std::string& path,
                         const std::vector<std::string>& inputs);

// Notes if `path` has the extension of a known format that is not among
// `written`. `instead` is what the file gets.
void NoteIfMisnamed(const std::string& path, std::string_view written,
                    const char* instead);

// In SVG, or else in Graphviz DOT.
template <typename W>
void Draw(absl::Span<const Edge<W>> edges, absl::Span<const io::EdgeRole> roles,
          const io::VertexLabels& labels, io::OutputFormat format,
          io::SvgOptions options, io::OutputFile& out) {
  options.run_graphviz = true;
  if (format == io::OutputFormat::kSvg) {
    return io::WriteSvg(edges, roles, labels, options, out);
  }
  const auto write = options.direction == io::Direction::kDirected
                         ? io::WriteDirectedDot<W>
                         : io::WriteDot<W>;
  write(edges, roles, labels, out);
}

// Does nothing if `path` is empty.
absl::Status WriteFile(const std::string& path,
                       absl::FunctionRef<void(io::OutputFile&)> write);

}  // namespace mst::cli

#endif  // MST_CLI_FILES_H_
