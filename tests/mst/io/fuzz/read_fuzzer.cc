#include <cstddef>
#include <cstdint>
#include <cstdlib>

#include "tests/mst/io/fuzz/exercise.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {
  // The last two bytes are the settings.
  if (size < 2) return 0;
  if (!mst::io::ExerciseReader({reinterpret_cast<const char*>(data), size - 2},
                               data[size - 1] << 8 | data[size - 2])) {
    std::abort();
  }
  return 0;
}
