// The forests that follow a changing graph.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <new>
#include <optional>
#include <stdexcept>
#include <utility>
#include <variant>
#include <vector>
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/dynamic/dynamic_forest.h"
#include "mst/dynamic/incremental_forest.h"
#include "python/bindings/bindings.h"
#include "python/bindings/convert.h"
#include "python/bindings/number.h"

namespace mst::python {

namespace {

using Incremental = IncrementalForest<Number, NumberLess>;
using Dynamic = DynamicForest<Number, NumberLess>;

// A forest that Python's threads take turns at.
template <typename Forest>
class Shared {
 public:
  explicit Shared(Forest forest) : forest_(std::move(forest)) {}

  // Returns work(forest), without the GIL.
  template <typename Work>
  auto Use(Work work) {
    const ReleasedGil released;
    const std::lock_guard<std::mutex> lock(turn_);
    // An exception leaves this set.
    if (std::exchange(is_in_use_, true)) {
      throw std::runtime_error(
          "an earlier lack of memory has broken this forest");
    }
    auto result = work(forest_);
    is_in_use_ = false;
    return result;
  }

  // A lack of memory does no harm here.
  absl::Status GrowTo(std::size_t num_vertices) {
    return Use([=](Forest& forest) {
      try {
        return forest.GrowTo(num_vertices);
      } catch (const std::bad_alloc&) {
        return absl::ResourceExhaustedError(absl::StrCat(
            "there is too little memory for ", num_vertices, " vertices"));
      }
    });
  }

 private:
  std::mutex turn_;
  Forest forest_;
  bool is_in_use_ = false;
};

py::object ToEdge(const std::optional<NumberedEdge<Number>>& edge) {
  if (!edge) return py::none();
  return py::make_tuple(edge->id, edge->u, edge->v, edge->weight.ToPython());
}

py::tuple ToChange(const absl::StatusOr<ForestChange>& result) {
  const ForestChange change = Checked(result);
  return py::make_tuple(change.id, change.entered, change.left);
}

// The ids, the sources, the targets, and a list of the weights if that is
// asked.
py::tuple ToColumns(const std::vector<NumberedEdge<Number>>& edges,
                    bool with_weights) {
  const auto column = [&](auto member) {
    return Tabulate<std::int64_t>(
        edges.size(), [&](std::size_t i) { return edges[i].*member; });
  };
  py::list weights;
  for (std::size_t i = 0; with_weights && i < edges.size(); ++i) {
    weights.append(edges[i].weight.ToPython());
  }
  using Numbered = NumberedEdge<Number>;
  return py::make_tuple(column(&Numbered::id), column(&Numbered::u),
                        column(&Numbered::v), weights);
}

std::vector<Edge<Number>> EdgesOf(const AnyGraph& graph) {
  std::vector<Edge<Number>> edges;
  const auto copy = [&edges](const auto& typed) {
    edges.reserve(typed.num_edges());
    for (const auto& [u, v, weight] : typed.edges()) {
      edges.push_back({u, v, Number::Of(weight)});
    }
  };
  WithoutGil([&] { std::visit(copy, graph.graph); });
  return edges;
}

// What both classes have.
template <typename Forest>
py::class_<Shared<Forest>> BindForest(py::module_& module, const char* name) {
  using Self = Shared<Forest>;
  py::class_<Self> type(module, name);
  type.def(py::init([](std::size_t num_vertices, bool maximum) {
    return std::make_unique<Self>(Checked(WithoutGil(
        [=] { return Forest::Create(num_vertices, ObjectiveOf(maximum)); })));
  }));
  type.def("counts", [](Self& self) {
    return self.Use([](Forest& forest) {
      return std::pair(forest.num_vertices(), forest.num_components());
    });
  });
  type.def("grow_to",
           [](Self& self, std::size_t size) { Check(self.GrowTo(size)); });
  type.def("worst_edge", [](Self& self, VertexId u, VertexId v) {
    return ToEdge(
        self.Use([=](Forest& forest) { return forest.WorstEdge(u, v); }));
  });
  type.def("connected", [](Self& self, VertexId u, VertexId v) {
    return self.Use([=](Forest& forest) { return forest.Connected(u, v); });
  });
  type.def("forest", [](Self& self, bool with_weights) {
    return ToColumns(self.Use([](Forest& forest) { return forest.Forest(); }),
                     with_weights);
  });
  return type;
}

void BindIncremental(py::module_& module) {
  using Self = Shared<Incremental>;
  auto type = BindForest<Incremental>(module, "IncrementalForest");
  type.def("insert",
           [](Self& self, VertexId u, VertexId v, const py::object& weight) {
             const auto dropped = Checked(self.Use(
                 [u, v, number = ToNumber(weight)](Incremental& forest) {
                   return forest.Insert(u, v, number);
                 }));
             return dropped ? std::optional(dropped->id) : std::nullopt;
           });
  type.def("insert_batch", [](Self& self, const AnyGraph& graph) {
    Check(self.Use([edges = EdgesOf(graph)](Incremental& forest) {
      return forest.InsertBatch(edges);
    }));
  });
}

void BindDynamic(py::module_& module) {
  using Self = Shared<Dynamic>;
  auto type = BindForest<Dynamic>(module, "DynamicForest");
  type.def_static("from_graph", [](const AnyGraph& graph, bool maximum) {
    const auto copy = Checked(Graph<Number, NumberLess>::Create(
        graph.Ordered(maximum).num_vertices(), EdgesOf(graph)));
    return std::make_unique<Self>(WithoutGil(
        [&] { return Dynamic::FromGraph(copy, ObjectiveOf(maximum)); }));
  });
  type.def("insert",
           [](Self& self, VertexId u, VertexId v, const py::object& weight) {
             return ToChange(
                 self.Use([u, v, number = ToNumber(weight)](Dynamic& forest) {
                   return forest.Insert(u, v, number);
                 }));
           });
  type.def("erase", [](Self& self, StreamEdgeId id) {
    return ToChange(
        self.Use([=](Dynamic& forest) { return forest.Erase(id); }));
  });
  type.def("set_weight", [](Self& self, StreamEdgeId id,
                            const py::object& weight) {
    return ToChange(self.Use([id, number = ToNumber(weight)](Dynamic& forest) {
      return forest.SetWeight(id, number);
    }));
  });
  type.def("find", [](Self& self, StreamEdgeId id) {
    return ToEdge(self.Use([=](Dynamic& forest) { return forest.Find(id); }));
  });
}

}  // namespace

void BindChangingForests(py::module_& module) {
  BindIncremental(module);
  BindDynamic(module);
}

}  // namespace mst::python
