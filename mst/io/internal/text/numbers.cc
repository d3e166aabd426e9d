#include "mst/io/internal/text/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/charconv.h"
#include "absl/strings/str_replace.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

using Kind = Number::Kind;

constexpr std::string_view kDigits = "0123456789";

auto ParseDouble(const char* begin, const char* end, double& value) {
#if defined(__cpp_lib_to_chars) && !defined(__APPLE__)
  return std::from_chars(begin, end, value);
#else
  return absl::from_chars(begin, end, value);  // Slower, but always there.
#endif
}

// Whether the digits before the fraction are like "12,345,678".
bool IsGrouped(std::string_view whole, char mark) {
  const std::size_t first = whole.find(mark);
  if (first == 0 || first > 3 || whole[0] == '0' ||
      (whole.size() - first) % 4 != 0) {
    return false;
  }
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const bool at_mark = i >= first && (i - first) % 4 == 0;
    if (at_mark ? whole[i] != mark : kDigits.find(whole[i]) == kNotFound) {
      return false;
    }
  }
  return true;
}

// Rewrites `text` as C would, or returns "" if it is no number.
std::string Normalize(std::string_view text, bool decimal_comma, bool certain) {
  std::string plain = absl::StrReplaceAll(std::string(text), {{"\u2212", "-"},
                                                              {"\u00A0", " "},
                                                              {"\u202F", " "},
                                                              {"\u2019", " "},
                                                              {"'", " "},
                                                              {"D", "e"},
                                                              {"d", "e"}});
  if (plain.size() > 1 && plain[0] == '+' && plain[1] != '-') plain.erase(0, 1);
  const char decimal = decimal_comma ? ',' : '.';
  const char other = decimal_comma ? '.' : ',';
  const std::size_t begin = plain.find_first_not_of('-');
  if (begin == kNotFound) return "";
  const std::size_t end = std::min(plain.find(decimal), plain.size());
  for (const char mark : {other, ' '}) {
    const auto count = std::count(plain.begin(), plain.end(), mark);
    if (count == 0) continue;
    const bool could_be_a_fraction =
        mark == other && count == 1 && end == plain.size();
    if (plain.rfind(mark) > end || (could_be_a_fraction && !certain) ||
        !IsGrouped(std::string_view(plain).substr(begin, end - begin), mark)) {
      return "";
    }
    plain.erase(std::remove(plain.begin(), plain.end(), mark), plain.end());
    break;
  }
  if (plain.find(other) != kNotFound) return "";
  std::replace(plain.begin(), plain.end(), decimal, '.');
  return plain;
}

// Such as "0x1.8p+3". Without its exponent it is more likely a name.
Number ParseHexadecimal(std::string_view text) {
  const bool is_negative = StartsWith(text, "-");
  text.remove_prefix(is_negative);
  Number number = {Kind::kInvalid};
  if (!StartsWith(text, "0x") || !Contains(text, "p") || text[2] == '-') {
    return number;
  }
  const char* const end = text.data() + text.size();
  const auto [stop, error] = absl::from_chars(text.data() + 2, end, number.real,
                                              absl::chars_format::hex);
  if (stop != end) return number;
  number.kind = error == std::errc() ? Kind::kReal : Kind::kOutOfRange;
  if (is_negative) number.real = -number.real;
  return number;
}

}  // namespace

Number ParsePlainNumber(std::string_view text) {
  const char* const end = text.data() + text.size();
  Number number;
  const auto whole = std::from_chars(text.data(), end, number.integer);
  if (whole.ec == std::errc() && whole.ptr == end) {
    number.real = static_cast<double>(number.integer);
    return number;
  }
  const auto real = ParseDouble(text.data(), end, number.real);
  if (real.ptr != end || real.ec == std::errc::invalid_argument) {
    number.kind = Kind::kInvalid;
  } else if (real.ec != std::errc()) {
    number.kind = Kind::kOutOfRange;
  } else if (std::isnan(number.real)) {
    number.kind = Kind::kNan;
  } else {
    number.kind = whole.ptr == end ? Kind::kHugeInteger : Kind::kReal;
  }
  return number;
}

Number ParseNumber(std::string_view text, bool decimal_comma, bool certain) {
  Number number = ParsePlainNumber(text);
  if (number.kind == Kind::kInvalid) {
    if (text.empty() ||
        absl::ascii_isalpha(static_cast<unsigned char>(text[0]))) {
      return number;
    }
    if (text.find_first_of("xX") != kNotFound) {
      return ParseHexadecimal(absl::AsciiStrToLower(std::string(text)));
    }
  } else if (!decimal_comma) {
    return number;
  }
  return ParsePlainNumber(Normalize(text, decimal_comma, certain));
}

bool IsNumber(std::string_view text) {
  return ParseNumber(text).kind != Kind::kInvalid ||
         ParseNumber(text, /*decimal_comma=*/true).kind != Kind::kInvalid;
}

bool IsGap(std::string_view text) {
  return text.empty() || IsOneOf(text, kGaps);
}

std::optional<bool> NeedsDecimalComma(std::string_view text) {
  const bool with_point =
      ParseNumber(text, false, /*certain=*/true).kind != Kind::kInvalid;
  const bool with_comma =
      ParseNumber(text, true, /*certain=*/true).kind != Kind::kInvalid;
  if (with_point == with_comma) return std::nullopt;
  return with_comma;
}

std::optional<std::uint64_t> ParseCount(std::string_view text) {
  Words words(text);
  std::uint64_t count = 0;
  if (!words.NextCount(count) || !words.Next().empty()) return std::nullopt;
  return count;
}

double RoundingError(std::string_view text, bool decimal_comma) {
  // Nearly always the text is just digits, a few of them behind a point.
  static const auto by_decimals = [] {
    std::array<double, 24> errors = {};
    for (std::size_t i = 0; i < errors.size(); ++i) {
      errors[i] = std::pow(10.0, -static_cast<double>(i)) / 2;
    }
    return errors;
  }();
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  const auto last_other =
      std::find_if_not(text.rbegin(), text.rend(), is_digit);
  if (last_other == text.rend()) return by_decimals[0];
  const auto digits = static_cast<std::size_t>(last_other - text.rbegin());
  if (*last_other == '.' && !decimal_comma && digits < by_decimals.size()) {
    return by_decimals[digits];
  }

  const std::string plain = Normalize(text, decimal_comma, /*certain=*/true);
  const std::size_t exponent =
      std::min(plain.find_first_of("eE"), plain.size());
  const std::size_t point = plain.find('.');
  const double decimals =
      point == kNotFound ? 0 : static_cast<double>(exponent - point - 1);
  const double power = exponent == plain.size()
                           ? 0
                           : ParseNumber(plain.substr(exponent + 1)).real;
  return std::pow(10.0, power - decimals) / 2;
}

}  // namespace mst::io::internal
