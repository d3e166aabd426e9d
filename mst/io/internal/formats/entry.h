#ifndef MST_IO_INTERNAL_FORMATS_ENTRY_H_
#define MST_IO_INTERNAL_FORMATS_ENTRY_H_

#include <optional>

#include "absl/status/status.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/line_reader.h"

namespace mst::io::internal {

// The rest of a line that should hold two declared vertices, and a weight if
// `weighted`. If that is unset, this line sets it.
absl::Status ParseEntry(Words words, std::optional<bool>& weighted,
                        const LineReader& lines, EdgeCollector& edges);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_FORMATS_ENTRY_H_
