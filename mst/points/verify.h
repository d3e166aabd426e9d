// Checks anybody's tree of points or of a matrix, without computing another.

#ifndef MST_POINTS_VERIFY_H_
#define MST_POINTS_VERIFY_H_

#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/points/matrix_view.h"
#include "mst/points/options.h"
#include "mst/points/point_view.h"
#include "mst/verify/verdict.h"

namespace mst {

// The pairs have no ids, so the verdict comes with the few that it is about.
struct PairVerdict {
  // The listed pairs, and one that should have been listed if there is such a
  // one, with their true weights. They are in ascending order, with u <= v.
  Graph<double> graph;
  std::vector<EdgeId> listed;  // The id in `graph` of each pair of the tree.
  Verdict verdict;             // That of the verifier, on those.
};

// Where weights tie, every optimal tree is accepted. A wrong tree is a verdict
// with one witness, which does not depend on the threads. Fails as PointTree
// does, and with InvalidArgument if a pair has an end that is no point.
//
// Cost: about that of PointTree.
absl::StatusOr<PairVerdict> VerifyPointTree(const PointView& points,
                                            absl::Span<const VertexPair> tree,
                                            const PointOptions& options = {});

// The same for MatrixTree. Also fails if a listed pair's entry is missing.
absl::StatusOr<PairVerdict> VerifyMatrixTree(const MatrixView& matrix,
                                             absl::Span<const VertexPair> tree,
                                             const MatrixOptions& options = {});

}  // namespace mst

#endif  // MST_POINTS_VERIFY_H_
