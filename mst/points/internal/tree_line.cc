#include "mst/points/internal/tree_line.h"

#include <numeric>
#include <utility>

#include "mst/graph/ordered_graph.h"
#include "mst/oracle/internal/cartesian/line.h"

namespace mst::internal {

TreeLine::TreeLine(VertexId num_vertices, std::vector<Link> forest, Ties ties) {
  SortByEnds(forest);
  std::vector<EdgeId> ids(forest.size());
  std::iota(ids.begin(), ids.end(), EdgeId{0});
  const OrderedGraph ordered(GraphViewAccess::Unchecked<double>(
                                 num_vertices, forest, std::less<double>()),
                             Objective::kMinimum);
  links_.reserve(forest.size() + 1);
  for (const EdgeId id : ordered.BestFirst(ids)) links_.push_back(forest[id]);

  CartesianLineBuilder<Gap> builder(num_vertices,
                                    static_cast<Gap>(links_.size()));
  for (Gap gap = 0; gap < links_.size(); ++gap) {
    builder.Join(links_[gap].u, links_[gap].v, gap);
    if (ties == Ties::kLose) links_[gap].u = links_[gap].v = 0;
  }
  links_.push_back({kNoVertex, kNoVertex, kInfinity});
  CartesianLine<Gap> line = builder.Finish();
  positions_ = std::move(line.positions);
  gaps_ = std::move(line.gaps);
  maxima_ = RangeMaximum<Gap>(gaps_);
}

}  // namespace mst::internal
