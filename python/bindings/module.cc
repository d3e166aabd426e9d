#include "mst/version.h"
#include "pybind11/pybind11.h"
#include "python/bindings/bindings.h"

PYBIND11_MODULE(_core, module) {
  module.attr("version") = mst::kVersion;
  mst::python::BindGraphs(module);
  mst::python::BindForests(module);
  mst::python::BindAnalysis(module);
  mst::python::BindPoints(module);
  mst::python::BindChangingForests(module);
  mst::python::BindFiles(module);
}
