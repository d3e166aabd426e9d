#ifndef MST_IO_INTERNAL_MEMORY_LIMIT_H_
#define MST_IO_INTERNAL_MEMORY_LIMIT_H_

#include <cstdint>

namespace mst::io::internal {

// The least of the machine's memory, this process's resource limits and its
// container's limit, in bytes.
std::uint64_t MemoryLimit();

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_MEMORY_LIMIT_H_
