// Numbers as people and programs write them.

#ifndef MST_IO_INTERNAL_TEXT_NUMBERS_H_
#define MST_IO_INTERNAL_TEXT_NUMBERS_H_

#include <cmath>
#include <cstdint>
#include <optional>
#include <string_view>

namespace mst::io::internal {

struct Number {
  enum class Kind {
    kInteger,
    kReal,
    kHugeInteger,  // Written as an integer, but beyond 64 bits.
    kNan,
    kOutOfRange,  // Of a double.
    kInvalid,
  };

  Kind kind = Kind::kInteger;
  std::int64_t integer = 1;  // For kInteger.
  double real = 1;           // For the first three kinds.
};

// Whether a double rounds the integer `number`.
inline bool IsInexact(const Number& number) {
  return std::abs(number.real) >= 0x1p53 &&
         (number.real == 0x1p63 ||
          static_cast<std::int64_t>(number.real) != number.integer);
}

// As C writes numbers.
Number ParsePlainNumber(std::string_view text);

// Also takes a plus, Fortran's exponent D, C's "0x1.8p+3", and digits in groups
// of three if that cannot be mistaken for a fraction: with a decimal point,
// "1,234.5" and "1,234,567", but "1,234" only if `certain`.
Number ParseNumber(std::string_view text, bool decimal_comma = false,
                   bool certain = false);

// Whether `text` is a number with either decimal mark.
bool IsNumber(std::string_view text);

// What programs write where they have no number.
inline constexpr char kGaps[] = "- NA N/A #N/A <NA> NULL None";

// Whether `text` is one of those, or empty.
bool IsGap(std::string_view text);

// Whether `text` is a number only with a decimal comma, or only with a point;
// else, as for "12" and "1,234", nothing.
std::optional<bool> NeedsDecimalComma(std::string_view text);

// Digits, perhaps after a plus.
std::optional<std::uint64_t> ParseCount(std::string_view text);

// Half a unit in the last digit of a number: how far off it may have been
// rounded.
double RoundingError(std::string_view text, bool decimal_comma);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_NUMBERS_H_
