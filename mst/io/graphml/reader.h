// Lets the functions of mst/io/read.h read GraphML:
//
//   mst::io::ReadOptions options;
//   options.graphml = mst::io::GraphMlReader();
//
// This is a target of its own, since it needs expat.

#ifndef MST_IO_GRAPHML_READER_H_
#define MST_IO_GRAPHML_READER_H_

#include "mst/io/read_options.h"

namespace mst::io {

// Never null, and valid for ever. It expands no entity and opens no other file.
const internal::FormatReader* GraphMlReader();

}  // namespace mst::io

#endif  // MST_IO_GRAPHML_READER_H_
