#ifndef MST_TESTS_MST_IO_FUZZ_EXERCISE_H_
#define MST_TESTS_MST_IO_FUZZ_EXERCISE_H_

#include <string_view>

namespace mst::io {

// Gives `bytes` to every reader: as they are, and as each format by force.
// Returns false if one breaks its promise, which is a graph whose labels are
// all different and can be found, or else an error with a line number.
bool ExerciseReaders(std::string_view bytes);

}  // namespace mst::io

#endif  // MST_TESTS_MST_IO_FUZZ_EXERCISE_H_
