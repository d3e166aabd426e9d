// Reading files.

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <variant>
#include <vector>
#include "absl/status/statusor.h"
#include "mst/io/graphml/reader.h"
#include "mst/io/read.h"
#include "python/bindings/bindings.h"
#include "python/bindings/convert.h"

namespace mst::python {

namespace {

template <typename T>
T CheckedFile(absl::StatusOr<T> file) {
  if (absl::IsNotFound(file.status())) {
    Raise(PyExc_FileNotFoundError, file.status());
  }
  if (absl::IsPermissionDenied(file.status())) {
    Raise(PyExc_PermissionError, file.status());
  }
  return Checked(std::move(file));
}

// Hands `values` over to NumPy, without a copy.
Array<double> ToRows(std::vector<double> values, std::size_t rows,
                     std::size_t columns) {
  auto held = std::make_unique<std::vector<double>>(std::move(values));
  const py::capsule owner(held.get(), [](void* vector) {
    delete static_cast<std::vector<double>*>(vector);
  });
  return Array<double>({rows, columns}, held.release()->data(), owner);
}

py::dict ToPython(io::GraphFile& file) {
  const auto any = [](const auto& graph) { return AnyGraph{graph}; };
  return py::dict(py::arg("graph") = std::visit(any, file.graph));
}

py::dict ToPython(io::MatrixFile& file) {
  const std::size_t size = file.labels.size();
  return py::dict(py::arg("entries") =
                      ToRows(std::move(file.entries), size, size));
}

py::dict ToPython(io::PointsFile& file) {
  return py::dict(
      py::arg("coordinates") = ToRows(std::move(file.coordinates),
                                      file.labels.size(), file.dimensions),
      py::arg("on_globe") = file.on_globe,
      py::arg("has_rule") = file.rule.has_value());
}

// What the file holds, with its "labels" and "notes".
py::dict Read(const std::string& path, io::ReadOptions options, bool as_edges) {
  options.graphml = io::GraphMlReader();
  io::InputFile input =
      as_edges ? CheckedFile(
                     WithoutGil([&] { return io::ReadGraph(path, options); }))
               : CheckedFile(
                     WithoutGil([&] { return io::ReadInput(path, options); }));
  const auto convert = [](auto& file) {
    py::dict result = ToPython(file);
    py::list labels;
    for (VertexId v = 0; v < file.labels.size(); ++v) {
      labels.append(file.labels.Label(v));
    }
    py::list notes;  // A note may quote a part of a character.
    for (const std::string& note : file.notes) notes.append(py::bytes(note));
    result["labels"] = labels;
    result["notes"] = notes;
    return result;
  };
  return std::visit(convert, input);
}

}  // namespace

void BindFiles(py::module_& module) {
  using Options = io::ReadOptions;
  py::enum_<io::Format> formats(module, "Format");
  for (const auto& [name, format] : io::FormatNames()) {
    formats.value(name.c_str(), format);
  }
  py::class_<Options>(module, "ReadOptions")
      .def(py::init())
      .def_readwrite("format", &Options::format)
      .def_readwrite("zero_is_missing", &Options::zero_is_missing)
      .def_readwrite("skip_nan", &Options::skip_nan)
      .def_readwrite("source_column", &Options::source_column)
      .def_readwrite("target_column", &Options::target_column)
      .def_readwrite("weight_column", &Options::weight_column)
      .def_readwrite("header", &Options::header)
      .def_readwrite("comments", &Options::comments)
      .def_readwrite("delimiter", &Options::delimiter)
      .def_readwrite("decimal_comma", &Options::decimal_comma)
      .def_readwrite("encoding", &Options::encoding)
      .def_readwrite("missing", &Options::missing)
      .def_readwrite("columns", &Options::columns)
      .def_readwrite("id_column", &Options::id_column)
      .def_readwrite("member", &Options::member)
      .def_readwrite("directed", &Options::directed);
  module.def("read", Read);
}

}  // namespace mst::python
