#ifndef MST_IO_INTERNAL_PACKED_UNPACK_H_
#define MST_IO_INTERNAL_PACKED_UNPACK_H_

#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "mst/io/internal/text/byte_stream.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

struct Unpacked {
  std::unique_ptr<BufferedStream> bytes;  // Some are pending, to be looked at.
  std::string extension;  // Of the innermost name, in lower case.
  std::string member;     // Empty if there was no archive.
};

// Takes off every layer of compression and of archives, within the limits of
// read_options.h. An error does not name the file.
absl::StatusOr<Unpacked> Unpack(std::unique_ptr<ByteStream> bytes,
                                std::string path, const ReadOptions& options);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_PACKED_UNPACK_H_
