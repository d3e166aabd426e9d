// Arborescences and branchings, and their verifier.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/arborescence.h"
#include "mst/verify/arborescence_verifier.h"
#include "python/bindings/bindings.h"
#include "python/bindings/convert.h"

namespace mst::python {

namespace {

py::tuple ToTuple(const Arborescence& found) {
  return py::make_tuple(ToIds(found.edges), ToIds(found.roots),
                        ToIds(found.unreached));
}

// The witness, or None.
py::object ToWitness(const ArborescenceVerdict& verdict) {
  if (verdict.accepted()) return py::none();
  const ArborescenceViolation& witness = verdict.witness();
  const VertexId vertex = witness.vertex;
  return py::make_tuple(
      witness.KindName(), py::tuple(py::cast(witness.listed)),
      py::tuple(py::cast(witness.unlisted)),
      vertex == kNoVertex ? std::nullopt : std::optional(vertex),
      witness.ToString());
}

// The arcs of the top left corner of a matrix, but for loops and those into
// `root`.
template <typename W>
absl::StatusOr<Graph<W>> ArcsOfMatrix(const W* matrix, std::size_t stride,
                                      VertexId size, VertexId root) {
  std::vector<Edge<W>> arcs;
  arcs.reserve(std::size_t{size} * size);
  for (VertexId u = 0; u < size; ++u) {
    for (VertexId v = 0; v < size; ++v) {
      if (v == u || v == root) continue;
      arcs.emplace_back() = {u, v, matrix[u * stride + v]};
      if (!std::isnan(arcs.back().weight)) continue;
      return absl::InvalidArgumentError(
          absl::StrCat("weights[", u, ", ", v, "] is NaN"));
    }
  }
  return Graph<W>::Create(size, std::move(arcs));
}

// `weights` is a stack of square matrices, with one of `sizes` for each.
template <typename W>
Array<std::int64_t> ParentsOfMatrices(const Array<W>& weights,
                                      const Array<VertexId>& sizes,
                                      bool maximum, VertexId root,
                                      bool single_child) {
  const auto stride = static_cast<std::size_t>(weights.shape(2));
  Array<std::int64_t> parents({weights.shape(0), weights.shape(2)});
  std::fill_n(parents.mutable_data(), parents.size(), -1);
  const auto solve = [&, first = weights.data(), out = parents.mutable_data()](
                         std::size_t i, VertexId size) {
    const auto graph =
        ArcsOfMatrix(first + i * stride * stride, stride, size, root);
    if (!graph.ok()) return graph.status();
    const absl::StatusOr<Arborescence> found = OptimalArborescence(
        {*graph, ObjectiveOf(maximum)}, root, {single_child});
    if (!found.ok()) return found.status();
    for (const EdgeId id : found->edges) {
      out[i * stride + graph->edge(id).v] = graph->edge(id).u;
    }
    return absl::OkStatus();
  };
  Check(WithoutGil([&, all = ToVector(sizes)] {
    for (std::size_t i = 0; i < all.size(); ++i) {
      const absl::Status status =
          all[i] == 0 ? absl::OkStatus() : solve(i, all[i]);
      if (status.ok()) continue;
      return absl::Status(status.code(),
                          absl::StrCat("matrix ", i, ": ", status.message()));
    }
    return absl::OkStatus();
  }));
  return parents;
}

}  // namespace

void BindDirected(py::module_& module) {
  module.def("arborescence", [](const AnyGraph& graph, bool maximum,
                                std::optional<VertexId> root, bool single_child,
                                const Constraints& constraints) {
    return ToTuple(Checked(WithoutGil([&] {
      return OptimalArborescence(graph.Ordered(maximum), root,
                                 {single_child, constraints});
    })));
  });
  module.def("branching", [](const AnyGraph& graph, bool maximum,
                             const Constraints& constraints) {
    return ToTuple(Checked(WithoutGil([&] {
      return OptimalBranching(graph.Ordered(maximum), constraints);
    })));
  });
  module.def("verify_arborescence",
             [](const AnyGraph& graph, const Array<EdgeId>& ids, bool maximum,
                std::optional<VertexId> root, bool single_child,
                const Constraints& constraints) {
               return ToWitness(Checked(WithoutGil([&, arcs = ToVector(ids)] {
                 return VerifyOptimalArborescence(graph.Ordered(maximum), arcs,
                                                  root,
                                                  {single_child, constraints});
               })));
             });
  module.def("verify_branching", [](const AnyGraph& graph,
                                    const Array<EdgeId>& ids, bool maximum,
                                    const Constraints& constraints) {
    return ToWitness(Checked(WithoutGil([&, arcs = ToVector(ids)] {
      return VerifyOptimalBranching(graph.Ordered(maximum), arcs, constraints);
    })));
  });
  module.def("parents", [](const AnyGraph& graph, const Array<EdgeId>& ids) {
    const std::vector<VertexId> parents =
        Checked(WithoutGil([&, arcs = ToVector(ids)] {
          return Parents(graph.Ordered(false), arcs);
        }));
    return Tabulate<std::int64_t>(
        parents.size(), [&](std::size_t v) { return ToId(parents[v]); });
  });
  module.def("matrix_parents", ParentsOfMatrices<float>);
  module.def("matrix_parents", ParentsOfMatrices<double>);
  module.def("matrix_parents", ParentsOfMatrices<std::int64_t>);
  module.def("matrix_parents", ParentsOfMatrices<std::uint64_t>);
}

}  // namespace mst::python
