// Finds the edges of a forest that some tool wrote among those of a graph.

#ifndef MST_IO_FOREST_MATCHER_H_
#define MST_IO_FOREST_MATCHER_H_

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/base/buffer.h"
#include "mst/graph/numbered_edge.h"
#include "mst/io/edge_sink.h"
#include "mst/io/internal/pair_index.h"
#include "mst/io/text.h"

namespace mst::io {
namespace internal {
struct ForestMatcherAccess;
}  // namespace internal

// An edge as the forest's file lists it. Its ends are the matcher's vertices.
struct ListedEdge {
  struct Match {
    StreamEdgeId id;
    Weight weight;
    bool is_exact;  // Or else the listed weight is rounded, or absent.
  };

  std::uint64_t line;
  VertexId u;
  VertexId v;
  std::optional<Weight> weight;
  double rounding_error;

  bool ends_are_joined = false;  // In the graph, at whatever weight.
  std::optional<Match> match = std::nullopt;
};

// An edge matches by the labels of its ends, in either order, and by its weight
// if one is listed: exactly if possible, else to the digits that were printed
// or to single precision. Of several such edges it takes the best.
//
// Labels that are all written like "3.0" match plain numbers. A Matrix Market
// file, which counts from 1, is shifted for a graph that has a vertex "0".
class ForestMatcher final : public EdgeSink {
 public:
  // Fails as ReadGraph does.
  static absl::StatusOr<ForestMatcher> Read(const std::string& path,
                                            Objective objective,
                                            const ReadOptions& options = {});

  // The same for a list of arcs, which match only in their own direction.
  static absl::StatusOr<ForestMatcher> ReadArcs(const std::string& path,
                                                Objective objective,
                                                ReadOptions options = {});

  // A matcher that has seen no edge, for the same forest with `shift` added to
  // each vertex. Fails with InvalidArgument unless they are all plain numbers,
  // before and after.
  absl::StatusOr<ForestMatcher> Shifted(int shift) const;

  // Takes the graph's edges, in the order of their ids.
  //
  // Cost: expected O(1) an edge, and a lookup for each new label. If k listed
  // edges repeat a pair of ends, which none does in a forest, a batch of b
  // edges takes up to O((b + k) log b).
  absl::Status Add(absl::Span<const Edge<std::int64_t>> edges,
                   const VertexLabels& labels) override;
  absl::Status Add(absl::Span<const Edge<double>> edges,
                   const VertexLabels& labels) override;

  // That k, so that the edges of a batch pay for it.
  std::size_t preferred_batch_size() const override {
    return listed_.size() - last_between_.size();
  }

  // In the order of the file.
  const std::vector<ListedEdge>& edges() const { return listed_; }

  // The forest's file.
  const FileSummary& file() const { return file_; }

  // The matcher's vertices are those of the file, and then the graph's others.
  VertexId num_vertices() const { return num_vertices_; }

  // Requires that Add has been given labels with `graph_vertex`.
  VertexId OwnVertex(VertexId graph_vertex) const {
    assert(graph_vertex < own_vertices_.size());
    return own_vertices_[graph_vertex];
  }

 private:
  friend struct internal::ForestMatcherAccess;

  // An edge of the graph between ends that are listed more than once.
  template <typename W>
  struct Candidate {
    EdgeId last_listed;
    W weight;
    StreamEdgeId id;
  };

  explicit ForestMatcher(Objective objective) : objective_(objective) {}

  static absl::StatusOr<ForestMatcher> ReadList(const std::string& path,
                                                Objective objective,
                                                const ReadOptions& options,
                                                bool has_arcs);

  void AdoptLabels(const VertexLabels& labels);
  std::optional<VertexId> FindOwn(const VertexLabels& labels, VertexId v) const;
  void Offer(ListedEdge& listed, StreamEdgeId id, const Weight& weight);
  bool IsBetter(const Weight& a, const Weight& b) const;

  template <typename W>
  void OfferToRepeats(std::vector<Candidate<W>> candidates);

  template <typename W>
  void OfferBestFitting(ListedEdge& listed,
                        absl::Span<const Candidate<W>> best_first);

  template <typename W>
  absl::Status Match(absl::Span<const Edge<W>> edges,
                     const VertexLabels& labels);

  Objective objective_;
  FileSummary file_;
  std::optional<VertexLabels> aliases_;  // The same vertices, as plain numbers.
  std::vector<ListedEdge> listed_;
  // For a pair of ends, the last edge listed between them; then each one's
  // earlier.
  internal::PairIndex last_between_;
  mst::internal::HugeVector<EdgeId> earlier_;
  mst::internal::HugeVector<VertexId> own_vertices_;
  VertexId num_vertices_ = 0;
  bool may_count_from_zero_ = false;
  StreamEdgeId next_id_ = 0;
  std::uint64_t num_offers_ = 0;  // The measure of work that tests bound.
};

}  // namespace mst::io

#endif  // MST_IO_FOREST_MATCHER_H_
