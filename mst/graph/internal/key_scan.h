// The first pass of every filter: which edges are good enough to look at?

#ifndef MST_GRAPH_INTERNAL_KEY_SCAN_H_
#define MST_GRAPH_INTERNAL_KEY_SCAN_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "absl/types/span.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/edge_array.h"
#include "mst/graph/internal/position.h"

namespace mst::internal {

// Few enough edges that later passes over a block find it in the L1 cache.
inline constexpr std::size_t kScanBlock = 1024;

// Writes the positions in `range` whose key is at most `limit` to `out`, which
// has room for range.size(), and returns their number. Uses AVX2 where the
// processor has it.
template <typename Order>
std::size_t ScanKeys(EdgeArray<Order> edges, Range range,
                     typename Order::Key limit, Position* out);

// The same, without vector instructions.
template <typename Order>
std::size_t ScanKeysPortably(EdgeArray<Order> edges, Range range,
                             typename Order::Key limit, Position* out) {
  const auto is_within = edges.order().codec.AtMost(limit);
  std::size_t count = 0;
  for (std::size_t i = range.begin; i < range.end; ++i) {
    out[count] = static_cast<Position>(i);
    count += is_within(edges[i].weight);
  }
  return count;
}

// ScanKeys for custom weights, on at most kScanBlock edges.
inline std::size_t ScanRows(EdgeArray<CustomOrder> edges, Range range,
                            std::uint32_t limit, bool ties_pass,
                            Position* out) {
  std::uint32_t rows[kScanBlock];
  for (std::size_t i = 0; i < range.size(); ++i) {
    rows[i] = edges.key(range.begin + i);
  }
  const std::size_t count =
      edges.order().table->Select({rows, range.size()}, limit, ties_pass);
  for (std::size_t i = 0; i < count; ++i) {
    out[i] = static_cast<Position>(range.begin + rows[i]);
  }
  return count;
}

// Writes some positions of `block`, which has at most kScanBlock, to `out`, and
// returns them. Every edge that does not come after `limit` is among them;
// others may be too.
template <typename Order>
absl::Span<Position> FindEdgesUpTo(EdgeArray<Order> edges, Range block,
                                   typename Order::Rank limit, Position* out) {
  if (Order::IsNone(limit)) {
    for (std::size_t i = 0; i < block.size(); ++i) {
      out[i] = static_cast<Position>(block.begin + i);
    }
    return {out, block.size()};
  }
  // Behind the limit's own position, a tie with its key comes after it.
  const bool ties_lose = block.begin > Offset(Order::EdgeOf(limit));
  if constexpr (Order::kHasKeys) {
    if (ties_lose && Order::KeyOf(limit) == 0) return {};
    return {out, ScanKeys(edges, block, Order::KeyOf(limit) - ties_lose, out)};
  } else {
    return {out, ScanRows(edges, block, Order::KeyOf(limit), !ties_lose, out)};
  }
}

// Calls visit(absl::Span<Position>) with what FindEdgesUpTo finds in each block
// of `run`, in ascending order, until it returns false.
template <typename Order, typename Visit>
void ForEachBlockUpTo(EdgeArray<Order> edges, Range run,
                      typename Order::Rank limit, Visit visit) {
  Position positions[kScanBlock];
  for (std::size_t begin = run.begin; begin < run.end; begin += kScanBlock) {
    const Range block = {begin, std::min(begin + kScanBlock, run.end)};
    const absl::Span<Position> found =
        FindEdgesUpTo(edges, block, limit, positions);
    if (!found.empty() && !visit(found)) return;
  }
}

// Keeps the positions that `keep` accepts, without a branch on its answer.
template <typename Keep>
absl::Span<Position> KeepIf(absl::Span<Position> positions, Keep keep) {
  std::size_t count = 0;
  for (const Position position : positions) {
    positions[count] = position;
    count += static_cast<std::size_t>(keep(position));
  }
  return positions.first(count);
}

// The same, where `keep` misses the cache unless fetch(position) came first.
template <typename Fetch, typename Keep>
absl::Span<Position> KeepIf(absl::Span<Position> positions, Fetch fetch,
                            Keep keep) {
  std::size_t count = 0;
  ForEachFetchingAhead(
      0, positions.size(), [=](std::size_t i) { fetch(positions[i]); },
      [=, &count](std::size_t i) {
        const Position position = positions[i];
        positions[count] = position;
        count += static_cast<std::size_t>(keep(position));
      });
  return positions.first(count);
}

// A `fetch` for the entries that an edge's ends have in `by_vertex`.
template <typename Edges, typename T>
auto FetchEnds(Edges edges, const T* by_vertex) {
  return [edges, by_vertex](Position position) {
    edges.PrefetchBeyondEdge(Offset(position));
    Prefetch(&by_vertex[edges[position].u]);
    Prefetch(&by_vertex[edges[position].v]);
  };
}

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_KEY_SCAN_H_
