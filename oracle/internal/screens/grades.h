// Bounds on the keys of a forest's paths, small enough to stay in the cache.
//
// The keys are cut into grades; see grade_scales.h. Each vertex keeps the
// grade of the worst edge on its way to one hub. An edge that is worse than the
// grades of both its ends is worse than the whole path between them.

#ifndef MST_ORACLE_INTERNAL_SCREENS_GRADES_H_
#define MST_ORACLE_INTERNAL_SCREENS_GRADES_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/bit_set.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/base/select.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/oracle/internal/screens/grade_scales.h"

namespace mst::internal {

template <typename Order>
class Grades {
 public:
  using Key = typename Order::Key;
  using Scale = std::conditional_t<Order::kHasKeys, EvenScale<Order>,
                                   SampledScale<Order>>;

  // Rules out no edge.
  Grades() = default;

  // way_of(v) is the key of the worst edge from v to the hub, Scale::kAtHub or
  // Scale::kNoWay. It is called well after fetch(v).
  template <typename Fetch, typename WayOf>
  Grades(Order order, VertexId num_vertices, Fetch fetch, WayOf way_of,
         bool ties_lose, const Parallelism& parallelism) {
    std::vector<Key> sample = SampleWays(order, num_vertices, way_of);
    if (sample.empty()) return;
    scale_.emplace(order, std::move(sample), ties_lose);
    grades_.Reset(num_vertices);
    ParallelFor(num_vertices, parallelism, [&](Range vertices) {
      ForEachFetchingAhead(
          vertices.begin, vertices.end, fetch,
          [way_of, grade_of = scale_->GradeOf(), out = grades_.data()](
              std::size_t v) { out[v] = grade_of(way_of(v)); });
    });
    if constexpr (Order::kHasKeys) {
      within_usual_grade_ =
          BitSet(num_vertices, parallelism,
                 [grades = grades_.data(), usual = scale_->usual_grade()](
                     std::size_t v) { return grades[v] <= usual; });
    }
  }

  bool empty() const { return !scale_; }

  // These two require !empty().
  absl::Span<Position> KeepSuspects(EdgeArray<Order> edges,
                                    absl::Span<Position> positions) const {
    return KeepIf(positions, FetchEnds(edges, grades_.data()),
                  [edges, grades = grades_.data(),
                   passes = scale_->Passes()](Position i) {
                    return passes(edges.key(i),
                                  Max<std::size_t>(grades[edges[i].u],
                                                   grades[edges[i].v]));
                  });
  }

  // The same for all edges of `block`, if the weights are built-in numbers.
  // `out` has room for them. A bit for each vertex settles most of them first,
  // since it stays in a faster cache.
  absl::Span<Position> FindSuspects(EdgeArray<Order> edges, Range block,
                                    Position* out) const {
    const auto is_good =
        edges.order().codec.AtMost(scale_->last_passing(scale_->usual_grade()));
    const auto lacks_either = within_usual_grade_.LacksEither();
    std::size_t count = 0;
    for (std::size_t i = block.begin; i < block.end; ++i) {
      edges.PrefetchBeyondEdge(i);
      const auto edge = edges[i];
      out[count] = static_cast<Position>(i);
      count += lacks_either(edge.u, edge.v) | is_good(edge.weight);
    }
    return KeepSuspects(edges, {out, count});
  }

 private:
  // Best first, and without the empty ways of the hub. Empty unless most
  // vertices have a way.
  template <typename WayOf>
  static std::vector<Key> SampleWays(Order order, VertexId num_vertices,
                                     WayOf way_of) {
    constexpr std::size_t kMaxSamples = 64;
    const std::size_t wanted =
        std::min<std::size_t>(num_vertices / 16, kMaxSamples);
    Random random(0);
    std::vector<Key> sample;
    std::size_t drawn = 0;
    std::size_t without_way = 0;
    for (; sample.size() < wanted && drawn < 16 * wanted; ++drawn) {
      const Key way = way_of(random.Below(num_vertices));
      without_way += way == Scale::kNoWay;
      if (way != Scale::kNoWay && way != Scale::kAtHub) sample.push_back(way);
    }
    if (2 * without_way >= drawn) return {};
    std::sort(sample.begin(), sample.end(),
              [order](Key a, Key b) { return order.IsBetter(a, b); });
    return sample;
  }

  std::optional<Scale> scale_;
  Buffer<std::uint8_t> grades_;
  BitSet within_usual_grade_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_GRADES_H_
