// The solvers, and the variants of their problem.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <numeric>
#include <optional>
#include <utility>
#include <variant>
#include <vector>
#include "absl/status/statusor.h"
#include "mst/base/prefetch.h"
#include "mst/constrained_forest.h"
#include "mst/forests_in_order.h"
#include "mst/kkt.h"
#include "mst/spanning_forest.h"
#include "python/bindings/bindings.h"
#include "python/bindings/convert.h"

namespace mst::python {

namespace {

struct SharedForestsInOrder {
  explicit SharedForestsInOrder(ForestsInOrder created)
      : forests(std::move(created)) {}

  std::mutex turn;  // Taken without the GIL.
  ForestsInOrder forests;
};

Array<std::int64_t> Solve(const AnyGraph& graph, bool maximum,
                          Algorithm algorithm, const Constraints& constraints,
                          int threads) {
  const OrderedGraph ordered = graph.Ordered(maximum);
  const SpanningForestOptions options = {algorithm, {threads}};
  const auto solve = [&]() -> absl::StatusOr<SpanningForest> {
    if (constraints.required.empty() && constraints.forbidden.empty()) {
      return OptimalSpanningForest(ordered, options);
    }
    return OptimalConstrainedForest(ordered, constraints, options);
  };
  return ToIds(Checked(WithoutGil(solve)).edges);
}

Array<std::int64_t> SolveByKkt(const AnyGraph& graph, bool maximum,
                               std::optional<std::uint64_t> seed, int threads) {
  KktOptions options;
  if (seed) options.seed = *seed;
  options.parallelism = {threads};
  const auto solve = [&] {
    return OptimalKargerKleinTarjan(graph.Ordered(maximum), options);
  };
  return ToIds(Checked(WithoutGil(solve)).edges);
}

// The minimum forest of a graph from compressed rows, in that form again: the
// data, the indices and the offsets.
template <typename W>
py::tuple SolveToCsr(const Graph<W>& graph) {
  const std::vector<EdgeId> ids =
      WithoutGil([&] { return MinimumSpanningForest(graph).edges; });
  Array<double> data(static_cast<py::ssize_t>(ids.size()));
  Array<std::int32_t> indices(data.size());
  Array<std::int32_t> offsets = Tabulate<std::int32_t>(
      graph.num_vertices() + 1, [](std::size_t) { return 0; });
  WithoutGil([&, weights = data.mutable_data(),
              targets = indices.mutable_data(),
              counts = offsets.mutable_data() + 1] {
    for (std::size_t i = 0; i < ids.size(); ++i) {
      const Edge<W>& edge = graph.edge(ids[i]);
      internal::PrefetchBeyond(&edge);
      weights[i] = static_cast<double>(edge.weight);
      targets[i] = static_cast<std::int32_t>(edge.v);
      ++counts[edge.u];
    }
    std::partial_sum(counts, counts + graph.num_vertices(), counts);
  });
  return py::make_tuple(data, indices, offsets);
}

py::object NextForest(SharedForestsInOrder& shared) {
  const std::optional<RankedForest> next = WithoutGil([&] {
    const std::lock_guard<std::mutex> lock(shared.turn);
    return shared.forests.Next();
  });
  if (!next) return py::none();
  return py::make_tuple(ToIds(next->edges), next->is_optimal);
}

}  // namespace

void BindForests(py::module_& module) {
  py::enum_<Algorithm>(module, "Algorithm")
      .value("auto", Algorithm::kAuto)
      .value("filter-kruskal", Algorithm::kFilterKruskal)
      .value("boruvka", Algorithm::kBoruvka);
  py::class_<Constraints>(module, "Constraints")
      .def(py::init(
          [](const Array<EdgeId>& required, const Array<EdgeId>& forbidden) {
            return Constraints{ToVector(required), ToVector(forbidden)};
          }));
  module.def("solve", Solve);
  module.def("solve_to_csr", [](const AnyGraph& graph) {
    return std::visit([](const auto& typed) { return SolveToCsr(typed); },
                      graph.graph);
  });
  module.def("solve_by_kkt", SolveByKkt);
  py::class_<SharedForestsInOrder>(module, "ForestsInOrder")
      .def(py::init([](const AnyGraph& graph, bool maximum,
                       const Constraints& constraints) {
        return std::make_unique<SharedForestsInOrder>(Checked(WithoutGil([&] {
          return ForestsInOrder::Create(graph.Ordered(maximum), constraints);
        })));
      }))
      .def("next", NextForest);
}

}  // namespace mst::python
