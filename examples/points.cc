// From points to their tree, and on to clusters.

#include <iostream>
#include <vector>

#include "mst/points/hdbscan.h"
#include "mst/points/tree.h"
#include "mst/points/verify.h"

int main() {
  const std::vector<float> xy = {0, 0, 1, 0, 0, 1, 9, 9, 9, 8, 8, 9, 30, 0};
  const auto points = mst::PointView::Create(xy, /*dimensions=*/2);
  if (!points.ok()) return 1;
  mst::PointOptions options;
  options.min_samples = 2;
  const auto tree = mst::PointTree(*points, options);
  if (!tree.ok()) return 1;
  const auto labels = mst::HdbscanLabels(*tree, /*min_cluster_size=*/3);
  if (!labels.ok()) return 1;
  for (const int label : *labels) std::cout << label << "\n";

  const std::vector<double> distances = {4, 1, 2};  // 0-1, 0-2 and 1-2.
  const auto matrix = mst::MatrixView::Condensed(distances);
  if (!matrix.ok()) return 1;
  const auto checked = mst::VerifyMatrixTree(*matrix, {{0, 1}, {0, 2}});
  if (!checked.ok() || checked->verdict.accepted()) return 1;
  const auto& better = checked->graph.edge(checked->verdict.witness().edge);
  std::cout << "better: " << better.u << "-" << better.v << "\n";
}

// Output:
// 0
// 0
// 0
// 1
// 1
// 1
// -1
// better: 1-2
