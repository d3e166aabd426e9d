#ifndef MST_CLI_ALL_PAIRS_H_
#define MST_CLI_ALL_PAIRS_H_

#include <array>
#include <cstddef>
#include <variant>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "cli/shared_flags.h"
#include "mst/io/input_file.h"
#include "mst/points/matrix_view.h"
#include "mst/points/options.h"
#include "mst/points/point_view.h"

namespace mst::cli {

using Places = std::vector<std::array<double, 2>>;

// A file of points or of a matrix. The commands see it through a few of its
// pairs.
class AllPairsFile {
 public:
  // `file` has no list of edges. Fails if a flag does not suit it. `flags` must
  // outlive the result.
  static absl::StatusOr<AllPairsFile> Create(io::InputFile file,
                                             const GraphFlags& flags);

  const io::FileSummary& summary() const;

  // For a picture. Empty unless these are points of one or two coordinates.
  Places PlacesInPlane() const;

  // Its optimal tree, in place of all its edges.
  absl::StatusOr<io::GraphFile> Tree() const;

  // An edge for each pair. For points that have no rule.
  absl::StatusOr<io::GraphFile> AllEdges() const;

  // Those of `tree` that are edges, and a witness against them if there is one.
  absl::StatusOr<io::GraphFile> Evidence(std::vector<VertexPair> tree) const;

 private:
  AllPairsFile(io::InputFile file, const GraphFlags& flags);

  const io::MatrixFile* matrix() const {
    return std::get_if<io::MatrixFile>(&file_);
  }
  const io::PointsFile& points() const {
    return std::get<io::PointsFile>(file_);
  }
  bool has_rule() const { return matrix() == nullptr && points().rule; }

  absl::Status PreparePoints(io::PointsFile& points);

  MatrixView matrix_view() const {
    return *MatrixView::Square(matrix()->entries);
  }
  PointView point_view() const {
    return *PointView::Create(points().coordinates, points().dimensions);
  }
  MatrixOptions matrix_options() const;
  PointOptions point_options() const;

  absl::StatusOr<Graph<double>> TreeByRule() const;
  absl::StatusOr<Graph<double>> WeighByRule(
      std::vector<VertexPair> pairs, absl::Span<const Edge<double>> more) const;
  absl::StatusOr<io::GraphFile> FileOf(
      const absl::StatusOr<Graph<double>>& graph) const;

  const GraphFlags& flags_;
  io::InputFile file_;
  std::size_t min_samples_;
  Metric metric_ = Metric::kEuclidean;
};

}  // namespace mst::cli

#endif  // MST_CLI_ALL_PAIRS_H_
