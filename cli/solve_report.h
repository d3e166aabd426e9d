// What `mst solve` writes and prints about the edges that it has chosen.

#ifndef MST_CLI_SOLVE_REPORT_H_
#define MST_CLI_SOLVE_REPORT_H_

#include <vector>
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "cli/console.h"
#include "cli/files.h"
#include "cli/outcome.h"
#include "cli/solve_arguments.h"
#include "mst/graph/graph.h"
#include "mst/graph/total_weight.h"
#include "mst/io/write.h"

namespace mst::cli {

template <typename W>
std::vector<Edge<W>> EdgesOf(const Graph<W>& graph,
                             absl::Span<const EdgeId> ids) {
  std::vector<Edge<W>> edges;
  edges.reserve(ids.size());
  for (const EdgeId id : ids) edges.push_back(graph.edge(id));
  return edges;
}

template <typename W>
Summary Summarize(const std::vector<Edge<W>>& forest,
                  const io::FileSummary& file, const SolveArguments& args) {
  WeightSum<W> sum;
  for (const Edge<W>& edge : forest) sum.Add(edge.weight);
  Summary summary = SummarizeForest(args.graph.objective, file.labels.size(),
                                    file.num_edges, forest.size());
  summary.AddTotal("total_weight", sum.total());
  return summary;
}

// Writes the edges `ids` to the output, if there is one.
template <typename W>
absl::StatusOr<Summary> WriteAndSummarize(const Graph<W>& graph,
                                          absl::Span<const EdgeId> ids,
                                          const PlacedGraph& file,
                                          const SolveArguments& args) {
  const std::vector<Edge<W>> forest = EdgesOf(graph, ids);
  const io::Direction direction = args.graph.read.directed
                                      ? io::Direction::kDirected
                                      : io::Direction::kUndirected;
  absl::Status status =
      io::CheckWritable(args.format(), file.labels, file.other_columns, ids);
  if (!status.ok()) return status;
  status = WriteFile(args.report.output, [&](io::OutputFile& out) {
    if (args.format() != io::OutputFormat::kDot &&
        args.format() != io::OutputFormat::kSvg) {
      return io::WriteForestWithColumns<W>(forest, file.labels,
                                           file.other_columns, ids,
                                           args.format(), out, direction);
    }
    std::vector<io::EdgeRole> roles(graph.num_edges(), io::EdgeRole::kOther);
    for (const EdgeId id : ids) roles[id] = io::EdgeRole::kForest;
    Draw<W>(graph.edges(), roles, file.labels, args.format(),
            {file.places, {}, direction}, out);
  });
  if (!status.ok()) return status;
  return Summarize(forest, file, args);
}

}  // namespace mst::cli

#endif  // MST_CLI_SOLVE_REPORT_H_
