#include "cli/verify_directed.h"

#include <algorithm>
#include <string>
#include <variant>

#include "cli/console.h"
#include "cli/constraint_files.h"
#include "cli/files.h"
#include "cli/forest_file.h"
#include "mst/io/write.h"

namespace mst::cli {

namespace {

std::vector<io::EdgeRole> RolesOfArcs(EdgeId num_edges,
                                      const std::vector<EdgeId>& tree,
                                      const ArborescenceVerdict& verdict) {
  using io::EdgeRole;
  std::vector<EdgeRole> roles(num_edges, EdgeRole::kOther);
  for (const EdgeId id : tree) roles[id] = EdgeRole::kForest;
  if (verdict.accepted()) return roles;
  for (const EdgeId id : verdict.witness().listed) {
    roles[id] = EdgeRole::kUnwanted;
  }
  for (const EdgeId id : verdict.witness().unlisted) {
    roles[id] = EdgeRole::kWanted;
  }
  return roles;
}

// Many tools list the child before its parent.
template <typename W>
void NoteIfReversed(const Graph<W>& graph, const io::ForestMatcher& forest,
                    const std::string& path) {
  const auto stranger =
      std::find_if(forest.edges().begin(), forest.edges().end(),
                   [](const io::ListedEdge& listed) { return !listed.match; });
  if (stranger == forest.edges().end() || stranger->ends_are_joined) return;
  for (const Edge<W>& arc : graph.edges()) {
    if (forest.OwnVertex(arc.u) == stranger->v &&
        forest.OwnVertex(arc.v) == stranger->u) {
      return PrintNote(path +
                       ": the graph has that arc the other way round; each "
                       "line must have the parent first");
    }
  }
}

template <typename W>
absl::StatusOr<std::vector<Finding>> VerifyArcsOf(const Graph<W>& graph,
                                                  const PlacedGraph& file,
                                                  io::ForestMatcher& forest,
                                                  const VerifyArguments& args) {
  const auto feed = [&](io::ForestMatcher& matcher) {
    return matcher.Add(graph.edges(), file.labels);
  };
  absl::Status status = feed(forest);
  if (!status.ok()) return status;
  std::vector<Finding> findings = FindUnmatched(forest, args);
  NoteIfShifted(forest, args, feed);
  NoteIfReversed(graph, forest, args.forest);
  const absl::StatusOr<Constraints> constraints =
      args.constraints.Match(graph, file.labels, args.graph);
  if (!constraints.ok()) return constraints.status();
  const std::vector<EdgeId> ids =
      MatchedIds(forest, graph, args.graph, *constraints);

  absl::StatusOr<ArborescenceVerdict> verdict = ArborescenceVerdict();
  if (findings.empty()) {
    verdict = args.directed.Verify(file, args.graph, *constraints, ids);
  }
  if (!verdict.ok()) return verdict.status();
  if (!verdict->accepted()) {
    findings.push_back(Describe(verdict->witness(), file));
  }
  status = WriteFile(args.report.output, [&](io::OutputFile& out) {
    Draw<W>(graph.edges(), RolesOfArcs(graph.num_edges(), ids, *verdict),
            file.labels, io::OutputFormatOf(args.report.output),
            {file.places, {}, io::Direction::kDirected}, out);
  });
  if (!status.ok()) return status;
  return findings;
}

}  // namespace

absl::StatusOr<std::vector<Finding>> VerifyArcs(io::ForestMatcher& forest,
                                                const VerifyArguments& args) {
  const absl::StatusOr<PlacedGraph> file = ReadAllEdges(args.graph);
  if (!file.ok()) return file.status();
  PrintNotes(args.graph.path, *file);
  if (!args.oracle.is_default()) PrintNote("--directed needs no oracle");
  ShowProgress("verifying");
  return std::visit(
      [&](const auto& graph) {
        return VerifyArcsOf(graph, *file, forest, args);
      },
      file->graph);
}

}  // namespace mst::cli
