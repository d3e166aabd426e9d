#include <algorithm>
#include <filesystem>
#include <memory>
#include <optional>
#include <system_error>
#include <vector>

#include "cli/all_pairs.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/findings.h"
#include "cli/forest_file.h"
#include "cli/verify_arguments.h"
#include "cli/verify_directed.h"
#include "cli/verify_stream.h"
#include "mst/base/parallel.h"
#include "mst/bottleneck.h"
#include "mst/io/write.h"
#include "mst/oracle/oracles.h"
#include "mst/verify/constrained_verifier.h"
#include "mst/verify/verifier.h"

namespace mst::cli {
namespace {

using Findings = absl::StatusOr<std::vector<Finding>>;
using io::EdgeRole;

// The forest, and the witness with the cycle that it closes.
std::vector<EdgeRole> Roles(const OrderedGraph& graph,
                            std::vector<EdgeId> forest,
                            const std::vector<EdgeId>& required,
                            const Verdict& verdict) {
  std::vector<EdgeRole> roles(graph.num_edges(), EdgeRole::kOther);
  for (const EdgeId id : forest) roles[id] = EdgeRole::kForest;
  if (verdict.accepted()) return roles;
  const Violation& witness = verdict.witness();
  if (witness.kind == Violation::Kind::kCycle ||
      witness.kind == Violation::Kind::kBetterEdge) {
    std::sort(forest.begin(), forest.end());
    // The required edges, and those under the first that closes a cycle, are a
    // forest.
    if (roles[witness.edge] == EdgeRole::kForest) {
      forest.erase(std::lower_bound(forest.begin(), forest.end(), witness.edge),
                   forest.end());
      forest.insert(forest.end(), required.begin(), required.end());
    }
    const VertexPair ends = graph.ends(witness.edge);
    for (const EdgeId i :
         BottleneckOracle(graph.Subgraph(forest)).Path(ends.u, ends.v)) {
      roles[forest[i]] = EdgeRole::kCycle;
    }
  }
  roles[witness.edge] = roles[witness.edge] == EdgeRole::kOther
                            ? EdgeRole::kWanted
                            : EdgeRole::kUnwanted;
  if (witness.replaces != kNoEdge) {
    roles[witness.replaces] = EdgeRole::kUnwanted;
  }
  return roles;
}

template <typename W>
Findings VerifyInMemory(const Graph<W>& graph, const io::VertexLabels& labels,
                        const GraphOrPairs& file, io::ForestMatcher& forest,
                        const VerifyArguments& args) {
  absl::Status status = forest.Add(graph.edges(), labels);
  if (!status.ok()) return status;
  std::vector<Finding> findings = FindUnmatched(forest, args);
  const absl::StatusOr<Constraints> constraints =
      args.constraints.Match(graph, labels, args.graph);
  if (!constraints.ok()) return constraints.status();
  const std::vector<EdgeId> ids =
      MatchedIds(forest, graph, args.graph, *constraints);

  const OrderedGraph ordered(graph, args.graph.objective);
  absl::StatusOr<Verdict> verdict = Verdict();
  if (findings.empty() || args.all_violations) {
    VerifyOptions options = {args.all_violations, nullptr,
                             args.graph.parallelism()};
    if (!args.oracle.is_default()) {
      options.oracle_factory =
          MakeOracleFactory(args.oracle.options(args.graph)).value();
    }
    verdict = args.constraints.empty()
                  ? VerifyOptimalSpanningForest(ordered, ids, options)
                  : VerifyOptimalConstrainedForest(ordered, *constraints, ids,
                                                   options);
    if (!verdict.ok()) return verdict.status();
  }
  for (const Violation& violation : verdict->violations()) {
    std::optional<NamedEdge> replaces;
    if (violation.replaces != kNoEdge) {
      replaces = Named(graph.edge(violation.replaces), labels);
    }
    findings.push_back(Describe(
        violation.kind, Named(graph.edge(violation.edge), labels), replaces));
  }
  status = WriteFile(args.report.output, [&](io::OutputFile& out) {
    const auto* const pairs = std::get_if<AllPairsFile>(&file);
    Draw<W>(graph.edges(), Roles(ordered, ids, constraints->required, *verdict),
            labels, io::OutputFormatOf(args.report.output),
            {pairs != nullptr ? pairs->PlacesInPlane() : Places()}, out);
  });
  if (!status.ok()) return status;
  return findings;
}

// Two files are read at once if there are threads for it. A pipe is not, since
// an error in the forest should not have to wait for its end.
bool CanReadBothAtOnce(const VerifyArguments& args) {
  std::error_code ignored;
  return args.graph.parallelism().threads > 1 && !args.stream &&
         !args.graph.read.directed &&
         std::filesystem::is_regular_file(args.forest, ignored) &&
         std::filesystem::is_regular_file(args.graph.path, ignored);
}

// Only a list of all edges can give all violations, or take constraints.
absl::StatusOr<GraphOrPairs> ReadToVerify(const VerifyArguments& args) {
  if (!args.all_violations && args.constraints.empty()) {
    return ReadGraphOrPairs(args.graph);
  }
  absl::StatusOr<PlacedGraph> graph = ReadAllEdges(args.graph);
  if (!graph.ok()) return graph.status();
  return GraphOrPairs(io::GraphFile(*std::move(graph)));
}

// Returns work(graph, labels), for a graph with every edge that matters to
// `forest`.
template <typename Work>
auto WithEdgesFor(io::ForestMatcher& forest, const GraphOrPairs& file,
                  Work work)
    -> decltype(work(std::declval<Graph<double>>(), io::VertexLabels())) {
  const auto work_on = [&](const io::GraphFile& edges) {
    return std::visit(
        [&](const auto& graph) { return work(graph, edges.labels); },
        edges.graph);
  };
  if (const auto* const edges = std::get_if<io::GraphFile>(&file)) {
    return work_on(*edges);
  }
  const absl::StatusOr<io::GraphFile> evidence =
      EvidenceOn(forest, std::get<AllPairsFile>(file));
  if (!evidence.ok()) return evidence.status();
  return work_on(*evidence);
}

Findings Examine(const VerifyArguments& args) {
  absl::StatusOr<io::ForestMatcher> forest;
  std::optional<absl::StatusOr<GraphOrPairs>> file;
  if (CanReadBothAtOnce(args)) {
    internal::RunTasks(2, args.graph.parallelism(), [&](std::size_t task) {
      if (task == 0) file.emplace(ReadToVerify(args));
      if (task == 1) forest = ReadForest(args, args.read_forest);
    });
  } else {
    forest = ReadForest(args, WithProgress(args.read_forest, args.forest));
  }
  if (!forest.ok()) return forest.status();
  if (args.stream) return VerifyStream(*forest, args);
  if (args.graph.read.directed) return VerifyArcs(*forest, args);
  if (!file) file.emplace(ReadToVerify(args));
  if (!file->ok()) return file->status();
  PrintNotes(args.graph.path, SummaryOf(**file));
  ShowProgress("verifying");
  Findings findings = WithEdgesFor(
      *forest, **file, [&](const auto& graph, const io::VertexLabels& labels) {
        return VerifyInMemory(graph, labels, **file, *forest, args);
      });
  if (!findings.ok()) return findings;
  NoteIfShifted(*forest, args, [&](io::ForestMatcher& shifted) {
    return WithEdgesFor(shifted, **file,
                        [&](const auto& graph, const io::VertexLabels& labels) {
                          return shifted.Add(graph.edges(), labels);
                        });
  });
  return findings;
}

absl::StatusOr<ExitStatus> VerifyFiles(const VerifyArguments& args) {
  const Findings findings = Examine(args);
  if (!findings.ok()) return findings.status();
  return PrintVerdict(*findings, args) ? kDone : kRejected;
}

class Verify final : public Command {
 public:
  Help help() const override {
    return {"verify", "Check a spanning forest from any tool",
            "mst verify roads.gr tree.txt --output=verdict.dot"};
  }

