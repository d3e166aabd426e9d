// Sections 3.2 to 3.4: what each of them builds, for a range of levels.

#ifndef MST_ORACLE_INTERNAL_PAPER_BAND_H_
#define MST_ORACLE_INTERNAL_PAPER_BAND_H_

#include <cstddef>
#include <memory>

#include "absl/status/statusor.h"
#include "mst/oracle/internal/paper/3_1_leveled_forest.h"

namespace mst::internal {

// The levels from `low` to `high` of a LeveledForest, with low < high.
struct Band {
  std::size_t height() const { return high - low; }

  std::size_t low;
  std::size_t high;
};

// What each stage of the paper's recursion builds for a band.
class BandOracle {
 public:
  virtual ~BandOracle() = default;

  // The worst edge between two nodes of the band's lowest level, whose lowest
  // common ancestor is on the level `meeting`, higher up in the band.
  virtual EdgeId WorstEdge(Node a, Node b, std::size_t meeting) const = 0;

  virtual std::size_t bytes() const = 0;
};

using BandOracleOrError = absl::StatusOr<std::unique_ptr<BandOracle>>;

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_BAND_H_
