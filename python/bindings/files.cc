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
      py::arg("has_rule") = file.rule.has_value());
}

// Bytes, since a note may quote a part of a character.
py::list ToBytes(const std::vector<std::string>& texts) {
  py::list all;
  for (const std::string& text : texts) all.append(py::bytes(text));
  return all;
}

py::dict ToPython(const io::Reading& reading) {
  py::list columns;
  for (const auto& [name, role] : reading.columns) {
    columns.append(py::make_tuple(name, io::NameOf(role)));
  }
  py::list guesses;
  for (const io::Reading::Choice& choice : reading.choices) {
    if (choice.is_guess()) {
      guesses.append(
          py::make_tuple(ToBytes(choice.flags), py::bytes(choice.Note())));
    }
  }
  return py::dict(
      py::arg("kind") = io::NameOf(reading.kind),
      py::arg("rule") = reading.rule, py::arg("columns") = columns,
      py::arg("metric") = reading.metric ? NameOf(*reading.metric) : "",
      py::arg("missing") = ToBytes(reading.missing),
      py::arg("guesses") = guesses,
      py::arg("flags") = ToBytes(reading.Flags()));
}

// What the file holds, with its "format", "labels", "notes" and "reading".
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
    result["format"] = file.format;
    result["labels"] = labels;
    result["notes"] = ToBytes(file.notes);
    result["reading"] = ToPython(file.reading);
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
      .def_readwrite("directed", &Options::directed)
      .def_readwrite("strict", &Options::strict)
      .def_readwrite("metric", &Options::metric)
      .def_readwrite("transpose", &Options::transpose)
      .def_readwrite("skip_lines", &Options::skip_lines)
      .def_readwrite("network", &Options::network)
      .def_property(
          "maximum",
          [](const Options& options) {
            return options.objective == Objective::kMaximum;
          },
          [](Options& options, bool maximum) {
            options.objective =
                maximum ? Objective::kMaximum : Objective::kMinimum;
          });
  module.def("read", Read);
}

}  // namespace mst::python
