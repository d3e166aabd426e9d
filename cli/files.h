// The graph that a command reads, and the file that it writes.

#ifndef MST_CLI_FILES_H_
#define MST_CLI_FILES_H_

#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "cli/all_pairs.h"
#include "cli/console.h"
#include "cli/shared_flags.h"
#include "mst/io/output_file.h"
#include "mst/io/read.h"

namespace mst::cli {

using GraphOrPairs = std::variant<io::GraphFile, AllPairsFile>;

inline const io::FileSummary& SummaryOf(const GraphOrPairs& file) {
  const auto* const pairs = std::get_if<AllPairsFile>(&file);
  return pairs != nullptr ? pairs->summary() : std::get<io::GraphFile>(file);
}

// Fails if a flag does not suit what the file holds.
absl::StatusOr<GraphOrPairs> ReadGraphOrPairs(const GraphFlags& input);

// For points or a matrix, the graph is just their optimal tree.
absl::StatusOr<io::GraphFile> ReadGraph(const GraphFlags& input);

// With an edge for each entry of a matrix, or for each pair of points.
absl::StatusOr<io::GraphFile> ReadAllEdges(const GraphFlags& input);

// Returns work(graph, labels), for the graph in whichever weight type it has.
template <typename Work>
auto WithGraph(const GraphFlags& input,
               const absl::StatusOr<io::GraphFile>& file,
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

// Does nothing if `path` is empty.
absl::Status WriteFile(const std::string& path,
                       absl::FunctionRef<void(io::OutputFile&)> write);

}  // namespace mst::cli

#endif  // MST_CLI_FILES_H_
