#ifndef MST_IO_INTERNAL_TEXT_TEXT_STREAM_H_
#define MST_IO_INTERNAL_TEXT_TEXT_STREAM_H_

#include <functional>
#include <memory>
#include <string>

#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {

// The text in `bytes` as valid UTF-8, unzipped if need be.
//
// Unless `encoding` is given, UTF-16 and UTF-32 are told by a byte-order mark
// or by their zero bytes, and XML may declare its own. Otherwise the first text
// beyond ASCII decides between UTF-8 and Windows-1252, and the latter calls
// `on_guess`.
std::unique_ptr<ByteStream> OpenText(std::unique_ptr<ByteStream> bytes,
                                     std::string encoding,
                                     std::function<void()> on_guess);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_TEXT_STREAM_H_
