#include "cli/directed_flags.h"

#include <cstdint>
#include <variant>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "cli/named_edge.h"
#include "mst/io/text.h"
#include "mst/verify/arborescence_verifier.h"

namespace mst::cli {

namespace {

OrderedGraph OrderedArcs(const io::GraphFile& file, const GraphFlags& flags) {
  return std::visit(
      [&](const auto& graph) { return OrderedGraph(graph, flags.objective); },
      file.graph);
}

// The library's errors say "arc 3" and "vertex 5", which no file does.
template <typename T>
absl::StatusOr<T> WithLabelsInError(absl::StatusOr<T> result,
                                    const io::GraphFile& file) {
  if (result.ok()) return result;
  std::vector<std::string> words;
  for (const absl::string_view word :
       absl::StrSplit(result.status().message(), ' ')) {
    std::uint32_t id = 0;
    const bool may_be_id = !words.empty() && absl::SimpleAtoi(word, &id);
    if (may_be_id && words.back() == "arc") {
      words.back() = ArcInWords(file, id);
    } else if (may_be_id && words.back() == "vertex") {
      words.back() = VertexInWords(file, id);
    } else {
      words.emplace_back(word);
    }
  }
  return absl::Status(result.status().code(), absl::StrJoin(words, " "));
}

}  // namespace

Flag DirectedFlags::Declare(Flags& flags, GraphFlags& graph) {
  const Flag directed = flags.Switch(
      "--directed", graph.read.directed,
      "Take each edge for an arc, and the tree for an arborescence");
  const auto set_root = [this](const std::string& label) {
    root_ = label;
    return absl::OkStatus();
  };
  const Flag root =
      flags
          .Parsed("--root", set_root,
                  "With --directed: span what this vertex reaches")
          .Takes("LABEL");
  flags.Switch("--single-child", single_child_,
               "With --root: no more than one arc leaves the root");
  flags
      .Switch("--branching", is_branching_,
              "With --directed, and mostly --max: take only arcs that improve "
              "the total")
      .Excludes(root);
  return directed;
}

absl::Status DirectedFlags::CheckUsage(const GraphFlags& graph) const {
  if (single_child_ && !root_) {
    return absl::InvalidArgumentError("--single-child: it needs --root");
  }
  if (graph.read.directed) return graph.CheckHasEdges("--directed");
  if (!root_ && !is_branching_) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat(root_ ? "--root" : "--branching", ": it needs --directed"));
}

std::string DirectedFlags::TreeInWords() const {
  return absl::StrCat(is_branching_ ? "branching" : "arborescence",
                      root_ ? " from " + io::EdgeListField(*root_) : "",
                      single_child_ ? ", with a single child" : "");
}

absl::StatusOr<Arborescence> DirectedFlags::Solve(
    const io::GraphFile& file, const GraphFlags& graph,
    const Constraints& constraints) const {
  const absl::StatusOr<std::optional<VertexId>> root = FindRoot(file, graph);
  if (!root.ok()) return root.status();
  const OrderedGraph ordered = OrderedArcs(file, graph);
  return WithLabelsInError(
      is_branching_
          ? OptimalBranching(ordered, constraints)
          : OptimalArborescence(ordered, *root, {single_child_, constraints}),
      file);
}

absl::StatusOr<ArborescenceVerdict> DirectedFlags::Verify(
    const io::GraphFile& file, const GraphFlags& graph,
    const Constraints& constraints, absl::Span<const EdgeId> arcs) const {
  const absl::StatusOr<std::optional<VertexId>> root = FindRoot(file, graph);
  if (!root.ok()) return root.status();
  const OrderedGraph ordered = OrderedArcs(file, graph);
  return WithLabelsInError(
      is_branching_ ? VerifyOptimalBranching(ordered, arcs, constraints)
                    : VerifyOptimalArborescence(ordered, arcs, *root,
                                                {single_child_, constraints}),
      file);
}

absl::StatusOr<std::optional<VertexId>> DirectedFlags::FindRoot(
    const io::GraphFile& file, const GraphFlags& graph) const {
  const std::optional<VertexId> root =
      root_ ? file.labels.Find(*root_) : std::nullopt;
  if (root || !root_) return root;
  return absl::InvalidArgumentError(absl::StrCat(
      "--root: ", graph.path, " has no vertex ", io::JsonString(*root_)));
}

std::string ArcInWords(const io::GraphFile& file, EdgeId id) {
  return InWords(Named(file, id), "arc");
}

std::string VertexInWords(const io::GraphFile& file, VertexId v) {
  return "vertex " + io::EdgeListField(file.labels.Label(v));
}

}  // namespace mst::cli
