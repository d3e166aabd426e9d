#include "mst/version.h"
#include "pybind11/pybind11.h"
#include "python/bindings/bindings.h"

PYBIND11_MODULE(_core, module) {
  module.attr("version") = mst::kVersion;
  module.attr("knows_numpy_2") = PYBIND11_VERSION_HEX >= 0x020C0000;
  mst::python::BindGraphs(module);
  mst::python::BindForests(module);
  mst::python::BindDirected(module);
  mst::python::BindAnalysis(module);
  mst::python::BindPoints(module);
  mst::python::BindChangingForests(module);
  mst::python::BindFiles(module);
}
