// What is asked about a forest: verdicts, paths, sensitivity and clusters.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <variant>
#include <vector>
#include "absl/types/span.h"
#include "mst/clustering.h"
#include "mst/oracle/oracles.h"
#include "mst/verify/constrained_verifier.h"
#include "mst/verify/sensitivity.h"
#include "mst/verify/verifier.h"
#include "python/bindings/bindings.h"
#include "python/bindings/convert.h"
#include "python/bindings/verdicts.h"

namespace mst::python {

namespace {

py::list Verify(const AnyGraph& graph, const Array<EdgeId>& ids, bool maximum,
                const Constraints& constraints, bool all_violations,
                int threads) {
  const std::vector<EdgeId> forest = ToVector(ids);
  const OrderedGraph ordered = graph.Ordered(maximum);
  const VerifyOptions options = {all_violations, nullptr, {threads}};
  return ToViolations(Checked(WithoutGil([&] {
    return constraints.required.empty() && constraints.forbidden.empty()
               ? VerifyOptimalSpanningForest(ordered, forest, options)
               : VerifyOptimalConstrainedForest(ordered, constraints, forest,
                                                options);
  })));
}

std::unique_ptr<PathOracle> BuildOracle(const AnyGraph& graph,
                                        const Array<EdgeId>& ids,
                                        bool for_minima, OracleKind kind,
                                        std::optional<int> k, int threads) {
  const std::vector<EdgeId> forest = ToVector(ids);
  OracleOptions options = {kind, k.value_or(OracleOptions::kAlphaOfN)};
  options.parallelism = {threads};
  return Checked(WithoutGil([&] {
    return BuildPathOracle(graph.Ordered(for_minima), forest, options);
  }));
}

// The edges, and whether each pair is connected.
py::tuple Query(const PathOracle& oracle, const Array<VertexId>& us,
                const Array<VertexId>& vs) {
  const std::vector<VertexPair> pairs = ToPairs(us, vs);
  std::vector<PathAnswer> answers(pairs.size());
  WithoutGil([&] { return oracle.QueryBatch(pairs, absl::MakeSpan(answers)); });
  return py::make_tuple(
      Tabulate<std::int64_t>(
          pairs.size(), [&](std::size_t i) { return ToId(answers[i].edge()); }),
      Tabulate<bool>(pairs.size(),
                     [&](std::size_t i) { return answers[i].connected(); }));
}

// The replacements, the statuses, whether it is unique, and the second-best
// swap.
py::tuple Analyze(const AnyGraph& graph, const Array<EdgeId>& ids, bool maximum,
                  int threads) {
  const std::vector<EdgeId> forest = ToVector(ids);
  const OrderedGraph ordered = graph.Ordered(maximum);
  const Sensitivity result = Checked(WithoutGil(
      [&] { return Sensitivity::Analyze(ordered, forest, {{threads}}); }));
  const std::optional<Swap> swap = std::visit(
      [&](const auto& typed) { return SecondBestSwap(typed, result); },
      graph.graph);
  return py::make_tuple(
      Tabulate<std::int64_t>(ordered.num_edges(),
                             [&](std::size_t i) {
                               return ToId(
                                   result.replacement(static_cast<EdgeId>(i)));
                             }),
      Tabulate<std::uint8_t>(
          ordered.num_edges(),
          [&](std::size_t i) { return result.status(static_cast<EdgeId>(i)); }),
      result.unique(),
      swap ? std::optional(std::pair(swap->remove, swap->add)) : std::nullopt);
}

template <typename W>
Dendrogram Link(const Graph<W>& graph, bool maximum, int threads) {
  return {graph, ObjectiveOf(maximum), {Algorithm::kAuto, {threads}}};
}

// The rows of SciPy's matrix, one after another.
Array<double> Linkage(const AnyGraph& graph, bool maximum, int threads) {
  const auto link = [&](const auto& typed) {
    return Link(typed, maximum, threads).LinkageMatrix(typed);
  };
  const auto rows = WithoutGil([&] { return std::visit(link, graph.graph); });
  return Tabulate<double>(4 * rows.size(),
                          [&](std::size_t i) { return rows[i / 4][i % 4]; });
}

Array<std::int64_t> Clusters(const AnyGraph& graph, bool maximum,
                             std::size_t count, int threads) {
  const auto cut = [&](const auto& typed) {
    return Link(typed, maximum, threads).CutByCount(count);
  };
  return ToIds(Checked(WithoutGil([&] {
                 return std::visit(cut, graph.graph);
               })).of_vertex);
}

}  // namespace

void BindAnalysis(py::module_& module) {
  py::enum_<OracleKind>(module, "OracleKind")
      .value("default", OracleKind::kDefault)
      .value("cartesian", OracleKind::kCartesian)
      .value("layered", OracleKind::kLayered)
      .value("komlos", OracleKind::kKomlos)
      .value("long-path", OracleKind::kLongPath)
      .value("bitmask", OracleKind::kBitmask)
      .value("offline", OracleKind::kOffline);
  py::class_<PathOracle>(module, "PathOracle").def("query", Query);
  module.def("build_oracle", BuildOracle);
  module.def("verify", Verify);
  module.def("analyze", Analyze);
  module.def("linkage", Linkage);
  module.def("clusters", Clusters);
}

}  // namespace mst::python
