#include "mst/base/random.h"

#if __has_include(<sys/random.h>)
#include <sys/random.h>
#include <unistd.h>
#endif

#include <chrono>

namespace mst::internal {

std::uint64_t FreshSeed() {
#if __has_include(<sys/random.h>)
  if (std::uint64_t seed = 0; getentropy(&seed, sizeof(seed)) == 0) return seed;
#endif
  // A sandbox may forbid that call, and no input can foresee the clock either.
  return static_cast<std::uint64_t>(
      std::chrono::steady_clock::now().time_since_epoch().count());
}

}  // namespace mst::internal
