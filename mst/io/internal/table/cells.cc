#include "mst/io/internal/table/cells.h"

#include <cmath>
#include <cstdint>
#include <limits>
#include <string>

namespace mst::io::internal {
namespace {

using Kind = Number::Kind;

constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();
constexpr std::int64_t kMaxExact = std::int64_t{1} << 53;

constexpr std::string_view kInferred = "INF-";
constexpr char kNoAlleles[] = "LNF PLOT3 PLOT5 LOTSC NIPH NIPHEM ALM ASM PAMA";

}  // namespace

DecimalMark ChooseDecimalMark(Rows body, char delimiter,
                              std::optional<std::size_t> column,
                              EdgeCollector& edges) {
  if (edges.options().decimal_comma) {
    return {*edges.options().decimal_comma, true};
  }
  std::string marks;  // Of the numbers that can be read both ways.
  for (const Row& row : body) {
    // The first field may be a name.
    for (std::size_t i = column.value_or(row.size() > 1);
         i < row.size() && i <= column.value_or(i); ++i) {
      const std::string& field = row.fields[i];
      const std::size_t at = field.find_first_of(".,");
      if (at == std::string::npos || !IsNumber(field)) continue;
      marks += field[at];
      if (const std::optional<bool> comma = NeedsDecimalComma(field)) {
        if (*comma) edges.Record({{"--decimal=comma"}});
        return {*comma, true};
      }
    }
  }
  if (delimiter != ';') return {};
  if (!Contains(marks, ".")) return {column || !marks.empty(), false};
  edges.Record({{"--decimal=point"},
                "points in numbers were read as decimal points",
                {"--decimal=comma makes them thousands"}});
  return {};
}

const char* CellReader::Read(std::string_view field,
                             std::vector<double>& values) {
  if (holds_ == Holds::kAlleles) {
    values.push_back(ReadAllele(field));
    return nullptr;
  }
  const Number number = ParseNumber(field, mark_.is_comma, mark_.is_certain);
  const bool takes_gaps = holds_ == Holds::kEntries || options_.missing;
  if (missing_.Match(field, number) ||
      (number.kind == Kind::kInvalid && takes_gaps && IsGap(field))) {
    values.push_back(kNoValue);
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
  if (missing_.Match(number) ||
      (number.kind == Kind::kNan && options_.skip_nan &&
       holds_ == Holds::kEntries)) {
    values.push_back(kNoValue);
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

// Text, and a number that a double may not hold, gets a number that no other
// has.
double CellReader::ReadAllele(std::string_view field) {
  std::string_view allele =
      field.substr(StartsWith(field, kInferred) ? kInferred.size() : 0);
  if (StartsWith(allele, "*")) allele.remove_prefix(1);
  const Number number = ParseNumber(allele, mark_.is_comma, mark_.is_certain);
  if (missing_.Match(field, number) || number.kind == Kind::kNan) {
    return kNoValue;
  }
  if (number.kind == Kind::kInteger
          ? number.integer == 0 || number.integer == -1
          : allele == "N" || allele == "?") {
    suspects_.emplace(allele);
  }
  if (number.kind <= Kind::kReal && std::abs(number.real) < 0x1p53) {
    return number.real;
  }
  if (IsGap(allele) || IsOneOf(allele, kNoAlleles)) return kNoValue;
  const std::size_t code =
      text_alleles_.emplace(allele, text_alleles_.size()).first->second;
  return 0x1p53 + 2 * static_cast<double>(code);
}

Names CellReader::MissingTexts() const {
  Names texts = missing_.texts();
  if (holds_ == Holds::kCoordinates) return texts;
  texts.emplace_back();
  for (const std::string_view gap : SplitWords(kGaps)) texts.emplace_back(gap);
  if (holds_ == Holds::kEntries) return texts;
  for (const std::string_view code : SplitWords(kNoAlleles)) {
    texts.emplace_back(code);
  }
  return texts;
}

bool IsAlleleCode(std::string_view field) {
  return StartsWith(field, kInferred) ||
         (StartsWith(field, "*") && ParseCount(field.substr(1))) ||
         IsOneOf(field, kNoAlleles);
}

std::optional<double> RoughValue(std::string_view field, char delimiter) {
  for (const bool comma : {delimiter == ';', delimiter != ';'}) {
    const Number number = ParseNumber(field, comma, /*certain=*/!comma);
    if (number.kind <= Kind::kNan) return number.real;
  }
  return std::nullopt;
}

}  // namespace mst::io::internal
