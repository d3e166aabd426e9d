#include "cli/mpi/commands.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "cli/console.h"
#include "cli/mpi/forest_output.h"
#include "cli/mpi/read_lists.h"
#include "cli/named_edge.h"
#include "cli/outcome.h"
#include "mst/graph/total_weight.h"
#include "mst/io/output_file.h"
#include "mst/io/write.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/spread.h"

namespace mst::cli {

namespace {

using mpi::internal::Job;

// The flags of both commands.
struct SpreadFlags {
  void Declare(Flags& flags) {
    flags.Texts("FILE", paths, "Lists of `u v weight`, which count as one")
        .Required();
    flags.Switch(
        "--max", [this] { options.objective = Objective::kMaximum; },
        "A maximum forest, not a minimum one");
    report.DeclareJson(flags);
  }

  std::vector<std::string> paths;
  mpi::SpreadOptions options;
  Report report;
};

template <typename W>
absl::StatusOr<typename WeightSum<W>::Total> TotalOfAllRanks(
    const std::vector<mpi::NumberedWideEdge<W>>& part) {
  WeightSum<W> own;
  for (const auto& edge : part) own.Add(edge.weight);
  Job job(MPI_COMM_WORLD, {});
  WeightSum<W> sum;
  for (const WeightSum<W>& other : job.FromAll(own)) sum.Merge(other);
  return job.Close(sum.total());
}

class SpreadSolve final : public Command {
 public:
  Help help() const override {
    return {"solve", "Find a minimum spanning forest",
            "mpirun mst_mpi solve shard*.txt --output=tree.txt"};
  }

  void Declare(Flags& flags) override {
    args_.Declare(flags);
    args_.report.DeclareOutput(flags, "Write the forest here, as such a list");
  }

  absl::Status CheckUsage() const override {
    if (io::OutputFormatOf(args_.report.output) ==
        io::OutputFormat::kEdgeList) {
      return absl::OkStatus();
    }
    return absl::InvalidArgumentError(
        "--output: the forest is a plain list of edges, so name it as in "
        "tree.txt");
  }

  absl::StatusOr<ExitStatus> Run() const override {
    if (absl::Status status = CheckOutput(); !status.ok()) return status;
    const absl::StatusOr<ListPart> graph = ReadGraphLists(args_.paths);
    if (!graph.ok()) return graph.status();
    return DoneUnless(std::visit(
        [&](const auto& edges) { return Solve(edges, *graph); }, graph->edges));
  }

 private:
  absl::Status CheckOutput() const {
    Job job(MPI_COMM_WORLD, {});
    const bool writes = job.rank() == 0 && !args_.report.output.empty();
    job.Agree(
        writes ? io::OutputFile::CheckTarget(args_.report.output, args_.paths)
               : absl::OkStatus());
    return job.Close(true).status();
  }

  template <typename W>
  absl::Status Solve(const ListPart::Edges<W>& edges,
                     const ListPart& graph) const {
    const auto forest =
        mpi::SolveSpread<W>(MPI_COMM_WORLD, edges, args_.options);
    if (!forest.ok()) return forest.status();
    const auto total = TotalOfAllRanks(forest->edges);
    if (!total.ok()) return total.status();
    if (!args_.report.output.empty()) {
      absl::Status status =
          WriteSpreadForest(forest->edges, graph, args_.report.output);
      if (!status.ok()) return status;
    }
    const mpi::SpreadCounts& counts = forest->counts;
    Summary summary = SummarizeForest(args_.options.objective, counts.vertices,
                                      counts.edges, counts.forest_edges);
    summary.AddTotal("total_weight", *total);
    summary.Print(args_.report);
    return absl::OkStatus();
  }

  SpreadFlags args_;
};

class SpreadVerify final : public Command {
 public:
  Help help() const override {
    return {"verify", "Check a spanning forest from any tool",
            "mpirun mst_mpi verify shard*.txt --forest=tree.txt"};
  }

  void Declare(Flags& flags) override {
    args_.Declare(flags);
    flags
        .Text("--forest", forest_path_, "Its edges, with exact weights or none")
        .Takes("FILE")
        .Required();
  }

