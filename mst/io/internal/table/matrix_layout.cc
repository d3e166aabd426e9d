#include "mst/io/internal/table/matrix_layout.h"

#include <algorithm>

#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {

std::size_t MatrixLayout::FirstColumnOf(std::size_t row) const {
  return shape < Shape::kUpper ? 0 : row + (shape == Shape::kAbove);
}

std::size_t MatrixLayout::LengthOf(std::size_t row) const {
  if (is_lower()) return row + (shape != Shape::kBelow);
  return size - std::min(FirstColumnOf(row), size);
}

bool MatrixLayout::IsComplete(std::size_t rows) const {
  return (is_lower() && size == 0) || VertexOf(rows) == size ||
         (shape == Shape::kAbove && rows + 1 == size);
}

std::string MatrixLayout::TakeHead(
    std::size_t row, std::vector<std::string_view>& fields) const {
  std::string name = TakeName(fields);
  auto entries = fields.begin();
  for (std::size_t i = 0;
       i < IndentOf(row) && entries != fields.end() && entries->empty(); ++i) {
    ++entries;
  }
  fields.erase(fields.begin(), entries);
  return name;
}

std::string MatrixLayout::TakeName(
    std::vector<std::string_view>& fields) const {
  constexpr std::size_t kFixedLength = 10;
  if (!has_names || fields.empty()) return "";
  std::string name(fields[0]);
  std::size_t words = 1;
  for (; wraps && words < fields.size() && !IsNumber(fields[words]) &&
         !IsGap(fields[words]);
       ++words) {
    name += ' ';
    name += fields[words];
  }
  const std::size_t excess = name.size() - std::min(name.size(), kFixedLength);
  if (has_fixed_names && excess > 0 && excess < fields[words - 1].size()) {
    std::string_view& last = fields[--words];
    last.remove_prefix(last.size() - excess);
    name.resize(kFixedLength);
  }
  fields.erase(fields.begin(),
               fields.begin() + static_cast<std::ptrdiff_t>(words));
  return name;
}

bool MatrixLayout::Fits(std::size_t row, std::size_t entries,
                        std::size_t width) const {
  if ((size > 0 || !is_lower()) && VertexOf(row) >= size) return false;
  const std::size_t length = LengthOf(row);
  return entries == length || (entries < length && takes_empty_cells &&
                               has_names + IndentOf(row) + length <= width);
}

}  // namespace mst::io::internal
