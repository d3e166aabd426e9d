#include "mst/points/internal/line_pass.h"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "mst/points/internal/blocks.h"
#include "mst/points/internal/pair_screen.h"

namespace mst::internal {
namespace {

using Gap = TreeLine::Gap;

// The raw distances up to which a pair may precede the link of each gap.
class Limits {
 public:
  Limits(const PointSet& points, const TreeLine& line) {
    limits_.reserve(line.num_links());
    for (Gap gap = 0; gap < line.num_links(); ++gap) {
      const Link& link = line.link(gap);
      limits_.push_back({points.ExactReach(link.weight),
                         points.ExactReach(Below(link.weight)), link.u});
    }
  }

  // For pairs with no end below `least_id`. If they must lose a tie, that
  // spares checking them, however many there are.
  double Of(Gap gap, VertexId least_id) const {
    const Limit& limit = limits_[gap];
    return least_id > limit.lower_end ? limit.without_ties : limit.with_ties;
  }

 private:
  struct Limit {
    double with_ties;
    double without_ties;
    VertexId lower_end;
  };

  std::vector<Limit> limits_;
};

// The pairs of one block, the columns, with all earlier points, the rows. The
// worst gap between a row and a column lies before the first column or after
// it. The one is the row's limit, and the other the column's.
class BlockPass {
 public:
  BlockPass(const PointSet& points, const TreeLine& line, const Limits& limits,
            const Blocks& blocks, std::size_t block)
      : points_(points),
        line_(line),
        limits_(limits),
        blocks_(blocks),
        block_(block),
        columns_(blocks[block]),
        screen_(points, columns_) {}

  std::vector<Link>& links() { return links_; }

  // Each few rows are split from the columns after them in the same way.
  void PairWithItself() {
    for (std::size_t first = columns_.begin; first + 1 < columns_.end;
         first += PairScreen::kRows) {
      const std::size_t cut =
          std::min(first + PairScreen::kRows, columns_.end - 1);
      Pair({first, cut}, cut, blocks_.least_id(block_));
    }
  }

  void PairWith(std::size_t earlier) {
    const Range rows = blocks_[earlier];
    const double widest = limits_.Of(
        line_.WorstBetween(rows.begin, columns_.end - 1),
        std::min(blocks_.least_id(earlier), blocks_.least_id(block_)));
    if (!blocks_.AreApart(earlier, block_, widest)) {
      Pair(rows, columns_.begin, blocks_.least_id(earlier));
    }
  }

 private:
  // For rows before the position `cut`, of which `least_id` is the least.
  void Pair(Range rows, std::size_t cut, VertexId least_id) {
    Gap worst = 0;
    for (std::size_t j = columns_.begin; j < columns_.end; ++j) {
      if (j > cut) worst = std::max(worst, line_.gap_after(j - 1));
      screen_.SetLimit(
          j, j > cut ? limits_.Of(worst, std::min(points_.id(j), least_id))
                     : PairScreen::kNone);
    }
    row_gaps_.resize(rows.size());
    worst = line_.WorstBetween(rows.end - 1, cut);
    for (std::size_t i = rows.end; i-- > rows.begin;) {
      row_gaps_[i - rows.begin] = worst = std::max(worst, line_.gap_after(i));
    }
    screen_.Run(
        points_, rows,
        [&](std::size_t i) {
          return limits_.Of(row_gaps_[i - rows.begin],
                            std::min(points_.id(i), blocks_.least_id(block_)));
        },
        [this](std::size_t i, std::size_t j, double raw) {
          const Link link = LinkBetween(points_.id(i), points_.id(j),
                                        points_.Weight(i, j, raw));
          if (i < j && line_.IsImprovedBy(link, i, j)) links_.push_back(link);
        });
  }

  const PointSet& points_;
  const TreeLine& line_;
  const Limits& limits_;
  const Blocks& blocks_;
  const std::size_t block_;
  const Range columns_;
  PairScreen screen_;
  std::vector<Gap> row_gaps_;
  std::vector<Link> links_;
};

}  // namespace

void PassOverPairs(const PointSet& points, const TreeLine& line,
                   Collector& found, Progress& progress, double share) {
  const Limits limits(points, line);
  const Blocks blocks(points, progress.parallelism());
  // Late blocks have the most rows, and take turns with early ones.
  progress.Run(share, blocks.size(), [&](std::size_t task) {
    if (!found.Wants(task)) return;
    const std::size_t block =
        task % 2 == 0 ? blocks.size() - 1 - task / 2 : task / 2;
    BlockPass pass(points, line, limits, blocks, block);
    pass.PairWithItself();
    found.Take(task, pass.links());
    for (std::size_t earlier = block;
         earlier-- > 0 && found.Wants(task) && progress.GoesOn();) {
      pass.PairWith(earlier);
      found.Take(task, pass.links());
    }
  });
}

PointSet InOrderOf(const TreeLine& line, const PointSet& points,
                   const Parallelism& parallelism) {
  std::vector<PointSet::Place> places(points.size());
  for (PointSet::Place place = 0; place < points.size(); ++place) {
    places[line.position(points.id(place))] = place;
  }
  return points.Select(places, parallelism);
}

}  // namespace mst::internal
