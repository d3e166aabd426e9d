#ifndef MST_IO_INTERNAL_OUTPUT_NEWICK_WRITER_H_
#define MST_IO_INTERNAL_OUTPUT_NEWICK_WRITER_H_

#include "mst/io/internal/output/drawing.h"
#include "mst/io/output_file.h"

namespace mst::io::internal {

// Each tree ends with a semicolon and a new line. Inner nodes have names too.
void WriteNewick(const Drawing& forest, OutputFile& out);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_OUTPUT_NEWICK_WRITER_H_
