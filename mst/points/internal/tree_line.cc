#include "mst/points/internal/tree_line.h"

#include <utility>

#include "mst/oracle/internal/cartesian/line.h"

namespace mst::internal {

TreeLine::TreeLine(VertexId num_vertices, std::vector<Link> forest, Ties ties)
    : links_(std::move(forest)) {
  SortBestFirst(links_);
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
