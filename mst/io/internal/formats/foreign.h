// Formats that are known, but not read, and some of which would pass for a
// table. A list of edges may have any name, so an extension alone never
// decides.

#ifndef MST_IO_INTERNAL_FORMATS_FOREIGN_H_
#define MST_IO_INTERNAL_FORMATS_FOREIGN_H_

#include <optional>
#include <string>
#include <string_view>

#include "mst/io/internal/text/line_reader.h"

namespace mst::io::internal {

// Each gives the name of the format, as in "a Parquet file", or else nothing.
std::optional<std::string> ForeignBinary(std::string_view start);
std::optional<std::string> ForeignText(const Sample& sample,
                                       const std::string& extension);

// The name of the outermost element, in lower case. Empty if this is no XML.
std::string XmlRoot(const Sample& sample);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_FORMATS_FOREIGN_H_
