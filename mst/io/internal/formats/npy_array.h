#ifndef MST_IO_INTERNAL_FORMATS_NPY_ARRAY_H_
#define MST_IO_INTERNAL_FORMATS_NPY_ARRAY_H_

#include <cstddef>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/internal/text/byte_stream.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct NpyArray {
  std::size_t rows = 0;
  std::size_t columns = 1;
  bool is_flat = false;  // Whether it has just one axis.
  bool has_integers = false;
  std::vector<double> values;  // Row after row.
};

// Takes one or two axes of booleans, integers up to 2^53, or reals of 2, 4 or 8
// bytes, in either order of bytes and of axes.
absl::StatusOr<NpyArray> ReadNpyArray(BufferedStream& bytes,
                                      const ReadOptions& options);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_FORMATS_NPY_ARRAY_H_
