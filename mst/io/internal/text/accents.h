#ifndef MST_IO_INTERNAL_TEXT_ACCENTS_H_
#define MST_IO_INTERNAL_TEXT_ACCENTS_H_

#include <string>
#include <string_view>

namespace mst::io::internal {

// With each accent of Latin, Greek or Cyrillic letters as a character of its
// own.
std::u32string Decomposed(std::string_view utf8);

// For the letters that Decomposed gives.
char32_t ToLower(char32_t letter);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_ACCENTS_H_
