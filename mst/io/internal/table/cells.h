#ifndef MST_IO_INTERNAL_TABLE_CELLS_H_
#define MST_IO_INTERNAL_TABLE_CELLS_H_

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "mst/io/internal/missing_value.h"
#include "mst/io/internal/table/table_sample.h"

namespace mst::io::internal {

// Reads the numbers of a matrix, or of points. `options` must outlive it.
class CellReader {
 public:
  enum class Holds { kEntries, kCoordinates };

  CellReader(Holds holds, const ReadOptions& options)
      : holds_(holds),
        options_(options),
        missing_(options),
        decimal_comma_(options.decimal_comma.value_or(false)),
        is_certain_(options.decimal_comma.has_value()) {}

  // From the rows of the sample from `first_row` on.
  void ChooseDecimalMark(const TableSample& table, std::size_t first_row);

  // Appends the number, or NaN for none. Otherwise returns what is wrong, as in
  // "is not a number".
  const char* Read(std::string_view field, std::vector<double>& values);
  const char* Read(const Number& number, std::vector<double>& values);

  bool has_integers() const { return has_integers_; }  // And nothing else.

 private:
  Holds holds_;
  const ReadOptions& options_;
  MissingValue missing_;
  bool decimal_comma_;
  bool is_certain_;
  bool has_integers_ = true;
};

// The value of a field of a sample, with the decimal mark that suits it.
std::optional<double> RoughValue(std::string_view field, char delimiter);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_CELLS_H_
