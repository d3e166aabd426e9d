#ifndef MST_IO_EDGE_SINK_H_
#define MST_IO_EDGE_SINK_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/io/labels.h"
#include "mst/io/other_columns.h"
#include "mst/io/read_options.h"
#include "mst/io/reading.h"

namespace mst::io {

// What a file holds besides its edges.
struct FileSummary {
  Format format = Format::kAuto;
  VertexLabels labels;
  std::uint64_t num_edges = 0;

  // If not, every weight is 1.
  bool weighted = false;

  // What the reader assumed, skipped or rounded. Show these to the user.
  std::vector<std::string> notes;

  // Has none unless ReadOptions::keep_columns is set, and the file is a table.
  OtherColumns other_columns = {};

  // Each of its guesses is among the notes too.
  Reading reading = {};
};

// Takes the edges of a file, a batch at a time and in order. An error ends the
// reading, and is passed on.
//
// Batches have integer weights until the first real one turns up. From its
// batch on they are all real, and the earlier weights are to be converted too.
class EdgeSink {
 public:
  virtual ~EdgeSink() = default;

  // `labels` has the vertices so far.
  virtual absl::Status Add(absl::Span<const Edge<std::int64_t>> edges,
                           const VertexLabels& labels) = 0;
  virtual absl::Status Add(absl::Span<const Edge<double>> edges,
                           const VertexLabels& labels) = 0;

  // A sink with a high cost for each batch can ask for larger ones. Asked once;
  // the last batch, and one that has lost dropped edges, may still be smaller.
  virtual std::size_t preferred_batch_size() const { return 0; }
};

}  // namespace mst::io

#endif  // MST_IO_EDGE_SINK_H_
