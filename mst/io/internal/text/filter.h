// Passes bytes through another program.

#ifndef MST_IO_INTERNAL_TEXT_FILTER_H_
#define MST_IO_INTERNAL_TEXT_FILTER_H_

#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {

struct Filter {
  const char* program;
  const char* flags;    // One argument.
  std::string failure;  // The error, if the program ends with one.
};

// Runs the program from the PATH, without a shell, and gives its output for
// `source`. It ends when the stream is destroyed, at the latest.
absl::StatusOr<std::unique_ptr<ByteStream>> RunFilter(
    const Filter& filter, std::unique_ptr<BufferedStream> source);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_FILTER_H_
