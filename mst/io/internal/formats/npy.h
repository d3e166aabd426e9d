// NumPy's .npy: a magic string, a Python dict that gives the type and the
// shape, and the bare numbers.

#ifndef MST_IO_INTERNAL_FORMATS_NPY_H_
#define MST_IO_INTERNAL_FORMATS_NPY_H_

#include <string_view>

#include "absl/status/status.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {

inline bool IsNpy(std::string_view start) {
  return StartsWith(start, "\x93NUMPY");
}

// The array holds edges, a matrix or points, as the same table in text would.
// Uses neither the sample nor the lines of `input`.
absl::Status ParseNpy(BufferedStream& bytes, const Input& input);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_FORMATS_NPY_H_
