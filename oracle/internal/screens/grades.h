// Bounds on the keys of a forest's paths, small enough to stay in the cache.
//
// The keys are cut into 255 *grades*, from good to bad. Each vertex keeps the
// grade of the worst edge on its way to one hub. An edge that is worse than the
// grades of both its ends is worse than the whole path between them.

#ifndef MST_ORACLE_INTERNAL_SCREENS_GRADES_H_
#define MST_ORACLE_INTERNAL_SCREENS_GRADES_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "absl/numeric/bits.h"
#include "absl/types/span.h"
#include "mst/base/bit_set.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/base/select.h"
#include "mst/graph/internal/key_scan.h"

namespace mst::internal {

// `Order` has keys.
template <typename Order>
class Grades {
 public:
  using Key = typename Order::Key;

  // For a vertex that has no way to the hub.
  static constexpr Key kNoWay = std::numeric_limits<Key>::max();

  // Rules out no edge.
  Grades() = default;

  // way_of(v) is the key of the worst edge from v to the hub, and comes well
  // after fetch(v). If `ties_lose`, an edge that only ties with its grade is
  // ruled out too.
  template <typename Fetch, typename WayOf>
  Grades(VertexId num_vertices, Fetch fetch, WayOf way_of, bool ties_lose,
         const Parallelism& parallelism) {
    const std::vector<Key> sample = SampleWays(num_vertices, way_of);
    if (sample.empty()) return;
    // The upper half of the grades is for what is worse than most of the
    // sample.
    const Key low = sample[sample.size() / 4];
    const Key span = sample[sample.size() * 31 / 32] - low;
    const int shift = std::max(static_cast<int>(absl::bit_width(span)) - 7, 0);

    Key end = low;
    for (Key& last : last_passing_) {
      last = end - Key{ties_lose && end > 0 && end < kNoWay};
      end += std::min(Key{1} << shift, kNoWay - end);
    }
    last_passing_.back() = kNoWay;

    grades_.Reset(num_vertices);
    ParallelFor(num_vertices, parallelism, [&](Range vertices) {
      const auto grade = [=, out = grades_.data()](std::size_t v) {
        const Key way = way_of(v);
        const Key whole_steps = (Max(way, low) - low) >> shift;
        const Key rounded_up =
            whole_steps + Key{way > low + (whole_steps << shift)};
        out[v] = static_cast<std::uint8_t>(Min<Key>(rounded_up, kUngraded));
      };
      ForEachFetchingAhead(vertices.begin, vertices.end, fetch, grade);
    });
    usual_grade_ = std::min<std::size_t>((span >> shift) + 1, kUngraded - 1);
    within_usual_grade_ =
        BitSet(num_vertices, parallelism,
               [grades = grades_.data(), usual = usual_grade_](std::size_t v) {
                 return grades[v] <= usual;
               });
  }

  bool empty() const { return grades_.size() == 0; }

  // These two require !empty().
  absl::Span<Position> KeepSuspects(EdgeArray<Order> edges,
                                    absl::Span<Position> positions) const {
    return KeepIf(
        positions, FetchEnds(edges, grades_.data()),
        [edges, grades = grades_.data(),
         last = last_passing_.data()](Position i) {
          return edges.key(i) <=
                 last[Max<std::size_t>(grades[edges[i].u], grades[edges[i].v])];
        });
  }

  // The same for all edges of `block`. `out` has room for them. A bit for each
  // vertex settles most of them first, since it stays in a faster cache.
  absl::Span<Position> FindSuspects(EdgeArray<Order> edges, Range block,
                                    Position* out) const {
    const auto is_good =
        edges.order().codec.AtMost(last_passing_[usual_grade_]);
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
  static constexpr std::uint8_t kUngraded = 0xFF;

  // Sorted. Empty unless most vertices have a way. The sample decides how well
  // the grades screen, and never whether they are right.
  template <typename WayOf>
  static std::vector<Key> SampleWays(VertexId num_vertices, WayOf way_of) {
    const std::size_t count = std::min<std::size_t>(num_vertices / 16, 64);
    Random random(0);
    std::vector<Key> sample;
    for (std::size_t i = 0; i < count; ++i) {
      const Key way = way_of(random.Below(num_vertices));
      if (way != kNoWay) sample.push_back(way);
    }
    if (2 * sample.size() <= count) return {};
    std::sort(sample.begin(), sample.end());
    return sample;
  }

  Buffer<std::uint8_t> grades_;
  std::array<Key, kUngraded + 1> last_passing_ =
      {};                        // The worst key, by grade.
  std::size_t usual_grade_ = 0;  // Few vertices have a worse one.
  BitSet within_usual_grade_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_GRADES_H_
