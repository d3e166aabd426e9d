#include <algorithm>
#include <optional>
#include <vector>

#include "absl/strings/match.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/findings.h"
#include "cli/verify_stream.h"
#include "mst/bottleneck.h"
#include "mst/oracle/oracles.h"
#include "mst/verify/verifier.h"

namespace mst::cli {
namespace {

using Findings = absl::StatusOr<std::vector<Finding>>;
using io::EdgeRole;

// The forest, and the witness with the cycle that it closes.
std::vector<EdgeRole> Roles(const OrderedGraph& graph,
                            std::vector<EdgeId> forest,
                            const Verdict& verdict) {
  std::vector<EdgeRole> roles(graph.num_edges(), EdgeRole::kOther);
  for (const EdgeId id : forest) roles[id] = EdgeRole::kForest;
  if (verdict.accepted()) return roles;
  const Violation& witness = verdict.witness();
  if (witness.kind == Violation::Kind::kCycle ||
      witness.kind == Violation::Kind::kBetterEdge) {
    std::sort(forest.begin(), forest.end());
    // Under the first edge that closes a cycle, the edges are a forest.
    if (roles[witness.edge] == EdgeRole::kForest) {
      forest.erase(std::lower_bound(forest.begin(), forest.end(), witness.edge),
                   forest.end());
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
                        io::ForestMatcher& forest, const Arguments& args) {
  absl::Status status = forest.Add(graph.edges(), labels);
  if (!status.ok()) return status;
  std::vector<Finding> findings = FindUnmatched(forest, args);
  std::vector<EdgeId> ids;
  for (const io::ListedEdge& listed : forest.edges()) {
    if (listed.match) ids.push_back(static_cast<EdgeId>(listed.match->id));
  }

  const OrderedGraph ordered(graph, args.objective);
  absl::StatusOr<Verdict> verdict = Verdict();
  if (findings.empty() || args.all_violations) {
    VerifyOptions options = {args.all_violations, nullptr, args.parallelism};
    if (args.oracle.kind != OracleKind::kDefault) {
      options.oracle_factory = MakeOracleFactory(args.oracle).value();
    }
    verdict = VerifyOptimalSpanningForest(ordered, ids, options);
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
  status = WriteFile(args.output, [&](io::OutputFile& out) {
    io::WriteDot(graph.edges(), Roles(ordered, ids, *verdict), labels, out);
  });
  if (!status.ok()) return status;
  return findings;
}

}  // namespace

absl::StatusOr<bool> Verify(const Arguments& args) {
  absl::StatusOr<io::ForestMatcher> forest = io::ForestMatcher::Read(
      args.forest, args.objective, WithProgress(args.read_forest, args.forest));
  if (!forest.ok()) {
    return absl::InvalidArgumentError(
        std::string(forest.status().message()) +
        (absl::StrContains(forest.status().message(), " --")
             ? " (for the forest, flags start with --forest-)"
             : ""));
  }
  const Findings findings =
      args.stream
          ? VerifyStream(*forest, args)
          : WithGraph(args, "verifying",
                      [&](const auto& graph, const io::VertexLabels& labels) {
                        return VerifyInMemory(graph, labels, *forest, args);
                      });
  if (!findings.ok()) return findings.status();
  return PrintVerdict(*findings, args);
}

}  // namespace mst::cli
