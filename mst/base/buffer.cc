#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace mst::internal {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20;

}  // namespace

void AdviseHugePages([[maybe_unused]] void* start,
                     [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
  if (std::align(kHugePage, kHugePage, start, bytes) != nullptr) {
    madvise(start, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
  }
#endif
}

Block::Block(std::size_t bytes) {
  const bool huge = bytes >= kHugePage / 2;
  const std::size_t alignment = huge ? kHugePage : kCacheLine;
  if (huge) bytes = (bytes + kHugePage - 1) / kHugePage * kHugePage;
  std::size_t space = bytes + alignment - 1;
  allocation_.reset(::operator new(space));
  start_ = allocation_.get();
  std::align(alignment, bytes, start_, space);
  AdviseHugePages(start_, bytes);
}

}  // namespace mst::internal
