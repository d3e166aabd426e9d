#ifndef MST_IO_INTERNAL_PACKED_DECOMPRESSOR_H_
#define MST_IO_INTERNAL_PACKED_DECOMPRESSOR_H_

#include <memory>
#include <string_view>

#include "absl/status/statusor.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {

// The program that unpacks data which starts so, or null.
const char* DecompressorFor(std::string_view start);

// Passes `source` through that program, as RunFilter does.
absl::StatusOr<std::unique_ptr<ByteStream>> Decompress(
    const char* program, std::unique_ptr<BufferedStream> source);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_PACKED_DECOMPRESSOR_H_
