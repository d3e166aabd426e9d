// A parser for each format. Each reads `lines` to their end, or to an error.

#ifndef MST_IO_INTERNAL_FORMATS_FORMATS_H_
#define MST_IO_INTERNAL_FORMATS_FORMATS_H_

#include <optional>

#include "absl/status/status.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/line_reader.h"

namespace mst::io::internal {

bool LooksLikeDimacs(const Sample& sample);
absl::Status ParseDimacs(LineReader& lines, EdgeCollector& edges);

bool LooksLikeMatrixMarket(const Sample& sample);
absl::Status ParseMatrixMarket(LineReader& lines, EdgeCollector& edges);

// A METIS file has no mark of its own, and is just lines of numbers.
enum class MetisEvidence { kNone, kAlsoAnEdgeList, kClear };
MetisEvidence LooksLikeMetis(const Sample& sample);
absl::Status ParseMetis(LineReader& lines, EdgeCollector& edges);

bool LooksLikeSteinLib(const Sample& sample);
absl::Status ParseSteinLib(LineReader& lines, EdgeCollector& edges);

// Edge lists, CSV and TSV. `sample` is the start of `lines`.
absl::Status ParseTable(const Sample& sample, char delimiter, LineReader& lines,
                        EdgeCollector& edges);

// The rest of a line that should hold two declared vertices, and a weight if
// `weighted`. If that is unset, this line sets it.
absl::Status ParseEntry(Words words, std::optional<bool>& weighted,
                        const LineReader& lines, EdgeCollector& edges);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_FORMATS_FORMATS_H_
