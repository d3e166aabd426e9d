#ifndef MST_CLI_ALL_PAIRS_H_
#define MST_CLI_ALL_PAIRS_H_

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "cli/shared_flags.h"
#include "mst/io/graph_file.h"
#include "mst/io/number_table.h"
#include "mst/points/matrix_view.h"
#include "mst/points/options.h"
#include "mst/points/point_view.h"

namespace mst::cli {

// A file of points or of a matrix. The commands see it through a few of its
// pairs.
class AllPairsFile {
 public:
  // `flags` must outlive the result.
  static absl::StatusOr<AllPairsFile> Read(const GraphFlags& flags);

  const io::FileSummary& summary() const { return table_; }

  // Its optimal tree, in place of all its edges.
  absl::StatusOr<io::GraphFile> Tree() const;

  // Those of `tree` that are edges, and a witness against them if there is one.
  absl::StatusOr<io::GraphFile> Evidence(std::vector<VertexPair> tree) const;

 private:
  AllPairsFile(const GraphFlags& flags, io::NumberTable table)
      : flags_(flags), table_(std::move(table)) {}

  bool is_matrix() const { return table_.format == io::Format::kMatrix; }

  void ChooseMetric();
  absl::Status FoldMatrix();

  MatrixView matrix() const { return *MatrixView::Square(table_.values); }
  PointView points() const {
    return *PointView::Create(table_.values,
                              std::max<std::size_t>(table_.num_columns, 1));
  }
  MatrixOptions matrix_options() const;
  PointOptions point_options() const;

  absl::StatusOr<io::GraphFile> FileOf(
      const absl::StatusOr<Graph<double>>& graph) const;

  const GraphFlags& flags_;
  io::NumberTable table_;
  Metric metric_ = Metric::kEuclidean;
};

}  // namespace mst::cli

#endif  // MST_CLI_ALL_PAIRS_H_
