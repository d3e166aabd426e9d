// The rules that decide what a table holds. docs/tables.md lists them.

#ifndef MST_IO_INTERNAL_TABLE_RULES_H_
#define MST_IO_INTERNAL_TABLE_RULES_H_

#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/internal/table/matrix_guess.h"
#include "mst/io/internal/table/table.h"

namespace mst::io::internal {

enum class Content { kEdges, kMatrix, kPoints, kProfiles, kUnclear };

// What the table is read as, and then what else is plausible.
using Contents = std::vector<Content>;

struct Decision {
  const char* rule;
  Contents contents;
};

// `table` has the head of a list of edges.
Decision Decide(const Table& table, const MatrixGuess& matrix,
                const ReadOptions& options, Wanted wanted);

// Records the decision and returns its format. Fails if it is kUnclear.
absl::StatusOr<Format> Announce(const Decision& decision, char delimiter,
                                EdgeCollector& edges);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_RULES_H_
