#include "cli/solve_variants.h"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "cli/named_edge.h"
#include "cli/solve_report.h"
#include "mst/arborescence.h"
#include "mst/forests_in_order.h"
#include "mst/graph/total_weight.h"
#include "mst/io/text.h"

namespace mst::cli {

namespace {

// JSON has all of them, and text the first few.
void AddVertices(const std::string& key, const std::vector<VertexId>& vertices,
                 const io::VertexLabels& labels, Summary& summary) {
  constexpr std::size_t kMost = 10;
  std::vector<std::string> words;
  std::vector<std::string> strings;
  for (const VertexId v : vertices) {
    if (words.size() < kMost) {
      words.push_back(io::EdgeListField(labels.Label(v)));
    }
    strings.push_back(io::JsonString(labels.Label(v)));
  }
  if (vertices.size() > kMost) words.emplace_back("and more");
  summary.Add(
      key,
      absl::StrCat(vertices.size(),
                   words.empty() ? "" : " (" + absl::StrJoin(words, " ") + ")"),
      "[" + absl::StrJoin(strings, ", ") + "]");
}

template <typename W>
absl::Status SolveDirected(const Graph<W>& graph, const io::FileSummary& file,
                           const SolveArguments& args) {
  const std::optional<VertexId> root =
      args.root ? file.labels.Find(*args.root) : std::nullopt;
  if (args.root && !root) {
    return absl::InvalidArgumentError(absl::StrCat("--root: ", args.graph.path,
                                                   " has no vertex ",
                                                   io::JsonString(*args.root)));
  }
  const Arborescence found =
      *OptimalArborescence({graph, args.graph.objective}, root);
  absl::StatusOr<Summary> summary =
      WriteAndSummarize(graph, found.edges, file, args);
  if (!summary.ok()) return summary.status();
  AddVertices("roots", found.roots, file.labels, *summary);
  AddVertices("unreached", found.unreached, file.labels, *summary);
  summary->Print(args.report);
  return absl::OkStatus();
}

// Forests count from 1 here.
template <typename W>
std::string Describe(std::uint64_t rank, const RankedForest& forest,
                     const Graph<W>& graph, const io::VertexLabels& labels,
                     bool in_json) {
  const auto total = TotalWeight(graph, forest.edges);
  const auto edge = [&](EdgeId id) {
    return (in_json ? InJson : InWords)(Named(graph.edge(id), labels));
  };
  if (!in_json) {
    return absl::StrCat(
        "forest ", rank, ": total weight ", TotalInWords(total),
        forest.swap ? absl::StrCat(", from forest ", forest.parent + 1,
                                   " without ", edge(forest.swap->remove),
                                   " and with ", edge(forest.swap->add))
                    : "");
  }
  return absl::StrCat(
      "{\"rank\": ", rank, ", \"total_weight\": ", TotalInJson(total),
      ", \"optimal\": ", forest.is_optimal ? "true" : "false",
      forest.swap ? absl::StrCat(", \"from\": ", forest.parent + 1,
                                 ", \"remove\": ", edge(forest.swap->remove),
                                 ", \"add\": ", edge(forest.swap->add))
                  : "",
      "}");
}

template <typename W>
absl::Status ListBestForests(const Graph<W>& graph, const io::FileSummary& file,
                             const SolveArguments& args) {
  const absl::StatusOr<Constraints> constraints =
      args.constraints.Match(graph, file.labels, args.graph);
  if (!constraints.ok()) return constraints.status();
  ForestsInOrder forests =
      *ForestsInOrder::Create({graph, args.graph.objective}, *constraints);
  std::optional<RankedForest> forest = forests.Next();
  absl::StatusOr<Summary> summary =
      WriteAndSummarize(graph, forest->edges, file, args);
  if (!summary.ok()) return summary.status();
  if (!args.report.json) summary->Print(args.report);
  std::ostream& out = args.report.SummaryStream();
  std::vector<std::string> objects;
  for (std::uint64_t rank = 1; forest && out; ++rank) {
    std::string line =
        Describe(rank, *forest, graph, file.labels, args.report.json);
    if (args.report.json) {
      objects.push_back(std::move(line));
    } else {
      out << line << "\n";
    }
    forest = rank < *args.best ? forests.Next() : std::nullopt;
  }
  if (args.report.json) {
    summary->Add("forests", "", "[" + absl::StrJoin(objects, ", ") + "]");
    summary->Print(args.report);
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status SolveDirected(const io::GraphFile& file,
                           const SolveArguments& args) {
  return std::visit(
      [&](const auto& graph) { return SolveDirected(graph, file, args); },
      file.graph);
}

absl::Status ListBestForests(const io::GraphFile& file,
                             const SolveArguments& args) {
  return std::visit(
      [&](const auto& graph) { return ListBestForests(graph, file, args); },
      file.graph);
}

}  // namespace mst::cli
