// Section 3.2: the basic algorithm, which is also stage 0 of the recursion.
// Each node sorts the answers of the ways up to it, by merging its children's.
// {O(n h), 0, O(1)}.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_2_MERGED_RANKS_H_
#define MST_ORACLE_INTERNAL_PAPER_3_2_MERGED_RANKS_H_

#include "mst/oracle/internal/paper/3_1_path_order.h"
#include "mst/oracle/internal/paper/band.h"
#include "mst/oracle/internal/paper/table_limit.h"

namespace mst::internal {

BandOracleOrError BuildMergedRanks(const LeveledForest& forest, Band band,
                                   PathOrder order, TableLimit limit);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_2_MERGED_RANKS_H_
