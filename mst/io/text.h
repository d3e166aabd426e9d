// Weights and labels as text that reads back unchanged.

#ifndef MST_IO_TEXT_H_
#define MST_IO_TEXT_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

namespace mst::io {

// A weight of either type that a file can have.
using Weight = std::variant<std::int64_t, double>;

double ToDouble(const Weight& weight);

// A double has the fewest digits that identify it, and never looks like an
// integer.
std::string FormatWeight(const Weight& weight);

// Nothing for NaN, or for what is no number.
std::optional<Weight> ParseWeight(std::string_view text);

// For a list of fields between spaces: in quotes only where it must be.
std::string EdgeListField(std::string_view label);

// In quotes unless it is a plain number, and behind an apostrophe if a
// spreadsheet would take it for a formula. The reader takes that off again.
std::string CsvField(std::string_view label);

// Always strings, with their quotes.
std::string JsonString(std::string_view text);
std::string DotString(std::string_view text);

}  // namespace mst::io

#endif  // MST_IO_TEXT_H_
