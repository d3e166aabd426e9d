#ifndef MST_IO_INTERNAL_TEXT_FILE_NAMES_H_
#define MST_IO_INTERNAL_TEXT_FILE_NAMES_H_

#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"

namespace mst::io::internal {

inline bool IsGzipName(const std::string& path) {
  return absl::EndsWithIgnoreCase(path, ".gz");
}

// Without its folders.
inline std::string BaseName(const std::string& path) {
  return path.substr(path.find_last_of('/') + 1);
}

// In lower case, and the one before ".gz": "csv" for "Roads.CSV.gz".
inline std::string Extension(std::string path) {
  if (IsGzipName(path)) path.resize(path.size() - 3);
  const std::size_t dot = path.find_last_of("./");
  if (dot == std::string::npos || path[dot] == '/') return "";
  return absl::AsciiStrToLower(path.substr(dot + 1));
}

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_FILE_NAMES_H_
