#ifndef MST_IO_INTERNAL_MEMORY_H_
#define MST_IO_INTERNAL_MEMORY_H_

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "mst/base/process_limits.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

// Fails with ResourceExhausted unless there are `bytes` of memory. `what` is a
// plural, as in "the entries".
inline absl::Status CheckMemory(double bytes, const std::string& what,
                                const ReadOptions& options) {
  const auto limit = static_cast<double>(options.max_memory_bytes
                                             ? *options.max_memory_bytes
                                             : mst::internal::MemoryLimit());
  if (bytes <= limit) return absl::OkStatus();
  return absl::ResourceExhaustedError(absl::StrCat(
      what, " need at least ", std::llround(std::min(bytes, 1e24) / 1e6),
      " MB of memory, and there are ", std::llround(limit / 1e6), " MB"));
}

// The same for a square matrix of doubles.
inline absl::Status CheckMatrixMemory(std::uint64_t size,
                                      const ReadOptions& options) {
  return CheckMemory(8 * static_cast<double>(size) * static_cast<double>(size),
                     absl::StrCat("the ", size, " rows of the matrix"),
                     options);
}

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_MEMORY_H_
