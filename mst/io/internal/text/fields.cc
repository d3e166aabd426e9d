#include "mst/io/internal/text/fields.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {
namespace {

constexpr std::string_view kNoBreakSpace = "\xC2\xA0";

bool IsContinuationByte(char c) {
  return (static_cast<unsigned char>(c) & 0xC0) == 0x80;
}

}  // namespace

std::string_view Trim(std::string_view text) {
  while (!text.empty()) {
    const bool wide = text.size() >= kNoBreakSpace.size();
    if (IsBlank(text.front())) {
      text.remove_prefix(1);
    } else if (IsBlank(text.back())) {
      text.remove_suffix(1);
    } else if (wide && text.substr(0, 2) == kNoBreakSpace) {
      text.remove_prefix(2);
    } else if (wide && text.substr(text.size() - 2) == kNoBreakSpace) {
      text.remove_suffix(2);
    } else {
      break;
    }
  }
  return text;
}

std::string Shown(std::string_view text) {
  std::size_t size = std::min<std::size_t>(text.size(), 60);
  while (size < text.size() && IsContinuationByte(text[size])) ++size;
  std::string shown(text.substr(0, size));
  std::replace_if(
      shown.begin(), shown.end(),
      [](char c) { return absl::ascii_iscntrl(static_cast<unsigned char>(c)); },
      ' ');
  return '"' + shown + (size < text.size() ? "...\"" : "\"");
}

bool EqualsIgnoringCase(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](char x, char y) {
    return absl::ascii_tolower(static_cast<unsigned char>(x)) ==
           absl::ascii_tolower(static_cast<unsigned char>(y));
  });
}

bool IsOneOf(std::string_view word, std::string_view words) {
  Words all(words);
  for (auto one = all.Next(); !one.empty(); one = all.Next()) {
    if (EqualsIgnoringCase(one, word)) return true;
  }
  return false;
}

bool LooksLikeFormula(std::string_view text) {
  const std::size_t first = text.find_first_not_of('\'');
  return first != kNotFound &&
         std::string_view("=+-@\t\r").find(text[first]) != kNotFound;
}

std::vector<std::string_view> SplitWords(std::string_view line) {
  std::vector<std::string_view> all;
  Words words(line);
  for (std::string_view word = words.Next(); !word.empty();
       word = words.Next()) {
    all.push_back(word);
  }
  return all;
}

void RowReader::SplitCurrentLine() {
  rest_ = lines_.line();
  line_ = lines_.number();
  fields_.clear();
  copies_.clear();
  copied_ = 0;
  problem_.clear();
  stray_quote_ = false;
  SkipPadding();
  commented_ = !rest_.empty() && (rest_[0] == '#' || rest_[0] == '%');
  starts_with_quote_ = StartsWith(rest_, "\"");
  while (true) {
    const char first = rest_.empty() ? '\0' : rest_[0];
    if (first == '#' && delimiter_ == kWhitespace && fields_.size() >= 2) break;
    if (first == '"') {
      TakeQuotedField();
    } else if (first == '{' && fields_.size() == 2) {
      fields_.push_back(Trim(rest_));
      rest_ = {};
    } else {
      TakePlainField();
    }
    if (rest_.empty() || !problem_.empty()) break;
    rest_.remove_prefix(1);
    SkipPadding();
  }
  width_ = fields_.size();
  while (!fields_.empty() && fields_.back().empty()) fields_.pop_back();
}

void RowReader::SkipPadding() {
  while (!rest_.empty() && IsPadding(rest_[0])) rest_.remove_prefix(1);
}

void RowReader::TakePlainField() {
  std::size_t size = 0;
  for (; size < rest_.size(); ++size) {
    const char c = rest_[size];
    if (c == delimiter_ || (c == '\t' && delimiter_ == kWhitespace)) break;
    stray_quote_ |= c == '"';
  }
  fields_.push_back(Trim(rest_.substr(0, size)));
  rest_.remove_prefix(size);
}

void RowReader::TakeQuotedField() {
  std::string text;
  rest_.remove_prefix(1);
  while (true) {
    const std::size_t quote = rest_.find('"');
    text += rest_.substr(0, quote);
    if (quote != kNotFound) {
      rest_.remove_prefix(quote + 1);
      if (rest_.empty() || rest_[0] != '"') break;
      text += '"';
      rest_.remove_prefix(1);
      continue;
    }
    // The earlier fields must outlive their line.
    for (; copied_ < fields_.size(); ++copied_) {
      fields_[copied_] = copies_.emplace_back(fields_[copied_]);
    }
    text += lines_.line_end();
    if (commented_ || text.size() > kMaxLineBytes || !lines_.Next()) {
      problem_ = "a quote is not closed";
      return;
    }
    rest_ = lines_.line();
  }
  if (delimiter_ != kWhitespace) {
    if (LooksLikeFormula(text) && text[0] == '\'') text.erase(0, 1);
    SkipPadding();
  }
  fields_.push_back(copies_.emplace_back(std::move(text)));
  if (!rest_.empty() && rest_[0] != delimiter_ && !IsPadding(rest_[0])) {
    problem_ = "there is text after a closing quote";
  }
}

}  // namespace mst::io::internal
