#include "mst/verify/constrained_verifier.h"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/internal/checks.h"
#include "mst/graph/internal/constrained_graph.h"

namespace mst {

absl::StatusOr<Verdict> VerifyOptimalConstrainedForest(
    const OrderedGraph& graph, const Constraints& constraints,
    absl::Span<const EdgeId> forest, const VerifyOptions& options) {
  const absl::StatusOr<internal::CheckedConstraints> checked =
      internal::CheckedConstraints::Create(graph, constraints);
  absl::Status status = checked.status();
  status.Update(internal::CheckEdgeIds(forest, graph.num_edges()));
  if (!status.ok()) return status;

  std::vector<bool> is_required(graph.num_edges());
  for (const EdgeId id : checked->required) is_required[id] = true;
  std::vector<bool> is_listed(graph.num_edges());
  std::vector<Violation> violations;
  std::vector<EdgeId> chosen;
  for (const EdgeId id : forest) {
    if (checked->is_forbidden[id]) {
      violations.push_back({Violation::Kind::kForbiddenEdge, id});
    } else if (!is_required[id]) {
      chosen.push_back(id);
    } else if (is_listed[id]) {
      violations.push_back({Violation::Kind::kRepeatedEdge, id});
    }
    is_listed[id] = true;
  }
  for (const EdgeId id : checked->required) {
    if (!is_listed[id]) {
      violations.push_back({Violation::Kind::kMissingEdge, id});
    }
  }
  if (violations.empty()) {
    return VerifyOptimalSpanningForest(
        internal::ApplyConstraints(graph, *checked, options.parallelism),
        chosen, options);
  }
  std::sort(violations.begin(), violations.end(),
            [](const Violation& a, const Violation& b) {
              return std::tie(a.kind, a.edge) < std::tie(b.kind, b.edge);
            });
  violations.erase(options.all_violations
                       ? std::unique(violations.begin(), violations.end())
                       : violations.begin() + 1,
                   violations.end());
  return Verdict(std::move(violations));
}

}  // namespace mst
