#include "mst/io/internal/table/matrix_layout.h"

#include <algorithm>

#include "mst/io/internal/text/fields.h"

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

std::string MatrixLayout::TakeName(
    std::size_t row, std::string_view line,
    std::vector<std::string_view>& fields) const {
  constexpr std::size_t kFixedLength = 10;
  if (has_fixed_names) {
    fields = SplitWords(line.substr(std::min(line.size(), kFixedLength)));
    return std::string(Trim(line.substr(0, kFixedLength)));
  }
  std::size_t taken = std::min(num_names, fields.size());
  std::string name(name_column < taken ? fields[name_column] : "");
  for (; wraps && taken > 0 && taken < fields.size() && IsText(fields[taken]);
       ++taken) {
    name.append(" ").append(fields[taken]);
  }
  const std::size_t end = std::min(taken + IndentOf(row), fields.size());
  while (taken < end && fields[taken].empty()) ++taken;
  fields.erase(fields.begin(),
               fields.begin() + static_cast<std::ptrdiff_t>(taken));
  return name;
}

bool MatrixLayout::Fits(std::size_t row, std::size_t entries,
                        std::size_t width) const {
  if ((size > 0 || !is_lower()) && VertexOf(row) >= size) return false;
  const std::size_t length = LengthOf(row);
  return entries == length || (entries < length && takes_empty_cells &&
                               num_names + IndentOf(row) + length <= width);
}

}  // namespace mst::io::internal
