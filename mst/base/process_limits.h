// What this process may use of the machine. On Linux that counts the limits of
// its control group and of each group above it, in version 1 or 2.
//
// `root` stands before the paths in /proc and /sys, and is empty but in tests.

#ifndef MST_BASE_PROCESS_LIMITS_H_
#define MST_BASE_PROCESS_LIMITS_H_

#include <cstdint>
#include <string>

namespace mst::internal {

// The least of the machine's memory, the process's resource limits and its
// groups' limits, in bytes.
std::uint64_t MemoryLimit(const std::string& root = "");

// The cores that the process may run on, or its groups' quota if that is less,
// rounded up. At least one.
std::uint64_t UsableCores(const std::string& root = "");

}  // namespace mst::internal

#endif  // MST_BASE_PROCESS_LIMITS_H_