  void Declare(Flags& flags) override {
    args_.graph.Declare(flags);
    flags.Text("FOREST", args_.forest, "Its edges, with or without weights")
        .Required();
    args_.report.DeclareJson(flags);
    const Flag stream = flags.Switch(
        "--stream", args_.stream, "Keep none of the graph's edges in memory");
    const Flag all =
        flags.Switch("--all", args_.all_violations, "List every violation")
            .Excludes(stream);
    args_.directed.Declare(flags, args_.graph).Excludes(stream).Excludes(all);
    args_.report
        .DeclareOutput(
            flags,
            "Draw the forest and the witness here, in Graphviz DOT or as .svg")
        .Excludes(stream);
    args_.constraints.Declare(flags, {stream});
    args_.oracle.Declare(flags);
    DeclareReadFlags(flags, "--forest-", "Reading the forest",
                     args_.read_forest);
    flags
        .Integer("--forest-shift", args_.shift,
                 "Add this to each vertex, such as -1 if it counts from 1")
        .InGroup("Reading the forest");
  }

  absl::Status CheckUsage() const override {
    absl::Status status;
    if (args_.forest == "-") status = args_.graph.CheckIsNotStandardInput();
    status.Update(args_.constraints.CheckUsage(args_.graph, args_.forest));
    status.Update(args_.directed.CheckUsage(args_.graph));
    if (args_.stream) status.Update(args_.graph.CheckHasEdges("--stream"));
    return status;
  }

  absl::StatusOr<ExitStatus> Run() const override {
    NoteIfMisnamed(args_.report.output, "dot gv svg", "Graphviz DOT");
    absl::Status status = args_.oracle.Check();
    status.Update(
        CheckOutput(args_.report.output,
                    args_.constraints.With({args_.graph.path, args_.forest})));
    if (!status.ok()) return status;
    return VerifyFiles(args_);
  }

 private:
  VerifyArguments args_;
};

}  // namespace

std::unique_ptr<Command> VerifyCommand() { return std::make_unique<Verify>(); }

}  // namespace mst::cli
