#ifndef MST_TESTS_MST_IO_FUZZ_EXERCISE_H_
#define MST_TESTS_MST_IO_FUZZ_EXERCISE_H_

#include <cstdint>
#include <string_view>

namespace mst::io {

// Reads `bytes` once. The low byte of `settings` has a bit for each of some
// options. From 128 up, the high byte forces a format or reads a forest.
// Returns false if the reader breaks its promise, which is a graph whose labels
// are all different and can be found, or else an error that names the file.
bool ExerciseReader(std::string_view bytes, std::uint16_t settings);

// The same for each format and as a forest, with options that vary with the
// size.
bool ExerciseReaders(std::string_view bytes);

}  // namespace mst::io

#endif  // MST_TESTS_MST_IO_FUZZ_EXERCISE_H_
