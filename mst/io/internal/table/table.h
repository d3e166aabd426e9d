// The facts about the sample of a table, from which all guesses are made.

#ifndef MST_IO_INTERNAL_TABLE_TABLE_H_
#define MST_IO_INTERNAL_TABLE_TABLE_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "mst/io/internal/table/head.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

// Shares of the rows.
inline constexpr double kFew = 0.1;
inline constexpr double kSome = 0.2;
inline constexpr double kQuarter = 0.25;
inline constexpr double kMost = 0.5;
inline constexpr double kNearlyAll = 0.9;
inline constexpr double kEveryRow = 0.99;  // Shares are rounded.

struct ColumnFacts {
  // That of most of its cells, so that one bad cell does not change it.
  // kLetters is text of one character.
  enum Type { kNumbers, kLetters, kText, kEmpty };

  bool holds_text() const { return type == kLetters || type == kText; }

  Type type = kNumbers;

  // Shares of the rows. "007" and "0704.0001" are names, and count in none.
  double numbers = 0;
  double fractions = 0;  // Numbers that are not whole.
  double reals = 0;      // Numbers with a point or an exponent.
  double zeros = 0;

  bool has_negatives = false;
  bool has_allele_codes = false;  // Such as "INF-7" or "LNF", among numbers.
  bool is_unique = false;
  bool counts_up = false;  // From 0 or 1.
};

// How far two columns draw on the same names, as the ends of edges do. Each
// share is of the different pairs.
struct Overlap {
  std::size_t pairs = 0;
  double loops = 0;
  double linked = 0;  // With a name that is on the other side in another pair.
  double recurring[2] = {};   // Whose name on this side is in another pair too.
  double names_per_pair = 0;  // 2 if none recurs.

  // How much of their range the numbers fill, in steps of their least gap.
  // Where that is high, they recur by chance.
  double density = 1;

  // All are like "1503.02531": a year, a month and a count.
  bool are_dated = true;
};

class Table {
 public:
  // `sample` must outlive the table. Without a header, the table is as wide as
  // most rows are, and at least `least_width`.
  Table(const TableSample& sample, Head head, std::size_t least_width,
        const ReadOptions& options);

  const TableSample& sample() const { return sample_; }
  const Head& head() const { return head_; }
  Rows body() const { return head_.body(); }

  // Where the body starts in the file, with any comments below the header.
  std::uint64_t first_line() const;

  bool has_header() const { return !head_.names.empty(); }
  std::size_t width() const { return names_.size(); }
  const Names& names() const { return names_; }  // All empty without a header.
  const ColumnFacts& operator[](std::size_t column) const {
    return columns_[column];
  }

  Overlap OverlapOf(std::size_t a, std::size_t b) const;

 private:
  const TableSample& sample_;
  Head head_;
  Names names_;
  std::vector<ColumnFacts> columns_;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_TABLE_H_
