#include "cli/findings.h"

#include <variant>
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "cli/console.h"
#include "mst/graph/total_weight.h"

namespace mst::cli {

namespace {

// As in ": 9 in place of 10", where several arcs are swapped.
std::string TotalsOfSwap(const ArborescenceViolation& violation,
                         const io::GraphFile& file) {
  if (violation.kind != ArborescenceViolation::Kind::kBetterArcs ||
      violation.listed.size() + violation.unlisted.size() <= 2) {
    return "";
  }
  return std::visit(
      [&](const auto& graph) {
        return absl::StrCat(
            ": a total of ",
            TotalInWords(TotalWeight(graph, violation.unlisted)),
            " in place of ",
            TotalInWords(TotalWeight(graph, violation.listed)));
      },
      file.graph);
}

}  // namespace

Finding Describe(const ArborescenceViolation& violation,
                 const io::GraphFile& file) {
  const auto append_arc = [&](std::string* json, EdgeId id) {
    *json += InJson(Named(file, id));
  };
  const VertexId vertex = violation.vertex;
  return {
      violation.KindName(),
      violation.ToString([&](EdgeId id) { return ArcInWords(file, id); },
                         [&](VertexId v) { return VertexInWords(file, v); }) +
          TotalsOfSwap(violation, file),
      absl::StrCat(
          "\"listed\": [", absl::StrJoin(violation.listed, ", ", append_arc),
          "], \"unlisted\": [",
          absl::StrJoin(violation.unlisted, ", ", append_arc),
          "], \"vertex\": ",
          vertex == kNoVertex ? "null"
                              : io::JsonString(file.labels.Label(vertex)))};
}

std::vector<Finding> FindUnmatched(const io::ForestMatcher& forest,
                                   const VerifyArguments& args) {
  PrintNotes(args.forest, forest.file());
  std::vector<Finding> findings;
  std::size_t rounded = 0;
  for (const io::ListedEdge& listed : forest.edges()) {
    if (listed.match) {
      rounded += listed.weight && !listed.match->is_exact;
    } else if (findings.empty() || args.all_violations) {
      findings.push_back(NotInGraph(Named(listed, forest.file().labels),
                                    args.graph.read.directed ? "arc" : "edge",
                                    args.forest, listed.line,
                                    listed.ends_are_joined));
    }
  }
  if (rounded > 0) {
    PrintNote(absl::StrCat(
        args.forest, ": ", rounded,
        " of the weights match the graph's only as rounded values"));
  }
  return findings;
}

bool PrintVerdict(const std::vector<Finding>& findings,
                  const VerifyArguments& args) {
  const std::string tree =
      absl::StrCat(args.graph.read.directed ? args.directed.TreeInWords()
                                            : "spanning forest",
                   args.constraints.empty() ? "" : ", under the constraints");
  return PrintVerdict(findings, args.graph.objective, tree, args.report);
}

}  // namespace mst::cli
