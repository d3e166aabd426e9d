// How the rows of a table can be those of a matrix.

#ifndef MST_IO_INTERNAL_TABLE_MATRIX_LAYOUT_H_
#define MST_IO_INTERNAL_TABLE_MATRIX_LAYOUT_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mst/io/internal/table/head.h"

namespace mst::io::internal {

struct MatrixLayout {
  enum class Shape {
    kSquare,
    kLower,          // Up to the diagonal.
    kBelow,          // Without it, so the first row is just a name.
    kBelowFromRow1,  // The same without that row.
    kUpper,          // From the diagonal on.
    kAbove,          // Without it. The last row may be left out.
  };

  // A row of the file has the entries of one vertex with some successive
  // others.
  std::size_t VertexOf(std::size_t row) const {
    return row + (shape == Shape::kBelowFromRow1);
  }
  std::size_t FirstColumnOf(std::size_t row) const;
  std::size_t LengthOf(std::size_t row) const;

  bool is_square() const { return shape == Shape::kSquare; }
  bool is_lower() const {
    return shape >= Shape::kLower && shape <= Shape::kBelowFromRow1;
  }

  // Whether the file may end after so many rows.
  bool IsComplete(std::size_t rows) const;

  // Takes the names and the indent off the front of a row, whose whole text is
  // `line`, and returns the vertex's name.
  std::string TakeName(std::size_t row, std::string_view line,
                       std::vector<std::string_view>& fields) const;

  // Whether a row of so many entries, and of `width` cells with its names and
  // the empty ones at its end, can be that row.
  bool Fits(std::size_t row, std::size_t entries, std::size_t width) const;

  Head head;
  Shape shape = Shape::kSquare;
  std::size_t size = 0;  // For a lower triangle, 0 if only its end will tell.
  Names column_names;    // May lack the last.
  std::size_t num_names = 0;    // The columns of names before the entries.
  std::size_t name_column = 0;  // The one of those that names the vertices.
  bool is_shuffled = false;     // The columns are the rows in another order.
  bool takes_empty_cells = false;

  // In a spreadsheet each row of an upper triangle starts one cell further
  // right. This is how many empty cells the first row has before its entries.
  std::optional<std::size_t> indent;

  // As in PHYLIP: a row may go on over several lines, and its name have several
  // words. A fixed name has ten letters, which the first entry may touch.
  bool wraps = false;
  bool has_fixed_names = false;

 private:
  std::size_t IndentOf(std::size_t row) const {
    return indent ? *indent + row : 0;
  }
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_MATRIX_LAYOUT_H_
