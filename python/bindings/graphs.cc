// Graphs from arrays, and back.

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <type_traits>
#include <variant>
#include <vector>
#include "mst/graph/conversions.h"
#include "mst/graph/internal/checks.h"
#include "mst/graph/total_weight.h"
#include "python/bindings/bindings.h"
#include "python/bindings/convert.h"

namespace mst::python {

namespace {

// One axis of an aligned array, with any stride.
template <typename T>
class Strided {
 public:
  explicit Strided(const py::array& array)
      : start_(static_cast<const char*>(array.data())),
        stride_(array.strides(0)),
        size_(static_cast<std::size_t>(array.shape(0))) {}

  std::size_t size() const { return size_; }
  const T* begin() const { return &(*this)[0]; }  // For the type alone.
  const T& operator[](std::size_t i) const {
    return *reinterpret_cast<const T*>(start_ +
                                       static_cast<py::ssize_t>(i) * stride_);
  }

 private:
  const char* start_;
  py::ssize_t stride_;
  std::size_t size_;
};

// Returns visit(Strided<T>), for the one of the types that `array` has.
template <typename T, typename... Others, typename Visit>
AnyGraph VisitArray(const py::array& array, Visit visit) {
  if (py::isinstance<py::array_t<T>>(array)) return visit(Strided<T>(array));
  if constexpr (sizeof...(Others) > 0) {
    return VisitArray<Others...>(array, visit);
  } else {
    throw py::type_error("an array has a type that is not bound");
  }
}

// Returns make(first, second, weights), where the first two have one type.
template <typename Make>
AnyGraph MakeGraph(const py::array& first, const py::array& second,
                   const py::array& weights, Make make) {
  if (first.itemsize() != second.itemsize()) {
    throw py::type_error("the two arrays of ids have different types");
  }
  return VisitArray<std::int32_t, std::int64_t>(first, [&](auto a) {
    const decltype(a) b(second);
    return VisitArray<std::int32_t, std::int64_t, std::uint64_t, float, double,
                      long double>(weights, [&](auto c) {
      return AnyGraph{Checked(WithoutGil([&] { return make(a, b, c); }))};
    });
  });
}

// The sources, the targets and the weights, as views that keep `owner` alive.
template <typename W>
py::tuple Columns(const Graph<W>& graph, const py::object& owner) {
  static const Edge<W> kNone = {};
  const Edge<W>& first = graph.num_edges() > 0 ? graph.edge(0) : kNone;
  const auto column = [&](const py::dtype& type, const void* start) {
    py::array view(type, {py::ssize_t{graph.num_edges()}},
                   {py::ssize_t{sizeof(Edge<W>)}}, start, owner);
    view.attr("setflags")(false);
    return view;
  };
  return py::make_tuple(column(py::dtype::of<std::int32_t>(), &first.u),
                        column(py::dtype::of<std::int32_t>(), &first.v),
                        column(py::dtype::of<W>(), &first.weight));
}

template <typename W>
py::object Total(const Graph<W>& graph, const std::vector<EdgeId>& ids) {
  Check(internal::CheckEdgeIds(ids, graph.num_edges()));
  const auto total = WithoutGil([&] { return TotalWeight(graph, ids); });
  if constexpr (std::is_integral_v<W>) {
    return (py::int_(absl::Int128High64(total)) << py::int_(64)) +
           py::int_(absl::Int128Low64(total));
  } else {
    return py::float_(static_cast<double>(total));
  }
}

}  // namespace

void BindGraphs(py::module_& module) {
  py::class_<AnyGraph>(module, "Graph")
      .def("num_vertices",
           [](const AnyGraph& self) {
             return self.Ordered(false).num_vertices();
           })
      .def("columns",
           [](const py::object& self) {
             return std::visit(
                 [&](const auto& graph) { return Columns(graph, self); },
                 self.cast<const AnyGraph&>().graph);
           })
      .def("total_weight", [](const AnyGraph& self, const Array<EdgeId>& ids) {
        return std::visit(
            [&](const auto& graph) { return Total(graph, ToVector(ids)); },
            self.graph);
      });
  module.def("graph_from_arrays",
             [](std::size_t num_vertices, const py::array& sources,
                const py::array& targets, const py::array& weights) {
               return MakeGraph(sources, targets, weights, [=](auto... arrays) {
                 return GraphFromArrays(num_vertices, arrays...);
               });
             });
  module.def("graph_from_csr", [](const py::array& offsets,
                                  const py::array& targets,
                                  const py::array& weights) {
    return MakeGraph(offsets, targets, weights,
                     [](auto... arrays) { return GraphFromCsr(arrays...); });
  });
}

}  // namespace mst::python
