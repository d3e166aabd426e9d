#ifndef MST_IO_INTERNAL_OUTPUT_DOT_WRITER_H_
#define MST_IO_INTERNAL_OUTPUT_DOT_WRITER_H_

#include <cstdint>
#include <string>

#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "mst/io/internal/output/drawing.h"

namespace mst::io::internal {

// Passes the text to `write`, a line at a time. `clusters` is as in SvgOptions.
void WriteDot(const Drawing& drawing, absl::Span<const std::int64_t> clusters,
              absl::FunctionRef<void(const std::string&)> write);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_OUTPUT_DOT_WRITER_H_
