// What the parsers of matrices and of points give, in place of edges.

#ifndef MST_IO_INTERNAL_ALL_PAIRS_H_
#define MST_IO_INTERNAL_ALL_PAIRS_H_

#include <cstdint>
#include <variant>
#include <vector>

#include "absl/status/status.h"
#include "mst/io/input_file.h"
#include "mst/io/internal/edge_collector.h"

namespace mst::io::internal {

// The labels and the notes go to the EdgeCollector, as those of edges do.
struct AllPairs {
  std::variant<std::monostate, MatrixFile, PointsFile> file;
  std::vector<std::uint64_t> row_lines;  // Of a matrix, if they are known.
};

// Adds an edge for each entry above the diagonal, and for each below that
// differs from that. Fails for points, unless they have a rule.
absl::Status ListEdges(const AllPairs& pairs, EdgeCollector& edges);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_ALL_PAIRS_H_
