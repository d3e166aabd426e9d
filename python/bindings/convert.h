// What all bindings share: statuses as exceptions, arrays both ways, and calls
// without the GIL.
//
// The package's Python files check the types of arguments, and bring each array
// to a type that is bound here. The library checks their values.

#ifndef MST_PYTHON_BINDINGS_CONVERT_H_
#define MST_PYTHON_BINDINGS_CONVERT_H_

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <thread>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"
#include "pybind11/numpy.h"
#include "pybind11/pybind11.h"
#include "pybind11/stl.h"

namespace mst::python {

namespace py = ::pybind11;

// Contiguous; pybind11 copies an argument that is not.
template <typename T>
using Array = py::array_t<T, py::array::c_style>;

// Raises `type` with the message of `status`. Needs the GIL.
[[noreturn]] inline void Raise(PyObject* type, const absl::Status& status) {
  const py::bytes message(status.message().data(), status.message().size());
  PyErr_SetObject(type, message.attr("decode")("utf-8", "replace").ptr());
  throw py::error_already_set();
}

inline void Check(const absl::Status& status) {
  if (status.ok()) return;
  Raise(
      absl::IsResourceExhausted(status) ? PyExc_MemoryError : PyExc_ValueError,
      status);
}

template <typename T>
T Checked(absl::StatusOr<T> result) {
  Check(result.status());
  return *std::move(result);
}

// Releases the GIL for as long as it lives.
class ReleasedGil {
 public:
  ReleasedGil() = default;
  ReleasedGil(const ReleasedGil&) = delete;
  ReleasedGil& operator=(const ReleasedGil&) = delete;
  ~ReleasedGil() { Retake(); }

  // Runs Python's signal handlers, as for Ctrl-C, on the thread that made this.
  // Returns false if one raises, and leaves its exception set.
  bool HandleSignals() {
    Retake();
    const bool goes_on = PyErr_CheckSignals() == 0;
    thread_ = PyEval_SaveThread();
    return goes_on;
  }

 private:
  // At its exit, Python unwinds a daemon thread that asks for the GIL. That
  // would abort the process, so the thread waits for the end instead.
  void Retake() {
    try {
      PyEval_RestoreThread(thread_);
    } catch (...) {
      while (true) std::this_thread::sleep_for(std::chrono::hours(1));
    }
  }

  PyThreadState* thread_ = PyEval_SaveThread();
};

// `work` must touch no Python object.
template <typename Work>
auto WithoutGil(Work work) {
  const ReleasedGil released;
  return work();
}

inline Objective ObjectiveOf(bool maximum) {
  return maximum ? Objective::kMaximum : Objective::kMinimum;
}

// A copy, which no other thread can change after it has been checked.
template <typename T>
std::vector<T> ToVector(const Array<T>& array) {
  return {array.data(), array.data() + array.size()};
}

inline std::vector<VertexPair> ToPairs(const Array<VertexId>& us,
                                       const Array<VertexId>& vs) {
  if (us.size() != vs.size()) {
    throw py::value_error("the two arrays of vertices differ in length");
  }
  std::vector<VertexPair> pairs(static_cast<std::size_t>(us.size()));
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    pairs[i] = {us.data()[i], vs.data()[i]};
  }
  return pairs;
}

// An array of value_of(i) for each i below `size`.
template <typename T, typename ValueOf>
Array<T> Tabulate(std::size_t size, ValueOf value_of) {
  Array<T> array(static_cast<py::ssize_t>(size));
  T* const out = array.mutable_data();
  for (std::size_t i = 0; i < size; ++i) out[i] = static_cast<T>(value_of(i));
  return array;
}

// Python has -1 for no edge.
inline std::int64_t ToId(EdgeId id) {
  return id == kNoEdge ? -1 : std::int64_t{id};
}

template <typename Integer>
Array<std::int64_t> ToIds(const std::vector<Integer>& ids) {
  return Tabulate<std::int64_t>(ids.size(),
                                [&](std::size_t i) { return ids[i]; });
}

// A graph of any type of weights that NumPy has. The narrower ones are widened.
struct AnyGraph {
  OrderedGraph Ordered(bool maximum) const {
    return std::visit(
        [&](const auto& typed) {
          return OrderedGraph(typed, ObjectiveOf(maximum));
        },
        graph);
  }

  std::variant<Graph<std::int32_t>, Graph<std::int64_t>, Graph<std::uint64_t>,
               Graph<float>, Graph<double>, Graph<long double>>
      graph;
};

}  // namespace mst::python

#endif  // MST_PYTHON_BINDINGS_CONVERT_H_
