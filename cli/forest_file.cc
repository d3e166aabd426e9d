#include "cli/forest_file.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "cli/console.h"
#include "cli/constraint_files.h"

namespace mst::cli {
namespace {

bool IsMatched(const io::ForestMatcher& forest) {
  return std::all_of(
      forest.edges().begin(), forest.edges().end(),
      [](const io::ListedEdge& listed) { return listed.match.has_value(); });
}

}  // namespace

absl::StatusOr<io::ForestMatcher> ReadForest(const VerifyArguments& args,
                                             io::ReadOptions options) {
  options.strict = args.graph.read.strict;
  options.objective = args.graph.objective;
  absl::StatusOr<io::ForestMatcher> forest =
      ReadListOfEdges(args.forest, args.graph, options);
  if (forest.ok()) {
    return args.shift == 0 ? std::move(forest) : forest->Shifted(args.shift);
  }
  return absl::InvalidArgumentError(
      std::string(forest.status().message()) +
      (absl::StrContains(forest.status().message(), " --")
           ? " (for the forest, flags start with --forest-)"
           : ""));
}

absl::StatusOr<io::GraphFile> EvidenceOn(io::ForestMatcher& forest,
                                         const AllPairsFile& pairs) {
  const io::VertexLabels& labels = pairs.summary().labels;
  const absl::Status status =
      forest.Add(absl::Span<const Edge<double>>(), labels);
  if (!status.ok()) return status;
  std::vector<VertexId> rows(forest.num_vertices(), kNoVertex);
  for (VertexId row = 0; row < labels.size(); ++row) {
    rows[forest.OwnVertex(row)] = row;
  }
  std::vector<VertexPair> tree;
  for (const io::ListedEdge& listed : forest.edges()) {
    tree.push_back({rows[listed.u], rows[listed.v]});
  }
  return pairs.Evidence(std::move(tree));
}

void NoteIfShifted(const io::ForestMatcher& forest, const VerifyArguments& args,
                   absl::FunctionRef<absl::Status(io::ForestMatcher&)> feed) {
  if (IsMatched(forest)) return;
  for (const int shift : {-1, 1}) {
    absl::StatusOr<io::ForestMatcher> shifted = forest.Shifted(shift);
    if (!shifted.ok() || !feed(*shifted).ok() || !IsMatched(*shifted)) continue;
    return PrintNote(absl::StrCat(
        args.forest, ": all its edges are in the graph if it counts from ",
        shift < 0 ? "1 and the graph from 0" : "0 and the graph from 1",
        "; --forest-shift=", args.shift + shift, " reads it so"));
  }
}

}  // namespace mst::cli
