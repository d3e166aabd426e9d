#include <cstddef>
#include <cstdint>
#include <cstdlib>

#include "tests/mst/io/fuzz/exercise.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {
  if (!mst::io::ExerciseReaders({reinterpret_cast<const char*>(data), size})) {
    std::abort();
  }
  return 0;
}
