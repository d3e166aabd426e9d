// Sorting lists of edges by their ids or positions.

#ifndef MST_GRAPH_INTERNAL_EDGE_IDS_H_
#define MST_GRAPH_INTERNAL_EDGE_IDS_H_

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

// Returns `positions`, which are all different and below `bound`, in ascending
// order: as Positions, or as EdgeIds if they are in the array of an
// OrderedGraph. Takes time and memory in proportion to their number.
template <typename Name>
std::vector<Name> SortDistinct(absl::Span<const Position> positions,
                               std::size_t bound,
                               const Parallelism& parallelism);

// Returns `ids` in ascending order, with any repeats.
std::vector<EdgeId> SortIds(absl::Span<const EdgeId> ids);

// The indices into `ids` in the order that sorts them; stable.
std::vector<std::uint32_t> OrderById(absl::Span<const std::uint64_t> ids);

// Each index into `a` whose id stands in `b` too, with its first index there.
std::vector<std::pair<std::size_t, std::size_t>> FindSharedIds(
    absl::Span<const std::uint64_t> a, absl::Span<const std::uint64_t> b);

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_EDGE_IDS_H_
