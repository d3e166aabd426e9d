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

// For points or a matrix, the graph is just their optimal tree.
inline absl::StatusOr<io::GraphFile> ReadGraph(const GraphFlags& input) {
  const absl::Status status = input.CheckPairFlags();
  if (!status.ok()) return status;
  if (!input.is_all_pairs()) {
    return io::ReadGraph(input.path, WithProgress(input.read, input.path));
  }
  const absl::StatusOr<AllPairsFile> file = AllPairsFile::Read(input);
  return file.ok() ? file->Tree() : file.status();
}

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
inline absl::StatusOr<io::FileSummary> StreamGraph(const GraphFlags& input,
                                                   io::EdgeSink& sink) {
  return io::ReadEdges(input.path, sink, WithProgress(input.read, input.path));
}

// Refuses an output that cannot be written, before a large graph is read.
inline absl::Status CheckOutput(const std::string& path,
                                const std::vector<std::string>& inputs) {
  return path.empty() ? absl::OkStatus()
                      : io::OutputFile::CheckTarget(path, inputs);
}

// Does nothing if `path` is empty.
inline absl::Status WriteFile(const std::string& path,
                              absl::FunctionRef<void(io::OutputFile&)> write) {
  if (path.empty()) return absl::OkStatus();
  ClearProgress();
  if (!io::OutputFile::IsStandardOutput(path)) ShowProgress("writing " + path);
  absl::StatusOr<io::OutputFile> out = io::OutputFile::Create(path);
  if (!out.ok()) return out.status();
  write(*out);
  return std::move(*out).Commit();
}

}  // namespace mst::cli

#endif  // MST_CLI_FILES_H_
