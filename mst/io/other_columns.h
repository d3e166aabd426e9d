#ifndef MST_IO_OTHER_COLUMNS_H_
#define MST_IO_OTHER_COLUMNS_H_

#include <cassert>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mst::io {

// The columns of a table that are neither an end nor the weight.
class OtherColumns {
 public:
  OtherColumns() = default;
  explicit OtherColumns(std::vector<std::string> names)
      : names_(std::move(names)) {}

  const std::vector<std::string>& names() const { return names_; }

  // Requires that this edge has been added, and column < names().size().
  std::string_view cell(std::size_t edge, std::size_t column) const {
    const std::size_t i = edge * names_.size() + column;
    assert(column < names_.size() && i + 1 < starts_.size());
    return std::string_view(text_).substr(starts_[i],
                                          starts_[i + 1] - starts_[i]);
  }

  // Edge by edge, one for each column.
  void AddCell(std::string_view cell) {
    text_ += cell;
    starts_.push_back(text_.size());
  }

 private:
  std::vector<std::string> names_;
  std::string text_;
  std::vector<std::size_t> starts_ = {0};
};

}  // namespace mst::io

#endif  // MST_IO_OTHER_COLUMNS_H_
