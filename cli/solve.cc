#include <iostream>
#include <vector>

#include "absl/strings/str_format.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/forest_sink.h"
#include "mst/graph/total_weight.h"
#include "mst/kkt.h"
#include "mst/oracle/oracles.h"

namespace mst::cli {
namespace {

void PrintWork(const std::vector<KktLevel>& work) {
  ClearProgress();
  std::cerr << "depth    calls   vertices      edges     chosen    sampled    "
               "queries      light\n";
  for (std::size_t depth = 0; depth < work.size(); ++depth) {
    const KktLevel& level = work[depth];
    std::cerr << absl::StrFormat(
        "%5d %8d %10d %10d %10d %10d %10d %10d\n", depth, level.calls,
        level.vertices, level.edges, level.chosen_edges, level.sampled_edges,
        level.oracle_queries, level.light_edges);
  }
}

absl::StatusOr<SpanningForest> FindForest(const OrderedGraph& graph,
                                          const Arguments& args) {
  if (args.algorithm) return OptimalSpanningForest(graph, args.solver());
  std::vector<KktLevel> work;
  KktOptions options = args.kkt;
  options.oracle_factory = MakeOracleFactory(args.oracle).value();
  options.work = &work;
  absl::StatusOr<SpanningForest> forest =
      OptimalKargerKleinTarjan(graph, options);
  if (args.show_work && forest.ok()) PrintWork(work);
  return forest;
}

template <typename W>
void PrintSummary(const std::vector<Edge<W>>& forest, VertexId num_vertices,
                  std::uint64_t num_edges, const Arguments& args) {
  WeightSum<W> sum;
  for (const Edge<W>& edge : forest) sum.Add(edge.weight);
  Summary summary;
  summary.AddText("objective", args.objective == Objective::kMinimum
                                   ? "minimum"
                                   : "maximum");
  summary.AddCount("vertices", num_vertices);
  summary.AddCount("edges", num_edges);
  summary.AddCount("components", num_vertices - forest.size());
  summary.AddCount("forest_edges", forest.size());
  summary.AddTotal("total_weight", sum.total());
  summary.Print(args);
}

template <typename W>
absl::Status SolveInMemory(const Graph<W>& graph,
                           const io::VertexLabels& labels,
                           const Arguments& args) {
  const absl::StatusOr<SpanningForest> found =
      FindForest({graph, args.objective}, args);
  if (!found.ok()) return found.status();
  std::vector<Edge<W>> forest;
  forest.reserve(found->edges.size());
  for (const EdgeId id : found->edges) forest.push_back(graph.edge(id));

  absl::Status status = WriteFile(args.output, [&](io::OutputFile& out) {
    if (args.output_format != io::OutputFormat::kDot) {
      return io::WriteForest<W>(forest, labels, args.output_format, out);
    }
    std::vector<io::EdgeRole> roles(graph.num_edges(), io::EdgeRole::kOther);
    for (const EdgeId id : found->edges) roles[id] = io::EdgeRole::kForest;
    io::WriteDot(graph.edges(), roles, labels, out);
  });
  if (status.ok()) {
    PrintSummary(forest, graph.num_vertices(), graph.num_edges(), args);
  }
  return status;
}

absl::Status SolveStream(const Arguments& args) {
  StreamingOptions options;
  options.objective = args.objective;
  options.solver = args.solver();
  ForestSink sink(options);
  const absl::StatusOr<io::FileSummary> file = StreamGraph(args, sink);
  if (!file.ok()) return file.status();
  PrintNotes(args.graph, *file);
  const auto report = [&](const auto& forest) {
    absl::Status status = WriteFile(args.output, [&](io::OutputFile& out) {
      io::WriteForest(absl::MakeConstSpan(forest), file->labels,
                      args.output_format, out);
    });
    if (status.ok()) {
      PrintSummary(forest, file->labels.size(), file->num_edges, args);
    }
    return status;
  };
  return std::visit(report, sink.Finish());
}

}  // namespace

absl::Status Solve(const Arguments& args) {
  if (args.stream) return SolveStream(args);
  return WithGraph(args, "solving",
                   [&](const auto& graph, const io::VertexLabels& labels) {
                     return SolveInMemory(graph, labels, args);
                   });
}

}  // namespace mst::cli
