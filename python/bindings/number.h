#ifndef MST_PYTHON_BINDINGS_NUMBER_H_
#define MST_PYTHON_BINDINGS_NUMBER_H_

#include <cmath>
#include <cstdint>
#include <tuple>
#include <type_traits>
#include "absl/numeric/int128.h"
#include "python/bindings/convert.h"

namespace mst::python {

// A Python float, or an int of up to 64 bits, signed or not. Any two compare
// exactly.
struct Number {
  template <typename T>
  static Number Of(T value) {
    const auto nearest = static_cast<double>(value);
    if constexpr (std::is_integral_v<T>) {
      return {nearest, static_cast<std::int32_t>(value - absl::int128(nearest)),
              true};
    } else {
      if (std::isnan(nearest)) throw py::value_error("the weight is NaN");
      return {nearest, 0, false};
    }
  }

  py::object ToPython() const {
    if (!is_integer) return py::float_(nearest);
    return py::int_(py::float_(nearest)) + py::int_(rest);
  }

  double nearest;
  std::int32_t rest;
  bool is_integer;
};

struct NumberLess {
  // So the changing forests have a key for most comparisons.
  using OffersRoundedWeights = void;
  static double Rounded(const Number& number) { return number.nearest; }

  bool operator()(const Number& a, const Number& b) const {
    return std::tie(a.nearest, a.rest) < std::tie(b.nearest, b.rest);
  }
};

inline Number ToNumber(const py::handle& value) {
  if (!py::isinstance<py::int_>(value)) return Number::Of(value.cast<double>());
  return value < py::int_(0) ? Number::Of(value.cast<std::int64_t>())
                             : Number::Of(value.cast<std::uint64_t>());
}

}  // namespace mst::python

#endif  // MST_PYTHON_BINDINGS_NUMBER_H_
