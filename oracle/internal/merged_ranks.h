// The basic algorithm of the paper's section 3.2, and step 0 of its recursion.
// Each node ranks the answers of the ways up to it, by merging its children's.
// {O(n h), 0, O(1)}.

#ifndef MST_ORACLE_INTERNAL_MERGED_RANKS_H_
#define MST_ORACLE_INTERNAL_MERGED_RANKS_H_

#include "mst/oracle/internal/band.h"
#include "mst/oracle/internal/path_order.h"
#include "mst/oracle/internal/table_limit.h"

namespace mst::internal {

BandOracleOrError BuildMergedRanks(const LeveledForest& forest, Band band,
                                   PathOrder order, TableLimit limit);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_MERGED_RANKS_H_
