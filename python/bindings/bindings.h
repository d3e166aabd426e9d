// Each adds one part of the library to the module mst_toolkit._core.

#ifndef MST_PYTHON_BINDINGS_BINDINGS_H_
#define MST_PYTHON_BINDINGS_BINDINGS_H_

#include "pybind11/pybind11.h"

namespace mst::python {

void BindGraphs(pybind11::module_& module);
void BindForests(pybind11::module_& module);
void BindDirected(pybind11::module_& module);
void BindAnalysis(pybind11::module_& module);
void BindPoints(pybind11::module_& module);
void BindChangingForests(pybind11::module_& module);
void BindFiles(pybind11::module_& module);

}  // namespace mst::python

#endif  // MST_PYTHON_BINDINGS_BINDINGS_H_
