#ifndef MST_IO_INTERNAL_OUTPUT_FILE_ATTRIBUTES_H_
#define MST_IO_INTERNAL_OUTPUT_FILE_ATTRIBUTES_H_

#include <string>

namespace mst::io::internal {

// Gives the private file `copy` the owner, group and mode of `original`, and on
// Linux and macOS its ACL and extended attributes. Returns whether all of that
// was possible. At no step does it let in anyone whom `original` keeps out.
bool CopyFileAttributes(const std::string& original, int copy);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_OUTPUT_FILE_ATTRIBUTES_H_
