#include "mst/io/text.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"
#include "mst/io/internal/text/shortest_real.h"
#include "mst/io/labels.h"

namespace mst::io {
namespace {

std::string Quoted(const std::string& text) {
  return '"' + absl::StrReplaceAll(text, {{"\"", "\"\""}}) + '"';
}

}  // namespace

double ToDouble(const Weight& weight) {
  return std::visit([](auto value) { return static_cast<double>(value); },
                    weight);
}

std::string FormatWeight(const Weight& weight) {
  if (const auto* const integer = std::get_if<std::int64_t>(&weight)) {
    return absl::StrCat(*integer);
  }
  char text[internal::kMaxRealBytes];
  return {text, internal::WriteReal(ToDouble(weight), text)};
}

std::optional<Weight> ParseWeight(std::string_view text) {
  using Kind = internal::Number::Kind;
  const internal::Number number = internal::ParseNumber(text);
  if (number.kind == Kind::kInteger) return number.integer;
  if (number.kind == Kind::kReal || number.kind == Kind::kHugeInteger) {
    return number.real;
  }
  return std::nullopt;
}

std::string EdgeListField(std::string_view label) {
  // At the start of a file these would be taken for something else.
  const bool starts_oddly =
      label.find_first_of("#%{<*") == 0 || label.substr(0, 3) == "\xEF\xBB\xBF";
  const bool is_plain =
      !label.empty() && !starts_oddly && internal::Trim(label) == label &&
      label.find_first_of(" \t\r\n\",;|") == internal::kNotFound;
  return is_plain ? std::string(label) : Quoted(std::string(label));
}

std::string CsvField(std::string_view label) {
  if (VertexLabels::PlainNumber(label)) return std::string(label);
  return Quoted((internal::LooksLikeFormula(label) ? "'" : "") +
                std::string(label));
}

std::string JsonString(std::string_view text) {
  std::string json = "\"";
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ') {
      absl::StrAppendFormat(&json, "\\u%04x", c);
      continue;
    }
    if (c == '"' || c == '\\') json += '\\';
    json += c;
  }
  return json + '"';
}

std::string DotString(std::string_view text) {
  return '"' +
         absl::StrReplaceAll(std::string(text), {{"\\", "\\\\"},
                                                 {"\"", "\\\""},
                                                 {"&", "&amp;"},
                                                 {"\n", "\\n"},
                                                 {"\r", "\\r"}}) +
         '"';
}

}  // namespace mst::io
