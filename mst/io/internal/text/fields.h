// Cuts lines into fields.

#ifndef MST_IO_INTERNAL_TEXT_FIELDS_H_
#define MST_IO_INTERNAL_TEXT_FIELDS_H_

#include <charconv>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "mst/io/internal/text/line_reader.h"

namespace mst::io::internal {

inline constexpr std::size_t kNotFound = std::string_view::npos;

// As a delimiter: any run of spaces and tabs.
inline constexpr char kWhitespace = ' ';

inline bool IsBlank(char c) { return c == ' ' || c == '\t'; }

// Whether a field holds NetworkX's attributes, in braces.
inline bool IsAttributes(std::string_view field) {
  return field.substr(0, 1) == "{";
}

// Without blanks and no-break spaces at either end.
std::string_view Trim(std::string_view text);

// In quotes, cut short and without control characters, for a message.
std::string Shown(std::string_view text);

bool EqualsIgnoringCase(std::string_view a, std::string_view b);

// Whether `word` is among the `words` between spaces, in any letter case.
bool IsOneOf(std::string_view word, std::string_view words);

// Whether a spreadsheet would run a cell with this text, or would but for the
// apostrophes in front. Our CSV files put one more apostrophe before those.
bool LooksLikeFormula(std::string_view text);

// The words of a line, one at a time.
class Words {
 public:
  explicit Words(std::string_view line)
      : at_(line.data()), end_(at_ + line.size()) {}

  // Empty after the last.
  std::string_view Next() {
    while (at_ != end_ && IsBlank(*at_)) ++at_;
    const char* const begin = at_;
    while (at_ != end_ && !IsBlank(*at_)) ++at_;
    return {begin, static_cast<std::size_t>(at_ - begin)};
  }

  // Takes the next word only if it is digits, perhaps after a plus.
  bool NextCount(std::uint64_t& count) {
    while (at_ != end_ && IsBlank(*at_)) ++at_;
    const char* const digits = at_ != end_ && *at_ == '+' ? at_ + 1 : at_;
    const auto [stop, error] = std::from_chars(digits, end_, count);
    if (error != std::errc() || (stop != end_ && !IsBlank(*stop))) return false;
    at_ = stop;
    return true;
  }

 private:
  const char* at_;
  const char* end_;
};

std::vector<std::string_view> SplitWords(std::string_view line);

// The rows of a table. Fields are trimmed unless they are in double quotes,
// within which a quote is doubled and a line may end. A third field that starts
// with a brace, as NetworkX writes its attributes, takes the rest of the line.
class RowReader {
 public:
  RowReader(LineReader& lines, char delimiter)
      : lines_(lines), delimiter_(delimiter) {}

  bool Next() {
    if (!lines_.Next()) return false;
    SplitCurrentLine();
    return true;
  }

  // Makes a row that starts with the LineReader's current line.
  void SplitCurrentLine();

  // Without the empty ones at the end. Valid until the next row.
  const std::vector<std::string_view>& fields() const { return fields_; }

  // With them.
  std::size_t width() const { return width_; }

  // Whether the row can have so many fields, with some of those empty ones.
  bool CanHaveWidth(std::size_t width) const {
    return fields_.size() <= width && width <= width_;
  }

  bool is_blank() const { return fields_.empty() && problem_.empty(); }

  // Whether the row starts with # or %.
  bool is_commented() const { return commented_; }

  bool starts_with_quote() const { return starts_with_quote_; }

  // Whether a quote stands within a field that did not start with one.
  bool has_stray_quote() const { return stray_quote_; }

  // What is wrong with the quotes, or empty; and the same as an error.
  const std::string& problem() const { return problem_; }
  absl::Status status() const {
    return problem_.empty() ? absl::OkStatus()
                            : lines_.ErrorAt(line_, problem_);
  }

  char delimiter() const { return delimiter_; }

  // Where the row starts.
  std::uint64_t line() const { return line_; }

 private:
  bool IsPadding(char c) const {
    return IsBlank(c) && (c != delimiter_ || c == kWhitespace);
  }
  void SkipPadding();
  void TakePlainField();
  void TakeQuotedField();

  LineReader& lines_;
  char delimiter_;
  std::string_view rest_;
  std::vector<std::string_view> fields_;
  std::deque<std::string>
      copies_;              // Of fields that are not in the line as such.
  std::size_t copied_ = 0;  // So many of the first fields are copies.
  std::size_t width_ = 0;
  bool commented_ = false;
  bool starts_with_quote_ = false;
  bool stray_quote_ = false;
  std::string problem_;
  std::uint64_t line_ = 0;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_FIELDS_H_
