#include "mst/io/internal/table/cells.h"

#include <cmath>
#include <cstdint>
#include <limits>
#include <string>

namespace mst::io::internal {
namespace {

using Kind = Number::Kind;

constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
constexpr std::int64_t kMaxExact = std::int64_t{1} << 53;

}  // namespace

// As for weights: by the first number that can be read only one way.
void CellReader::ChooseDecimalMark(const TableSample& table,
                                   std::size_t first_row) {
  for (std::size_t i = first_row; i < table.rows.size() && !is_certain_; ++i) {
    // The first may be a name.
    for (std::size_t j = table.rows[i].size() > 1;
         j < table.rows[i].size() && !is_certain_; ++j) {
      const std::string& field = table.rows[i].fields[j];
      if (field.find_first_of(".,") == std::string::npos) continue;
      const std::optional<bool> comma = NeedsDecimalComma(field);
      is_certain_ = comma.has_value();
      decimal_comma_ =
          comma.value_or(table.delimiter == ';' && Contains(field, ","));
    }
  }
}

const char* CellReader::Read(std::string_view field,
                             std::vector<double>& values) {
  const Number number = ParseNumber(field, decimal_comma_, is_certain_);
  const bool takes_gaps = holds_ == Holds::kEntries || options_.missing;
  if (missing_.Matches(field, number) ||
      (number.kind == Kind::kInvalid && takes_gaps && IsGap(field))) {
    values.push_back(kNone);
    return nullptr;
  }
  if (number.kind != Kind::kInvalid) return Read(number, values);
  if (IsNumber(field)) {
    return "may have either decimal mark; --decimal says which the file uses";
  }
  return holds_ == Holds::kEntries
             ? "is not a number; --missing names one that stands for no edge"
             : "is not a number";
}

const char* CellReader::Read(const Number& number,
                             std::vector<double>& values) {
  if (missing_.Matches(number) ||
      (number.kind == Kind::kNan && options_.skip_nan &&
       holds_ == Holds::kEntries)) {
    values.push_back(kNone);
    return nullptr;
  }
  if (number.kind == Kind::kNan) {
    return holds_ == Holds::kEntries ? "is NaN; --skip-nan drops such edges"
                                     : "is NaN";
  }
  if (number.kind == Kind::kOutOfRange) {
    return "is beyond the range of a double";
  }
  if (holds_ == Holds::kCoordinates && std::isinf(number.real)) {
    return "is infinite";
  }
  // Profiles of hashes would otherwise match where they differ.
  if (number.kind == Kind::kHugeInteger ||
      (number.kind == Kind::kInteger &&
       (number.integer > kMaxExact || number.integer < -kMaxExact))) {
    return "is beyond 2^53; with a decimal point it would be rounded to a "
           "double";
  }
  has_integers_ &= number.kind == Kind::kInteger;
  values.push_back(number.real);
  return nullptr;
}

std::optional<double> RoughValue(std::string_view field, char delimiter) {
  for (const bool comma : {delimiter == ';', delimiter != ';'}) {
    const Number number = ParseNumber(field, comma, /*certain=*/!comma);
    if (number.kind <= Kind::kNan) return number.real;
  }
  return std::nullopt;
}

}  // namespace mst::io::internal
