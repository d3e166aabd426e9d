// The cells of a matrix, of points or of profiles, as numbers.

#ifndef MST_IO_INTERNAL_TABLE_CELLS_H_
#define MST_IO_INTERNAL_TABLE_CELLS_H_

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "mst/base/seeded_hash.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/internal/missing_value.h"
#include "mst/io/internal/table/table_sample.h"

namespace mst::io::internal {

struct DecimalMark {
  bool is_comma = false;
  bool is_certain = false;
};

// By the first number that can be read only one way, in `column` or else in
// any. Failing that, semicolons go with decimal commas, unless there are
// points.
DecimalMark ChooseDecimalMark(Rows body, char delimiter,
                              std::optional<std::size_t> column,
                              EdgeCollector& edges);

class CellReader {
 public:
  enum class Holds { kEntries, kCoordinates, kAlleles };

  // `options` must outlive the reader.
  CellReader(Holds holds, const ReadOptions& options, DecimalMark mark = {})
      : holds_(holds),
        options_(options),
        missing_(options, mark.is_comma),
        mark_(mark) {}

  // Appends the number, or NaN for none. Otherwise returns what is wrong, as in
  // "is not a number".
  const char* Read(std::string_view field, std::vector<double>& values);
  const char* Read(const Number& number, std::vector<double>& values);

  bool has_integers() const { return has_integers_; }  // And nothing else.

  // All that stands for none.
  Names MissingTexts() const;

  // The alleles so far that some programs write for none: 0, -1, N and ?.
  const std::set<std::string>& suspects() const { return suspects_; }

 private:
  double ReadAllele(std::string_view field);

  Holds holds_;
  const ReadOptions& options_;
  MissingValues missing_;
  DecimalMark mark_;
  bool has_integers_ = true;
  mst::internal::SeededMap<std::string, std::size_t> text_alleles_;
  std::set<std::string> suspects_;
};

// What chewBBACA writes for a new allele, such as "INF-7", or for none.
bool IsAlleleCode(std::string_view field);

// The value of a field of a sample, with the decimal mark that suits it.
std::optional<double> RoughValue(std::string_view field, char delimiter);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_CELLS_H_
