#ifndef MST_PYTHON_BINDINGS_VERDICTS_H_
#define MST_PYTHON_BINDINGS_VERDICTS_H_

#include <array>
#include <cstddef>
#include "mst/verify/verdict.h"
#include "python/bindings/convert.h"

namespace mst::python {

// A tuple for each violation: its kind, its two edges, and its message.
inline py::list ToViolations(const Verdict& verdict) {
  // By Violation::Kind, as the command calls them.
  constexpr std::array kKinds = {"repeated_edge", "cycle",
                                 "not_spanning",  "better_edge",
                                 "missing_edge",  "forbidden_edge"};
  py::list violations;
  for (const Violation& violation : verdict.violations()) {
    violations.append(py::make_tuple(
        kKinds.at(static_cast<std::size_t>(violation.kind)), violation.edge,
        ToId(violation.replaces), violation.ToString()));
  }
  return violations;
}

}  // namespace mst::python

#endif  // MST_PYTHON_BINDINGS_VERDICTS_H_
