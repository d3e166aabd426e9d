#ifndef MST_IO_INTERNAL_TEXT_SHORTEST_REAL_H_
#define MST_IO_INTERNAL_TEXT_SHORTEST_REAL_H_

#include <cstddef>
#include <string>

namespace mst::io::internal {

// The shortest text that reads back as `value`, with an exponent only if that
// is shorter.
std::string ShortestReal(double value);

inline constexpr std::size_t kMaxRealBytes = 32;

// Writes that text, with ".0" behind one that would look like an integer, and
// returns its end. `out` has room for kMaxRealBytes.
char* WriteReal(double value, char* out);

// ShortestReal without std::to_chars, which for doubles needs macOS 13.3.
// Slower, and one digit longer for a few powers of two.
std::string ShortestRealPortably(double value);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_SHORTEST_REAL_H_
