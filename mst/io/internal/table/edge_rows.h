#ifndef MST_IO_INTERNAL_TABLE_EDGE_ROWS_H_
#define MST_IO_INTERNAL_TABLE_EDGE_ROWS_H_

#include <cstddef>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/internal/table/edge_columns.h"

namespace mst::io::internal {

// Makes edges of the rows of a table, once its columns are known.
class EdgeRows {
 public:
  // Records the columns. `konect_kind` is as KonectKind gives it.
  EdgeRows(const Names& names, EdgeColumns columns,
           std::string_view konect_kind, EdgeCollector& edges);

  // Whether a row is just its two ends and its weight.
  bool is_plain() const {
    return !is_bipartite_ && !goes_both_ways_ && !reverse_cost_ &&
           others_.empty();
  }

  // May lack the empty ones at its end.
  absl::Status Add(const std::vector<std::string_view>& fields);

 private:
  void FindReverseCost(const Names& names);
  absl::Status AddCosts(std::string_view u, std::string_view v);
  absl::Status AddRow(std::string_view u, std::string_view v,
                      const EdgeCollector::WeightText& weight);
  absl::Status AddEdge(std::string_view u, std::string_view v,
                       const EdgeCollector::WeightText& weight);

  std::string_view field(std::size_t i) const { return FieldAt(fields_, i); }

  const EdgeColumns columns_;
  const bool is_bipartite_;
  const bool goes_both_ways_;  // Each row is two arcs.
  EdgeCollector& edges_;
  Place reverse_cost_;
  Columns others_;  // That are kept.
  absl::Span<const std::string_view> fields_;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TABLE_EDGE_ROWS_H_
