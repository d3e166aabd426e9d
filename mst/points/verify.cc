#include "mst/points/verify.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "absl/functional/function_ref.h"
#include "mst/graph/internal/checks.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/points/internal/links.h"
#include "mst/points/internal/matrix_scan.h"
#include "mst/points/internal/methods.h"
#include "mst/points/internal/tree_line.h"
#include "mst/verify/verifier.h"

namespace mst {
namespace {

using internal::Link;
using internal::TreeLine;

// Looks for a pair that is better than the worst edge between its ends.
using Search =
    absl::FunctionRef<absl::Status(const TreeLine&, internal::Collector&)>;

PairVerdict Judge(VertexId size, const std::vector<Link>& listed,
                  std::optional<Link> other, Objective objective) {
  std::vector<Link> links = listed;
  if (other) links.push_back(*other);
  internal::SortByEnds(links);
  // A radix sort of the list itself saves a search for each pair.
  std::vector<std::uint64_t> ends(listed.size());
  std::transform(listed.begin(), listed.end(), ends.begin(), internal::EndsOf);
  std::vector<EdgeId> ids(listed.size());
  EdgeId id = 0;
  for (const std::uint32_t i : internal::OrderById(ends)) {
    while (internal::EndsOf(links[id]) < ends[i]) ++id;
    ids[i] = id;
  }
  Graph<double> graph = internal::GraphOf(size, std::move(links), objective);
  Verdict verdict = *VerifyOptimalSpanningForest({graph, objective}, ids);
  return {std::move(graph), std::move(ids), std::move(verdict)};
}

// The list is judged by itself first, since only a forest can be lined up.
absl::StatusOr<PairVerdict> Verify(VertexId size,
                                   const std::vector<Link>& listed,
                                   Objective objective, Search search) {
  PairVerdict alone = Judge(size, listed, std::nullopt, objective);
  if (!alone.verdict.accepted()) return alone;
  internal::FirstFind find;
  const absl::Status status =
      search(TreeLine(size, listed, TreeLine::Ties::kLose), find);
  if (!status.ok()) return status;
  return find.link() ? Judge(size, listed, find.link(), objective)
                     : std::move(alone);
}

}  // namespace

absl::StatusOr<PairVerdict> VerifyPointTree(const PointView& points,
                                            absl::Span<const VertexPair> tree,
                                            const PointOptions& options) {
  return internal::VerifyPointTreeBy(
      internal::ChooseMethod(points, options.metric), points, tree, options);
}

absl::StatusOr<PairVerdict> internal::VerifyPointTreeBy(
    Method method, const PointView& points, absl::Span<const VertexPair> tree,
    const PointOptions& options) {
  const absl::Status status = CheckGraph(points.size(), tree);
  if (!status.ok()) return status;
  Progress progress(options.progress, options.parallelism);
  const auto space = PrepareSpace(method, points, options, progress);
  if (!space.ok()) return space.status();
  return Verify(points.size(), (*space)->points().Weigh(tree),
                Objective::kMinimum,
                [&](const TreeLine& line, Collector& find) {
                  (*space)->FindBetterPairs(line, find);
                  return progress.status();
                });
}

absl::StatusOr<PairVerdict> VerifyMatrixTree(const MatrixView& matrix,
                                             absl::Span<const VertexPair> tree,
                                             const MatrixOptions& options) {
  const absl::Status status = internal::CheckGraph(matrix.size(), tree);
  if (!status.ok()) return status;
  internal::MatrixScan scan(matrix, options);
  const absl::StatusOr<std::vector<Link>> listed = scan.Weigh(tree);
  if (!listed.ok()) return listed.status();
  return Verify(matrix.size(), *listed, options.objective,
                [&scan](const TreeLine& line, internal::Collector& find) {
                  return scan.FindBetterPairs(line, find);
                });
}

}  // namespace mst
