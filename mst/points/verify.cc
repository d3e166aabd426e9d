#include "mst/points/verify.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "absl/functional/function_ref.h"
#include "mst/graph/disjoint_sets.h"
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
using Search = absl::FunctionRef<absl::StatusOr<std::optional<Link>>()>;

// With the verdict still to be given.
PairVerdict GraphOfPairs(VertexId size, const std::vector<Link>& listed,
                         std::optional<Link> other, Objective objective) {
  std::vector<std::uint64_t> ends(listed.size());
  std::transform(listed.begin(), listed.end(), ends.begin(), internal::EndsOf);
  if (other) ends.push_back(internal::EndsOf(*other));
  std::vector<Link> links;
  links.reserve(ends.size());
  std::vector<EdgeId> ids(ends.size());
  for (const std::uint32_t i : internal::OrderById(ends)) {
    if (links.empty() || internal::EndsOf(links.back()) != ends[i]) {
      links.push_back(i < listed.size() ? listed[i] : *other);
    }
    ids[i] = static_cast<EdgeId>(links.size() - 1);
  }
  ids.resize(listed.size());
  return {internal::GraphOf(size, std::move(links), objective), std::move(ids),
          Verdict()};
}

bool IsForest(VertexId size, const std::vector<Link>& links) {
  DisjointSets trees(size);
  return std::all_of(links.begin(), links.end(), [&](const Link& link) {
    return trees.Union(link.u, link.v);
  });
}

// Only a forest is searched. The verifier of graphs words what is wrong.
absl::StatusOr<PairVerdict> Verify(VertexId size,
                                   const std::vector<Link>& listed,
                                   Objective objective, Search search) {
  const bool is_forest = IsForest(size, listed);
  const absl::StatusOr<std::optional<Link>> better =
      is_forest ? search() : std::optional<Link>();
  if (!better.ok()) return better.status();
  PairVerdict result = GraphOfPairs(size, listed, *better, objective);
  if (!is_forest || better->has_value()) {
    result.verdict =
        *VerifyOptimalSpanningForest({result.graph, objective}, result.listed);
  }
  return result;
}

}  // namespace

absl::StatusOr<PairVerdict> VerifyPointTree(const PointView& points,
                                            absl::Span<const VertexPair> tree,
                                            const PointOptions& options) {
  return internal::VerifyPointTreeBy(internal::Method::kChosen, points, tree,
                                     options);
}

absl::StatusOr<PairVerdict> internal::VerifyPointTreeBy(
    Method method, const PointView& points, absl::Span<const VertexPair> tree,
    const PointOptions& options) {
  const absl::Status status = CheckGraph(points.size(), tree);
  if (!status.ok()) return status;
  Progress progress(options.progress, options.parallelism);
  const absl::StatusOr<Prepared> prepared =
      Prepare(method, points, options, progress);
  if (!prepared.ok()) return prepared.status();
  const std::vector<Link> listed =
      prepared->equal.Weigh(*prepared->space, tree);
  return Verify(points.size(), listed, Objective::kMinimum,
                [&]() -> absl::StatusOr<std::optional<Link>> {
                  const std::optional<Link> better =
                      prepared->equal.FindBetterPair(*prepared->space, listed);
                  if (progress.cancelled()) return progress.status();
                  return better;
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
                [&]() -> absl::StatusOr<std::optional<Link>> {
                  internal::FirstFind found;
                  const absl::Status scanned = scan.FindBetterPairs(
                      TreeLine(matrix.size(), *listed, TreeLine::Ties::kLose),
                      found);
                  if (!scanned.ok()) return scanned;
                  return found.link();
                });
}

}  // namespace mst
