// Trees of points and matrices, which are read in place.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>
#include "absl/types/span.h"
#include "mst/points/hdbscan.h"
#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/methods.h"
#include "mst/points/tree.h"
#include "mst/points/verify.h"
#include "python/bindings/bindings.h"
#include "python/bindings/convert.h"
#include "python/bindings/verdicts.h"

namespace mst::python {

namespace {

// The pairs of a tree to verify, or nothing to find one.
using Listed = std::optional<std::pair<Array<VertexId>, Array<VertexId>>>;

// Returns work(options) without the GIL, unless a signal's handler raises.
template <typename Options, typename Work>
auto Interruptibly(Options options, Work work) {
  auto result = [&] {
    ReleasedGil released;
    options.progress = [&](double /*done*/) {
      return released.HandleSignals();
    };
    return work(options);
  }();
  if (PyErr_Occurred() != nullptr) throw py::error_already_set();
  return Checked(std::move(result));
}

// Returns the tree; or the graph of the verdict, and the violations.
template <typename View, typename Options, typename Find, typename Verify>
py::object Run(const View& view, const Options& options, const Listed& listed,
               Find find, Verify verify) {
  if (!listed) {
    return py::cast(AnyGraph{Interruptibly(
        options, [&](const Options& with) { return find(view, with); })});
  }
  const std::vector<VertexPair> pairs = ToPairs(listed->first, listed->second);
  const PairVerdict result = Interruptibly(
      options, [&](const Options& with) { return verify(view, pairs, with); });
  return py::make_tuple(AnyGraph{result.graph}, ToViolations(result.verdict));
}

template <typename T>
absl::Span<const T> InPlace(const Array<T>& array) {
  return {array.data(), static_cast<std::size_t>(array.size())};
}

template <typename T>
py::object OnPoints(const Array<T>& points, Metric metric,
                    std::size_t min_samples, std::optional<double> missing,
                    int threads, const Listed& listed, bool by_kd_tree) {
  const auto find = [by_kd_tree](const PointView& view,
                                 const PointOptions& options) {
    return by_kd_tree
               ? internal::PointTreeBy(internal::Method::kKdTree, view, options)
               : PointTree(view, options);
  };
  const auto dimensions = static_cast<std::size_t>(points.shape(1));
  return Run(Checked(PointView::Create(InPlace(points), dimensions)),
             PointOptions{metric, min_samples, missing, {threads}}, listed,
             find, VerifyPointTree);
}

// Returns what Run does, and the library's note.
template <typename T>
py::tuple OnMatrix(const Array<T>& entries, bool maximum,
                   std::size_t min_samples, std::optional<double> missing,
                   int threads, Triangles triangles, const Listed& listed) {
  std::string note;
  const MatrixOptions options = {ObjectiveOf(maximum),
                                 min_samples,
                                 missing,
                                 {threads},
                                 nullptr,
                                 triangles,
                                 &note};
  const py::object result =
      Run(Checked(entries.ndim() == 1 ? MatrixView::Condensed(InPlace(entries))
                                      : MatrixView::Square(InPlace(entries))),
          options, listed, MatrixTree, VerifyMatrixTree);
  return py::make_tuple(result, note);
}

// The labels and the probabilities.
py::tuple Cluster(const AnyGraph& graph, std::size_t min_cluster_size,
                  ClusterSelection selection, double epsilon, bool allow_single,
                  std::optional<std::size_t> max_cluster_size) {
  const HdbscanOptions options = {min_cluster_size, selection, epsilon,
                                  allow_single, max_cluster_size};
  const auto cluster = [&](const auto& typed) {
    return Hdbscan(typed, options);
  };
  const HdbscanClusters clusters =
      Checked(WithoutGil([&] { return std::visit(cluster, graph.graph); }));
  return py::make_tuple(
      ToIds(clusters.labels),
      Tabulate<double>(clusters.labels.size(), [&](std::size_t v) {
        return clusters.probabilities[v];
      }));
}

}  // namespace

void BindPoints(py::module_& module) {
  py::enum_<Metric> metrics(module, "Metric");
  for (const auto& [name, metric] : kMetricNames) metrics.value(name, metric);
  py::enum_<Triangles>(module, "Triangles")
      .value("both", Triangles::kBoth)
      .value("filled", Triangles::kFilled)
      .value("upper", Triangles::kUpper);
  py::enum_<ClusterSelection>(module, "ClusterSelection")
      .value("eom", ClusterSelection::kExcessOfMass)
      .value("leaf", ClusterSelection::kLeaves);
  module.attr("earth_radius_km") = kEarthRadiusKm;
  module.attr("max_kd_dimensions") = internal::KdTree::kMaxDimensions;
  // A name for each type, so that no overload can convert an array.
  module.def("on_points_float32", OnPoints<float>);
  module.def("on_points_float64", OnPoints<double>);
  module.def("on_points_int32", OnPoints<std::int32_t>);
  module.def("on_matrix_float32", OnMatrix<float>);
  module.def("on_matrix_float64", OnMatrix<double>);
  module.def("hdbscan", Cluster);
}

}  // namespace mst::python
