#include "mst/io/internal/text/shortest_real.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>

#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"
#include "mst/io/internal/text/digits.h"

namespace mst::io::internal {

namespace {

char* WriteShortestReal(double value, char* out) {
#if defined(__cpp_lib_to_chars) && !defined(__APPLE__)
  return std::to_chars(out, out + kMaxRealBytes, value).ptr;
#else
  const std::string text = ShortestRealPortably(value);
  return std::copy(text.begin(), text.end(), out);
#endif
}

// Most weights were read from a few decimals. With at most 15 digits, no other
// text as short has the same value, and in this range none has an exponent.
// Returns null for any other value.
char* WriteFewDecimals(double value, char* out) {
  constexpr std::uint64_t kScale = 10000000;
  const double size = std::abs(value);
  if (size < 0.001 || size >= 1e8 || std::isnan(size)) return nullptr;
  // NOLINTNEXTLINE(bugprone-incorrect-roundings): the next line checks it.
  const auto scaled = static_cast<std::uint64_t>(size * kScale + 0.5);
  if (static_cast<double>(scaled) / kScale != size || scaled % kScale == 0) {
    return nullptr;
  }
  *out = '-';
  out = WriteInteger(scaled / kScale, out + static_cast<int>(value < 0));
  const std::uint64_t decimals = EightDigits(scaled % kScale);
  WriteDigits(decimals, out);
  *out = '.';
  return out + 8 - absl::countl_zero(decimals) / 8;
}

}  // namespace

std::string ShortestReal(double value) {
  char digits[kMaxRealBytes];
  return {digits, WriteShortestReal(value, digits)};
}

char* WriteReal(double value, char* out) {
  if (char* const end = WriteFewDecimals(value, out)) return end;
  char* const end = WriteShortestReal(value, out);
  const bool is_integer = std::all_of(
      out, end, [](char c) { return c == '-' || (c >= '0' && c <= '9'); });
  return is_integer ? std::copy_n(".0", 2, end) : end;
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
