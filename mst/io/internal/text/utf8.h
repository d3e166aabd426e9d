#ifndef MST_IO_INTERNAL_TEXT_UTF8_H_
#define MST_IO_INTERNAL_TEXT_UTF8_H_

#include <charconv>
#include <cstdint>
#include <string>
#include <string_view>

namespace mst::io::internal {

// Returns false, having done nothing, unless `code` is a character other than
// 0.
inline bool AppendUtf8(std::uint32_t code, std::string& text) {
  if (code == 0 || code > 0x10FFFF || code >> 11 == 0xD800 >> 11) return false;
  const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  const std::uint32_t mark = more == 0 ? 0 : 0xFF80U >> more;
  text += static_cast<char>(mark | code >> 6 * more);
  for (int i = more; i-- > 0;) {
    text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
  }
  return true;
}

// The same for the code that has just these digits.
inline bool AppendUtf8(std::string_view digits, int base, std::string& text) {
  std::uint32_t code = 0;
  const char* const end = digits.data() + digits.size();
  return std::from_chars(digits.data(), end, code, base).ptr == end &&
         AppendUtf8(code, text);
}

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_UTF8_H_
