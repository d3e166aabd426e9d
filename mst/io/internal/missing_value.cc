#include "mst/io/internal/missing_value.h"

#include <algorithm>

#include "absl/strings/str_split.h"

namespace mst::io::internal {

using Kind = Number::Kind;

MissingValues::MissingValues(const ReadOptions& options, bool decimal_comma) {
  if (!options.missing) return;
  const std::string& list = *options.missing;
  const auto parse = [&](const std::string& text) {
    const Number plain = ParseNumber(text);
    return plain.kind != Kind::kInvalid
               ? plain
               : ParseNumber(text, decimal_comma,
                             options.decimal_comma.has_value());
  };
  if (parse(list).kind == Kind::kInvalid) {
    texts_ = absl::StrSplit(list, ',');
  } else {
    texts_ = {list};
  }
  for (const std::string& text : texts_) numbers_.push_back(parse(text));
}

bool MissingValues::MatchAsText(std::string_view text) const {
  return std::find(texts_.begin(), texts_.end(), text) != texts_.end();
}

bool MissingValues::Match(const Number& number) const {
  return std::any_of(numbers_.begin(), numbers_.end(), [&](const Number& none) {
    if (number.kind >= Kind::kNan || none.kind >= Kind::kNan) {
      return number.kind == Kind::kNan && none.kind == Kind::kNan;
    }
    return number.kind == Kind::kInteger && none.kind == Kind::kInteger
               ? number.integer == none.integer
               : number.real == none.real;
  });
}

}  // namespace mst::io::internal