  absl::StatusOr<ExitStatus> Run() const override {
    absl::StatusOr<ListPart> graph = ReadGraphLists(args_.paths);
    if (!graph.ok()) return graph.status();
    absl::StatusOr<ListPart> forest = ReadForestList(forest_path_, *graph);
    if (!forest.ok()) return forest.status();
    // A forest that has a fraction where the graph has none is rejected anyway.
    if (graph->has_integers() != forest->has_integers()) {
      graph->MakeReal();
      forest->MakeReal();
    }
    const MaybeFindings findings = std::visit(
        [&](const auto& edges) { return Examine(edges, *graph, *forest); },
        graph->edges);
    if (!findings.ok()) return findings.status();
    return PrintVerdict(*findings, args_.options.objective, "spanning forest",
                        args_.report)
               ? kDone
               : kRejected;
  }

 private:
  using MaybeFindings = absl::StatusOr<std::vector<Finding>>;

  template <typename AnyEdge>
  static NamedEdge NamedIn(const ListPart& file, const AnyEdge& edge) {
    return {file.Label(edge.u), file.Label(edge.v), edge.weight};
  }

  template <typename W>
  MaybeFindings Examine(const ListPart::Edges<W>& edges, const ListPart& graph,
                        const ListPart& forest) const {
    const auto ids = mpi::FindSpreadEdges<W>(
        MPI_COMM_WORLD, edges, std::get<ListPart::Edges<W>>(forest.edges),
        forest.has_weights ? mpi::MatchBy::kEndsAndWeight : mpi::MatchBy::kEnds,
        args_.options);
    if (!ids.ok()) return ids.status();
    MaybeFindings strangers = FirstStranger(edges, forest, *ids);
    if (!strangers.ok() || !strangers->empty()) return strangers;
    const auto verdict =
        mpi::VerifySpread<W>(MPI_COMM_WORLD, edges, *ids, args_.options);
    if (!verdict.ok()) return verdict.status();
    if (!*verdict) return std::vector<Finding>();
    const auto& [kind, edge, replaces] = **verdict;
    return std::vector{Describe(
        kind, NamedIn(graph, edge),
        replaces ? std::optional(NamedIn(graph, *replaces)) : std::nullopt)};
  }

  // The first listed edge that the graph lacks, if there is one.
  template <typename W>
  MaybeFindings FirstStranger(const ListPart::Edges<W>& edges,
                              const ListPart& forest,
                              const std::vector<StreamEdgeId>& ids) const {
    struct Stranger {
      mpi::WideEdge<W> edge;
      std::uint64_t line;  // 0 for none.
    };
    const auto i = static_cast<std::size_t>(
        std::find(ids.begin(), ids.end(), mpi::kNoSpreadEdge) - ids.begin());
    Job job(MPI_COMM_WORLD, {});
    Stranger first = {};
    for (const Stranger& other : job.FromAll(
             i < ids.size()
                 ? Stranger{std::get<ListPart::Edges<W>>(forest.edges)[i],
                            forest.lines[i]}
                 : first)) {
      if (first.line == 0) first = other;
    }
    if (first.line == 0) return job.Close(std::vector<Finding>());
    const auto has_its_ends = [&](const mpi::WideEdge<W>& edge) {
      return std::minmax(edge.u, edge.v) ==
             std::minmax(first.edge.u, first.edge.v);
    };
    const bool ends_are_joined =
        job.Sum(std::any_of(edges.begin(), edges.end(), has_its_ends)) > 0;
    NamedEdge named = NamedIn(forest, first.edge);
    if (!forest.has_weights) named.weight.reset();
    return job.Close(std::vector{
        NotInGraph(named, "edge", forest_path_, first.line, ends_are_joined)});
  }

  SpreadFlags args_;
  std::string forest_path_;
};

}  // namespace

std::unique_ptr<Command> SpreadSolveCommand() {
  return std::make_unique<SpreadSolve>();
}
std::unique_ptr<Command> SpreadVerifyCommand() {
  return std::make_unique<SpreadVerify>();
}

}  // namespace mst::cli
