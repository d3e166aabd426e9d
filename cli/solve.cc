#include <iostream>
#include <memory>
#include <optional>
#include <vector>

#include "absl/strings/str_format.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/forest_sink.h"
#include "mst/graph/total_weight.h"
#include "mst/io/write.h"
#include "mst/kkt.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"

namespace mst::cli {
namespace {

struct Arguments {
  SpanningForestOptions solver() const {
    return {algorithm.value_or(Algorithm::kAuto), graph.parallelism()};
  }
  io::OutputFormat format() const {
    return output_format.value_or(io::OutputFormatOf(report.output));
  }

  GraphFlags graph;
  OracleFlags oracle;
  Report report;
  std::optional<io::OutputFormat> output_format;
  std::optional<Algorithm> algorithm = Algorithm::kAuto;  // Nothing for KKT.
  bool stream = false;
  KktOptions kkt;
  std::optional<std::uint64_t> seed;
  bool show_work = false;
};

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
  options.seed = args.seed.value_or(options.seed);
  options.parallelism = args.graph.parallelism();
  options.oracle_factory =
      MakeOracleFactory(args.oracle.options(args.graph)).value();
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
  summary.AddText("objective", args.graph.objective == Objective::kMinimum
                                   ? "minimum"
                                   : "maximum");
  summary.AddCount("vertices", num_vertices);
  summary.AddCount("edges", num_edges);
  summary.AddCount("components", num_vertices - forest.size());
  summary.AddCount("forest_edges", forest.size());
  summary.AddTotal("total_weight", sum.total());
  summary.Print(args.report);
}

template <typename W>
absl::Status SolveInMemory(const Graph<W>& graph, const io::FileSummary& file,
                           const Arguments& args) {
  const io::VertexLabels& labels = file.labels;
  const absl::StatusOr<SpanningForest> found =
      FindForest({graph, args.graph.objective}, args);
  if (!found.ok()) return found.status();
  std::vector<Edge<W>> forest;
  forest.reserve(found->edges.size());
  for (const EdgeId id : found->edges) forest.push_back(graph.edge(id));

  absl::Status status = io::CheckWritable(args.format(), labels,
                                          file.other_columns, found->edges);
  if (!status.ok()) return status;
  status = WriteFile(args.report.output, [&](io::OutputFile& out) {
    if (args.format() != io::OutputFormat::kDot) {
      return io::WriteForestWithColumns<W>(forest, labels, file.other_columns,
                                           found->edges, args.format(), out);
    }
    std::vector<io::EdgeRole> roles(graph.num_edges(), io::EdgeRole::kOther);
    for (const EdgeId id : found->edges) roles[id] = io::EdgeRole::kForest;
    io::WriteDot(graph.edges(), roles, labels, out);
  });
  if (status.ok()) {
    PrintSummary(forest, graph.num_vertices(), file.num_edges, args);
  }
  return status;
}

absl::Status SolveStream(const Arguments& args) {
  StreamingOptions options;
  options.objective = args.graph.objective;
  options.solver = args.solver();
  ForestSink sink(options);
  const absl::StatusOr<io::FileSummary> file = StreamGraph(args.graph, sink);
  if (!file.ok()) return file.status();
  PrintNotes(args.graph.path, *file);
  if (absl::Status status = io::CheckWritable(args.format(), file->labels);
      !status.ok()) {
    return status;
  }
  const auto report = [&](const auto& forest) {
    absl::Status status =
        WriteFile(args.report.output, [&](io::OutputFile& out) {
          io::WriteForest(absl::MakeConstSpan(forest), file->labels,
                          args.format(), out);
        });
    if (status.ok()) {
      PrintSummary(forest, file->labels.size(), file->num_edges, args);
    }
    return status;
  };
  return std::visit(report, sink.Finish());
}

absl::Status SolveFile(const Arguments& args) {
  if (args.stream) return SolveStream(args);
  const absl::StatusOr<io::GraphFile> file = args.algorithm == Algorithm::kAuto
                                                 ? ReadGraph(args.graph)
                                                 : ReadAllEdges(args.graph);
  if (file.ok() && args.graph.read.keep_columns &&
      file->other_columns.names().empty()) {
    PrintNote("--keep-columns: the file has no other columns");
  }
  return WithGraph(args.graph, file, "solving",
                   [&](const auto& graph, const io::VertexLabels& /*labels*/) {
                     return SolveInMemory(graph, *file, args);
                   });
}

class Solve final : public Command {
 public:
  Help help() const override {
    return {"solve", "Find a minimum spanning forest",
            "mst solve roads.gr --algorithm=kkt --output=tree.txt"};
  }

  void Declare(Flags& flags) override {
    using io::OutputFormat;
    args_.graph.Declare(flags);
    flags.Choice("--algorithm", args_.algorithm,
                 {{"auto", Algorithm::kAuto},
                  {"filter-kruskal", Algorithm::kFilterKruskal},
                  {"boruvka", Algorithm::kBoruvka},
                  {"kkt", std::nullopt}},
                 "All find the same edges");
    args_.report.DeclareOutput(flags, "Write the forest here");
    flags.Choice("--output-format", args_.output_format,
                 {{"edges", OutputFormat::kEdgeList},
                  {"csv", OutputFormat::kCsv},
                  {"tsv", OutputFormat::kTsv},
                  {"mtx", OutputFormat::kMatrixMarket},
                  {"dot", OutputFormat::kDot},
                  {"graphml", OutputFormat::kGraphMl}},
                 "By the file's extension by default");
    args_.report.DeclareJson(flags);
    const Flag stream = flags.Switch(
        "--stream", args_.stream, "Keep only a few edges a vertex in memory");
    flags
        .Switch("--keep-columns", args_.graph.read.keep_columns,
                "Write the table's other columns with each edge")
        .Excludes(stream);
    flags.Count("--seed", args_.seed, "For kkt");
    flags.Real("--sampling-rate", args_.kkt.sampling_rate,
               "For kkt; chosen by the density by default");
    flags.Integer("--boruvka-steps", args_.kkt.boruvka_steps,
                  "For kkt; 2 by default");
    flags.Switch("--show-work", args_.show_work,
                 "For kkt: report each depth of the recursion");
    args_.oracle.Declare(flags);
  }

  absl::Status CheckUsage() const override {
    if (args_.stream && !args_.algorithm) {
      return absl::InvalidArgumentError(
          "--stream: it takes every algorithm but kkt");
    }
    if (args_.graph.read.keep_columns &&
        (args_.format() == io::OutputFormat::kMatrixMarket ||
         args_.format() == io::OutputFormat::kDot)) {
      return absl::InvalidArgumentError(
          "--keep-columns: Matrix Market and DOT have no room for them");
    }
    if (args_.algorithm && (!args_.oracle.is_default() || args_.show_work ||
                            args_.kkt.sampling_rate)) {
      PrintNote(
          "--oracle, --sampling-rate and --show-work matter only with "
          "--algorithm=kkt");
    }
    if (args_.stream) return args_.graph.CheckHasEdges("--stream");
    return args_.algorithm == Algorithm::kAuto
               ? absl::OkStatus()
               : args_.graph.CheckHasEdges("--algorithm");
  }

  absl::StatusOr<ExitStatus> Run() const override {
    absl::Status status = args_.oracle.Check();
    if (status.ok()) {
      status = CheckOutput(args_.report.output, {args_.graph.path});
    }
    return DoneUnless(status.ok() ? SolveFile(args_) : status);
  }

 private:
  Arguments args_;
};

}  // namespace

std::unique_ptr<Command> SolveCommand() { return std::make_unique<Solve>(); }

}  // namespace mst::cli
