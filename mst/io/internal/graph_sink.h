#ifndef MST_IO_INTERNAL_GRAPH_SINK_H_
#define MST_IO_INTERNAL_GRAPH_SINK_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/edge_sink.h"
#include "mst/io/graph_file.h"

namespace mst::io::internal {

// Keeps all edges.
class GraphSink final : public EdgeSink {
 public:
  // A hint, from a header.
  void Expect(std::size_t num_edges) { expected_ = num_edges; }

  absl::Status Add(absl::Span<const Edge<std::int64_t>> edges,
                   const VertexLabels& labels) override;
  absl::Status Add(absl::Span<const Edge<double>> edges,
                   const VertexLabels& labels) override;

  absl::StatusOr<GraphFile> Finish(FileSummary summary) &&;

 private:
  std::size_t expected_ = 0;
  std::vector<Edge<std::int64_t>> integers_;
  std::vector<Edge<double>> reals_;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_GRAPH_SINK_H_
