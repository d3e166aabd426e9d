#ifndef MST_IO_INTERNAL_MISSING_VALUE_H_
#define MST_IO_INTERNAL_MISSING_VALUE_H_

#include <optional>
#include <string>
#include <string_view>

#include "mst/io/internal/text/numbers.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

// ReadOptions::missing, which must outlive it.
class MissingValue {
 public:
  explicit MissingValue(const ReadOptions& options)
      : text_(options.missing), number_(ParseNumber(text_.value_or(""))) {}

  // `number` is what `text` was parsed to.
  bool Matches(std::string_view text, const Number& number) const {
    return text_ && (text == *text_ || Matches(number));
  }

  bool Matches(const Number& number) const {
    using Kind = Number::Kind;
    if (number.kind >= Kind::kNan || number_.kind >= Kind::kNan) {
      return number.kind == Kind::kNan && number_.kind == Kind::kNan;
    }
    const bool are_integers =
        number.kind == Kind::kInteger && number_.kind == Kind::kInteger;
    return are_integers ? number.integer == number_.integer
                        : number.real == number_.real;
  }

 private:
  const std::optional<std::string>& text_;
  Number number_;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_MISSING_VALUE_H_
