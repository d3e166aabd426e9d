// One level of the default oracle's Borůvka tree.

#ifndef MST_ORACLE_INTERNAL_TUNED_LEVEL_H_
#define MST_ORACLE_INTERNAL_TUNED_LEVEL_H_

#include <cstddef>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// Both fields lie side by side, so that a step up misses the cache once.
#pragma pack(push, 4)
template <typename Rank>
struct LevelNode {
  Rank pick;
  VertexId parent;
};
#pragma pack(pop)

// A root has the pick kNoRank, and its parent is the spare node that follows
// the last of each level. So has the spare node itself.
template <typename Rank>
struct Level {
  std::size_t size() const { return nodes.size() - 1; }

  Buffer<LevelNode<Rank>> nodes;
  VertexId num_parents = 0;
};

// From a value for each parent to one for each of the first values.size()
// nodes: node v gets value_of(v, its pick, above[its parent]).
template <typename Rank, typename Above, typename Value, typename ValueOf>
void HandDown(const Level<Rank>& level, const Buffer<Above>& above,
              absl::Span<Value> values, const Parallelism& parallelism,
              ValueOf value_of) {
  ParallelFor(values.size(), parallelism, [&](Range range) {
    const LevelNode<Rank>* const nodes = level.nodes.data();
    const Above* const parents = above.data();
    ForEachFetchingAhead(
        range.begin, range.end,
        [=](std::size_t v) { PrefetchObject(parents[nodes[v].parent]); },
        [=, out = values.data()](std::size_t v) {
          PrefetchBeyond(&out[v]);
          out[v] = value_of(v, nodes[v].pick, parents[nodes[v].parent]);
        });
  });
}

// The same for all nodes, the spare one included.
template <typename Rank, typename Above, typename ValueOf>
auto HandDown(const Level<Rank>& level, const Buffer<Above>& above,
              const Parallelism& parallelism, ValueOf value_of) {
  Buffer<decltype(value_of(std::size_t{0}, Rank{}, above[0]))> values(
      level.nodes.size());
  HandDown(level, above, values.span(), parallelism, value_of);
  return values;
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_LEVEL_H_
