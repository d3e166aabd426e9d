#ifndef MST_IO_INTERNAL_TABLE_ENDS_PROFILE_H_
#define MST_IO_INTERNAL_TABLE_ENDS_PROFILE_H_

#include <cstddef>

#include "mst/io/internal/table/table_sample.h"

namespace mst::io::internal {

// What two columns of a sample would be like as the ends of edges. Vertices
// come again and again, and are seldom fractions; coordinates are the other way
// round.
//
// Each share is of the different rows.
struct EndsProfile {
  EndsProfile(const TableSample& table, std::size_t first_row,
              std::size_t source_column, std::size_t target_column);

  struct End {
    double numbers = 0;    // The share that are numbers, as those are written.
    double fractions = 0;  // That are not whole.
    double reals = 0;      // That are written with a point or an exponent.
    double recurring = 0;  // That are an end in another row too.
    bool counts_up = false;
  };

  std::size_t rows = 0;
  End source;
  End target;
  double loops = 0;
  double linked = 0;  // With an end that is the opposite end of another row.
  double vertices_per_row = 0;
  bool has_negatives = false;
  bool are_arxiv_ids = true;

  // How much of their range the values fill, in steps of their least gap. Where
  // that is high, they recur by chance.
  double density = 1;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_ENDS_PROFILE_H_
