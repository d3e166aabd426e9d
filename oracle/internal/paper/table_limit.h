// Sections 3.2 to 3.5: a limit on their tables, which grow faster than n.

#ifndef MST_ORACLE_INTERNAL_PAPER_TABLE_LIMIT_H_
#define MST_ORACLE_INTERNAL_PAPER_TABLE_LIMIT_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"

namespace mst::internal {

// How large a table may be: what 32 bits can address, and the user allows.
struct TableLimit {
  template <typename Entry>
  absl::Status Check(const char* name, std::uint64_t entries) const {
    const std::uint64_t most = std::min<std::uint64_t>(
        max_bytes / sizeof(Entry), std::numeric_limits<std::uint32_t>::max());
    if (entries <= most) return absl::OkStatus();
    return absl::ResourceExhaustedError(
        absl::StrCat("the table of ", name, " is too large: it needs ", entries,
                     " entries of ", sizeof(Entry), " bytes, and the limit is ",
                     most, "; a larger k makes smaller tables"));
  }

  std::size_t max_bytes = std::numeric_limits<std::size_t>::max();
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_TABLE_LIMIT_H_
