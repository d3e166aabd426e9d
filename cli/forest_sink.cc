#include "cli/forest_sink.h"

#include <algorithm>
#include <cmath>

namespace mst::cli {
namespace {

bool MayBeRounded(const Edge<std::int64_t>& edge) {
  return std::abs(static_cast<double>(edge.weight)) >= 0x1p53;
}

template <typename W>
std::vector<Edge<W>> WithoutIds(const std::vector<NumberedEdge<W>>& forest) {
  std::vector<Edge<W>> edges;
  edges.reserve(forest.size());
  for (const NumberedEdge<W>& edge : forest) {
    edges.push_back({edge.u, edge.v, edge.weight});
  }
  return edges;
}

}  // namespace

ForestSink::ForestSink(const StreamingOptions& options)
    : options_(options),
      integers_(*StreamingForestBuilder<std::int64_t>::Create(0, options)) {}

absl::Status ForestSink::Add(absl::Span<const Edge<std::int64_t>> edges,
                             const io::VertexLabels& labels) {
  absl::Status status;
  if (reals_ || std::any_of(edges.begin(), edges.end(), MayBeRounded)) {
    std::vector<Edge<double>> rounded;
    for (const Edge<std::int64_t>& edge : edges) {
      rounded.push_back({edge.u, edge.v, static_cast<double>(edge.weight)});
    }
    status = AddReals(rounded, labels.size());
  }
  if (status.ok()) status = integers_->GrowTo(labels.size());
  if (status.ok()) status = integers_->Add(edges, next_id_);
  next_id_ += edges.size();
  return status;
}

absl::Status ForestSink::Add(absl::Span<const Edge<double>> edges,
                             const io::VertexLabels& labels) {
  absl::Status status = AddReals(edges, labels.size());
  integers_.reset();
  next_id_ += edges.size();
  return status;
}

absl::Status ForestSink::AddReals(absl::Span<const Edge<double>> edges,
                                  VertexId num_vertices) {
  std::vector<NumberedEdge<double>> so_far;
  if (!reals_) {
    reals_ = *StreamingForestBuilder<double>::Create(0, options_);
    for (const auto& edge : integers_->Forest()) {
      so_far.push_back(
          {edge.id, edge.u, edge.v, static_cast<double>(edge.weight)});
    }
  }
  absl::Status status = reals_->GrowTo(num_vertices);
  if (status.ok()) status = reals_->AddNumbered(so_far);
  return status.ok() ? reals_->Add(edges, next_id_) : status;
}

ForestSink::Forest ForestSink::Finish() {
  if (integers_) return WithoutIds(integers_->Forest());
  return WithoutIds(reals_->Forest());
}

}  // namespace mst::cli
