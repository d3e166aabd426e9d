#include "mst/io/internal/text/shortest_real.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <iterator>
#include <limits>

#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"

namespace mst::io::internal {

std::string ShortestReal(double value) {
#if defined(__cpp_lib_to_chars) && !defined(__APPLE__)
  char digits[32];
  return {digits, std::to_chars(digits, std::end(digits), value).ptr};
#else
  return ShortestRealPortably(value);
#endif
}

std::string ShortestRealPortably(double value) {
  if (!std::isfinite(value)) return absl::StrFormat("%f", value);
  const auto reads_back = [value](int decimals) {
    double again = 0;
    return absl::SimpleAtod(absl::StrFormat("%.*e", decimals, value), &again) &&
           again == value;
  };
  int decimals = std::numeric_limits<double>::max_digits10 - 1;
  while (decimals > 0 && reads_back(decimals - 1)) --decimals;

  std::string scientific = absl::StrFormat("%.*e", decimals, value);
  const int exponent = std::stoi(scientific.substr(scientific.find('e') + 1));
  std::string fixed =
      absl::StrFormat("%.*f", std::max(decimals - exponent, 0), value);
  return fixed.size() <= scientific.size() ? fixed : scientific;
}

}  // namespace mst::io::internal
