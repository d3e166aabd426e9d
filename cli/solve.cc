#include <iostream>
#include <memory>
#include <optional>
#include <vector>

#include "absl/strings/str_format.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/forest_sink.h"
#include "cli/solve_arguments.h"
#include "cli/solve_report.h"
#include "cli/solve_variants.h"
#include "mst/constrained_forest.h"
#include "mst/io/write.h"
#include "mst/kkt.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"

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
                                          const SolveArguments& args) {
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
absl::Status SolveInMemory(const Graph<W>& graph, const PlacedGraph& file,
                           const SolveArguments& args) {
  const absl::StatusOr<Constraints> constraints =
      args.constraints.Match(graph, file.labels, args.graph);
  if (!constraints.ok()) return constraints.status();
  const OrderedGraph ordered(graph, args.graph.objective);
  const absl::StatusOr<SpanningForest> found =
      args.constraints.empty()
          ? FindForest(ordered, args)
          : OptimalConstrainedForest(ordered, *constraints, args.solver());
  if (!found.ok()) return found.status();
  const absl::StatusOr<Summary> summary =
      WriteAndSummarize(graph, found->edges, file, args);
  if (summary.ok()) summary->Print(args.report);
  return summary.status();
}

absl::Status SolveStream(const SolveArguments& args) {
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
    if (status.ok()) Summarize(forest, *file, args).Print(args.report);
    return status;
  };
  return std::visit(report, sink.Finish());
}

absl::Status SolveFile(const SolveArguments& args) {
  if (args.stream) return SolveStream(args);
  const bool needs_all_edges = args.algorithm != Algorithm::kAuto ||
                               args.graph.read.directed || args.best ||
                               !args.constraints.empty();
  const absl::StatusOr<PlacedGraph> file =
      needs_all_edges ? ReadAllEdges(args.graph) : ReadGraph(args.graph);
  if (file.ok() && args.graph.read.keep_columns &&
      file->other_columns.names().empty()) {
    PrintNote("--keep-columns: the file has no other columns");
  }
  return WithGraph(args.graph, file, "solving",
                   [&](const auto& graph, const io::VertexLabels& /*labels*/) {
                     if (args.graph.read.directed) {
                       return SolveDirected(*file, args);
                     }
                     if (args.best) return ListBestForests(*file, args);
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
                  {"graphml", OutputFormat::kGraphMl},
                  {"newick", OutputFormat::kNewick},
                  {"svg", OutputFormat::kSvg}},
                 "By the file's extension by default");
    args_.report.DeclareJson(flags);
    const Flag stream = flags.Switch(
        "--stream", args_.stream, "Keep only a few edges a vertex in memory");
    flags
        .Switch("--keep-columns", args_.graph.read.keep_columns,
                "Write the table's other columns with each edge")
        .Excludes(stream);
    const Flag directed =
        args_.directed.Declare(flags, args_.graph).Excludes(stream);
    args_.constraints.Declare(flags, {stream});
    flags.Count("--best", args_.best, "List so many forests, from the best on")
        .Excludes(stream)
        .Excludes(directed);
    flags.Count("--seed", args_.seed,
                "For kkt; drawn at random unless it is given");
    flags.Real("--sampling-rate", args_.kkt.sampling_rate,
               "For kkt; chosen by the density by default");
    flags.Integer("--boruvka-steps", args_.kkt.boruvka_steps,
                  "For kkt; 4 by default");
    flags.Switch("--show-work", args_.show_work,
                 "For kkt: report each depth of the recursion");
    args_.oracle.Declare(flags);
  }

  absl::Status CheckUsage() const override {
    if (absl::Status status = CheckVariants(); !status.ok()) return status;
    if (args_.stream && !args_.algorithm) {
      return absl::InvalidArgumentError(
          "--stream: it takes every algorithm but kkt");
    }
    if (args_.graph.read.keep_columns &&
        (args_.format() == io::OutputFormat::kMatrixMarket ||
         args_.format() == io::OutputFormat::kDot ||
         args_.format() == io::OutputFormat::kNewick ||
         args_.format() == io::OutputFormat::kSvg)) {
      return absl::InvalidArgumentError(
          "--keep-columns: this format has no room for them; lists and GraphML "
          "have");
    }
    if (args_.algorithm && (!args_.oracle.is_default() || args_.show_work ||
                            args_.kkt.sampling_rate)) {
      PrintNote(
          "--oracle, --sampling-rate and --show-work matter only with "
          "--algorithm=kkt");
    }
    return args_.stream ? args_.graph.CheckHasEdges("--stream")
                        : absl::OkStatus();
  }

  absl::StatusOr<ExitStatus> Run() const override {
    if (!args_.output_format) {
      NoteIfMisnamed(args_.report.output,
                     "csv tsv mtx graphml dot gv svg nwk newick",
                     "a line for each edge");
    }
    absl::Status status = args_.oracle.Check();
    if (status.ok()) {
      status = CheckOutput(args_.report.output,
                           args_.constraints.With({args_.graph.path}));
    }
    return DoneUnless(status.ok() ? SolveFile(args_) : status);
  }

 private:
  absl::Status CheckVariants() const {
    const bool is_directed = args_.graph.read.directed;
    if (args_.best == 0U) {
      return absl::InvalidArgumentError("--best: it must be at least 1");
    }
    if (!args_.constraints.empty() && !args_.algorithm) {
      return absl::InvalidArgumentError(
          "--require and --forbid take every algorithm but kkt");
    }
    absl::Status status = args_.constraints.CheckUsage(args_.graph);
    status.Update(args_.directed.CheckUsage(args_.graph));
    if (!is_directed && !args_.best) return status;
    const std::string flag = is_directed ? "--directed" : "--best";
    if (args_.algorithm != Algorithm::kAuto) {
      return absl::InvalidArgumentError(
          flag + ": it has an algorithm of its own, and takes no --algorithm");
    }
    return status;
  }

  SolveArguments args_;
};

}  // namespace

std::unique_ptr<Command> SolveCommand() { return std::make_unique<Solve>(); }

}  // namespace mst::cli
