#ifndef MST_IO_INTERNAL_OUTPUT_SVG_WRITER_H_
#define MST_IO_INTERNAL_OUTPUT_SVG_WRITER_H_

#include "mst/io/internal/output/drawing.h"
#include "mst/io/output_file.h"
#include "mst/io/write.h"

namespace mst::io::internal {

void WriteSvg(const Drawing& drawing, const SvgOptions& options,
              OutputFile& out);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_OUTPUT_SVG_WRITER_H_
