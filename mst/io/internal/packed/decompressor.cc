#include "mst/io/internal/packed/decompressor.h"

#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/text/filter.h"

namespace mst::io::internal {

const char* DecompressorFor(std::string_view start) {
  using namespace std::string_view_literals;
  if (StartsWith(start, "\3757zXZ\0"sv)) return "xz";
  // pzstd starts with a frame that is skipped.
  if (StartsWith(start, "\x28\xB5\x2F\xFD") ||
      StartsWith(start, "\x50\x2A\x4D\x18")) {
    return "zstd";
  }
  // A block or the end follows the level.
  if (StartsWith(start, "BZh") && start.size() >= 10 &&
      (StartsWith(start.substr(4), "1AY&SY") ||
       StartsWith(start.substr(4), "\x17rE8P\x90"))) {
    return "bzip2";
  }
  return nullptr;
}

absl::StatusOr<std::unique_ptr<ByteStream>> Decompress(
    const char* program, std::unique_ptr<BufferedStream> source) {
  return RunFilter(
      {program, "-dc",
       absl::StrCat("the ", program, " data is damaged or truncated; `",
                    program, " -t` says more")},
      std::move(source));
}

}  // namespace mst::io::internal
