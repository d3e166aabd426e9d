#ifndef MST_IO_INTERNAL_FORMATS_DETECT_H_
#define MST_IO_INTERNAL_FORMATS_DETECT_H_

#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/io/internal/formats/formats.h"

namespace mst::io::internal {

// The reader that `asked` names, or else that which the sample speaks for. An
// error does not name the file.
absl::StatusOr<FormatReader> ChooseReader(Format asked, const Sample& sample,
                                          const std::string& extension);

// For a format that is known by this name, but not read.
absl::Status ForeignFormatError(const std::string& name);

// Whether the sample has the banner or the keyword of some format.
bool IsMarked(const Sample& sample, const std::string& extension);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_FORMATS_DETECT_H_
