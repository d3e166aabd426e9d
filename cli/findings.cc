#include "cli/findings.h"

#include <ostream>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "cli/console.h"

namespace mst::cli {
namespace {

void AppendJson(std::string* json, const Finding& finding) {
  absl::StrAppend(json, "{\"kind\": ", io::JsonString(finding.kind),
                  ", \"message\": ", io::JsonString(finding.message), ", ",
                  finding.details, "}");
}

std::string EdgesInJson(const NamedEdge& edge,
                        const std::optional<NamedEdge>& replaces) {
  return absl::StrCat("\"edge\": ", InJson(edge),
                      replaces ? ", \"replaces\": " + InJson(*replaces) : "");
}

}  // namespace

Finding Describe(Violation::Kind kind, const NamedEdge& edge,
                 const std::optional<NamedEdge>& replaces) {
  const auto finding = [&](const char* name, const std::string& predicate) {
    return Finding{name, InWords(edge) + predicate,
                   EdgesInJson(edge, replaces)};
  };
  switch (kind) {
    case Violation::Kind::kRepeatedEdge:
      return finding("repeated_edge", " is listed more than once");
    case Violation::Kind::kCycle:
      return finding("cycle", " closes a cycle");
    case Violation::Kind::kNotSpanning:
      return finding("not_spanning",
                     " joins two trees, so the forest is not spanning");
    case Violation::Kind::kMissingEdge:
      return finding("missing_edge", " is required, but not listed");
    case Violation::Kind::kForbiddenEdge:
      return finding("forbidden_edge", " is forbidden");
    case Violation::Kind::kBetterEdge:
      break;
  }
  return finding("better_edge", " should replace " + InWords(*replaces));
}

Finding Describe(const ArborescenceViolation& violation,
                 const io::GraphFile& file) {
  const auto append_arc = [&](std::string* json, EdgeId id) {
    *json += InJson(Named(file, id));
  };
  const VertexId vertex = violation.vertex;
  return {
      violation.KindName(),
      violation.ToString([&](EdgeId id) { return ArcInWords(file, id); },
                         [&](VertexId v) { return VertexInWords(file, v); }),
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
      const NamedEdge edge = Named(listed, forest.file().labels);
      findings.push_back(
          {"not_in_graph",
           absl::StrCat(
               InWords(edge, args.graph.read.directed ? "arc" : "edge"),
               listed.line > 0 ? absl::StrCat(", on line ", listed.line, " of ")
                               : ", in ",
               args.forest, ", is not in the graph",
               listed.ends_are_joined
                   ? ", which joins those vertices at another weight"
                   : ""),
           EdgesInJson(edge, std::nullopt)});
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
  std::ostream& out = args.report.SummaryStream();
  if (args.report.json) {
    out << "{\"accepted\": " << (findings.empty() ? "true" : "false")
        << ", \"violations\": [" << absl::StrJoin(findings, ", ", AppendJson)
        << "]}\n";
  } else if (findings.empty()) {
    out << "accepted: this is a "
        << (args.graph.objective == Objective::kMinimum ? "minimum" : "maximum")
        << " "
        << (args.graph.read.directed ? args.directed.TreeInWords()
                                     : "spanning forest")
        << (args.constraints.empty() ? "" : ", under the constraints") << "\n";
  } else {
    for (const Finding& finding : findings) {
      out << "rejected: " << finding.message << "\n";
    }
  }
  return findings.empty();
}

}  // namespace mst::cli
