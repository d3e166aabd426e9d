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
absl::Status SolveDirected(const Graph<W>& graph, const PlacedGraph& file,
                           const SolveArguments& args) {
  const absl::StatusOr<Constraints> constraints =
      args.constraints.Match(graph, file.labels, args.graph);
  if (!constraints.ok()) return constraints.status();
  const absl::StatusOr<Arborescence> found =
      args.directed.Solve(file, args.graph, *constraints);
  if (!found.ok()) return found.status();
  absl::StatusOr<Summary> summary =
      WriteAndSummarize(graph, found->edges, file, args);
  if (!summary.ok()) return summary.status();
  AddVertices("roots", found->roots, file.labels, *summary);
  AddVertices("unreached", found->unreached, file.labels, *summary);
  summary->Print(args.report);
  return absl::OkStatus();
}

// Many files list each edge from both of its ends, and each forest would come
// once for every choice between the two. So this forbids the later of two such
// edges. In a matrix they may differ in weight, and then the worse goes.
void ForbidMirrors(const OrderedGraph& graph, const io::FileSummary& file,
                   Constraints& constraints) {
  const bool is_matrix =
      file.format == io::Format::kMatrix || file.format == io::Format::kTsplib;
  const auto pair_of = [&graph](EdgeId id) -> std::pair<VertexId, VertexId> {
    return std::minmax(graph.ends(id).u, graph.ends(id).v);
  };
  std::vector<bool> is_forbidden(graph.num_edges());
  for (const EdgeId id : constraints.forbidden) is_forbidden[id] = true;
  std::vector<bool> is_required(graph.num_edges());
  for (const EdgeId id : constraints.required) is_required[id] = true;
  std::vector<EdgeId> ids;
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    if (!is_forbidden[id]) ids.push_back(id);
  }
  std::sort(ids.begin(), ids.end(), [&](EdgeId a, EdgeId b) {
    return pair_of(a) != pair_of(b) ? pair_of(a) < pair_of(b)
                                    : graph.Precedes(a, b);
  });
  const std::size_t before = constraints.forbidden.size();
  std::vector<EdgeId> unpaired;  // Alike, also in their direction.
  for (const EdgeId id : ids) {
    if (!unpaired.empty() &&
        (pair_of(unpaired[0]) != pair_of(id) ||
         (!is_matrix && graph.IsBetter(unpaired[0], id)))) {
      unpaired.clear();
    }
    if (unpaired.empty() || graph.ends(unpaired[0]).u == graph.ends(id).u ||
        is_required[id]) {
      unpaired.push_back(id);
    } else {
      unpaired.pop_back();
      constraints.forbidden.push_back(id);
    }
  }
  if (!is_matrix && constraints.forbidden.size() > before) {
    PrintNote(absl::StrCat(
        "--best: ", constraints.forbidden.size() - before,
        " of the edges are listed in both directions, and count once"));
  }
}

// Forests count from 1 here.
template <typename W>
std::string Describe(std::uint64_t rank, const RankedForest& forest,
                     const Graph<W>& graph, const io::VertexLabels& labels,
                     bool in_json) {
  const auto total = TotalWeight(graph, forest.edges);
  const auto edge = [&](EdgeId id) {
    const NamedEdge named = Named(graph.edge(id), labels);
    return in_json ? InJson(named) : InWords(named);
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
absl::Status ListBestForests(const Graph<W>& graph, const PlacedGraph& file,
                             const SolveArguments& args) {
  absl::StatusOr<Constraints> constraints =
      args.constraints.Match(graph, file.labels, args.graph);
  if (!constraints.ok()) return constraints.status();
  ForbidMirrors({graph, args.graph.objective}, file, *constraints);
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

absl::Status SolveDirected(const PlacedGraph& file,
                           const SolveArguments& args) {
  return std::visit(
      [&](const auto& graph) { return SolveDirected(graph, file, args); },
      file.graph);
}

absl::Status ListBestForests(const PlacedGraph& file,
                             const SolveArguments& args) {
  return std::visit(
      [&](const auto& graph) { return ListBestForests(graph, file, args); },
      file.graph);
}

}  // namespace mst::cli
