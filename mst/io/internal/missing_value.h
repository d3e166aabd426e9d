#ifndef MST_IO_INTERNAL_MISSING_VALUE_H_
#define MST_IO_INTERNAL_MISSING_VALUE_H_

#include <string>
#include <string_view>
#include <vector>

#include "mst/io/internal/text/numbers.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

// The values of ReadOptions::missing.
class MissingValues {
 public:
  // With a `decimal_comma`, "-1,5" is one value.
  explicit MissingValues(const ReadOptions& options,
                         bool decimal_comma = false);

  const std::vector<std::string>& texts() const { return texts_; }

  // `number` is what `text` was parsed to.
  bool Match(std::string_view text, const Number& number) const {
    return !texts_.empty() && (MatchAsText(text) || Match(number));
  }
  bool MatchAsText(std::string_view text) const;
  bool Match(const Number& number) const;

 private:
  std::vector<std::string> texts_;
  std::vector<Number> numbers_;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_MISSING_VALUE_H_
