#include "cli/outcome.h"

#include <ostream>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "mst/io/text.h"

namespace mst::cli {

namespace {

const char* ObjectiveInWords(Objective objective) {
  return objective == Objective::kMinimum ? "minimum" : "maximum";
}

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

Summary SummarizeForest(Objective objective, std::uint64_t vertices,
                        std::uint64_t edges, std::uint64_t forest_edges) {
  Summary summary;
  summary.AddText("objective", ObjectiveInWords(objective));
  summary.AddCount("vertices", vertices);
  summary.AddCount("edges", edges);
  summary.AddCount("components", vertices - forest_edges);
  summary.AddCount("forest_edges", forest_edges);
  return summary;
}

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

Finding NotInGraph(const NamedEdge& edge, const char* noun,
                   const std::string& path, std::uint64_t line,
                   bool ends_are_joined) {
  return {"not_in_graph",
          absl::StrCat(
              InWords(edge, noun),
              line > 0 ? absl::StrCat(", on line ", line, " of ") : ", in ",
              path, ", is not in the graph",
              ends_are_joined ? ", which joins those vertices at another weight"
                              : ""),
          EdgesInJson(edge, std::nullopt)};
}

bool PrintVerdict(const std::vector<Finding>& findings, Objective objective,
                  const std::string& tree, const Report& report) {
  std::ostream& out = report.SummaryStream();
  if (report.json) {
    out << "{\"accepted\": " << (findings.empty() ? "true" : "false")
        << ", \"violations\": [" << absl::StrJoin(findings, ", ", AppendJson)
        << "]}\n";
  } else if (findings.empty()) {
    out << "accepted: this is a " << ObjectiveInWords(objective) << " " << tree
        << "\n";
  } else {
    for (const Finding& finding : findings) {
      out << "rejected: " << finding.message << "\n";
    }
  }
  return findings.empty();
}

}  // namespace mst::cli
