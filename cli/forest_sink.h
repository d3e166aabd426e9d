#ifndef MST_CLI_FOREST_SINK_H_
#define MST_CLI_FOREST_SINK_H_

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "mst/io/edge_sink.h"
#include "mst/streaming.h"

namespace mst::cli {

// Finds the forest of a stream that may turn out to have real weights at any
// point. Integers that doubles hold exactly order the same either way, so their
// forest can be converted then. From the first integer that would be rounded,
// and so could tie with another, both forests are kept.
class ForestSink final : public io::EdgeSink {
 public:
  using Forest =
      std::variant<std::vector<Edge<std::int64_t>>, std::vector<Edge<double>>>;

  explicit ForestSink(const StreamingOptions& options);

  absl::Status Add(absl::Span<const Edge<std::int64_t>> edges,
                   const io::VertexLabels& labels) override;
  absl::Status Add(absl::Span<const Edge<double>> edges,
                   const io::VertexLabels& labels) override;

  // In the order of the stream.
  Forest Finish();

 private:
  absl::Status AddReals(absl::Span<const Edge<double>> edges,
                        VertexId num_vertices);

  StreamingOptions options_;
  std::optional<StreamingForestBuilder<std::int64_t>> integers_;
  std::optional<StreamingForestBuilder<double>> reals_;
  StreamEdgeId next_id_ = 0;
};

}  // namespace mst::cli

#endif  // MST_CLI_FOREST_SINK_H_
