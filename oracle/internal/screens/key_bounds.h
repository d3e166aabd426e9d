// Bounds on the keys of a forest's paths, small enough to stay in the cache.
//
// The keys are cut into at most 255 *grades*, from good to bad, and each grade
// knows its worst key. A vertex keeps the grade of the worst edge on its way to
// a hub. An edge that is no better than the grades of both its ends cannot
// improve the forest; any other is a *suspect*.

#ifndef MST_ORACLE_INTERNAL_SCREENS_KEY_BOUNDS_H_
#define MST_ORACLE_INTERNAL_SCREENS_KEY_BOUNDS_H_

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/random.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/oracle/internal/screens/edge_screen.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// A vertex's bound is its grade, or kUngraded if it has no way to the hub. If
// many trees have a hub each, it is a word with the tree's number above that.
using Grade = std::uint8_t;
inline constexpr Grade kUngraded = 0xFF;

// Cuts the keys into grades by a sample of a forest's, which is not empty. The
// sample decides how well they screen, and never whether they are right.
template <typename Order>
class Grader {
 public:
  using Key = typename Order::Key;

  explicit Grader(ForestEdges<Order> forest) : order_(forest.order()) {
    Random random(0);
    sample_.resize(std::min<std::size_t>(forest.size() / 16 + 1, 63));
    for (Key& key : sample_) {
      key = forest.key(ForestIndex{random.Below(forest.size())});
    }
    std::sort(sample_.begin(), sample_.end(),
              [this](Key a, Key b) { return order_.IsBetter(a, b); });
    // A bound is the worst of several keys, and so seldom a good one. The upper
    // half of the grades is for what is worse than nearly all of the sample.
    low_ = sample_[sample_.size() / 4];
    const Key span = sample_[sample_.size() * 31 / 32] - low_;
    shift_ = std::max(static_cast<int>(absl::bit_width(span)) - 7, 0);
    for (std::atomic<Key>& worst : worst_) {
      worst.store(low_, std::memory_order_relaxed);
    }
  }

  // A function from a key to its grade, for any number of threads. It has its
  // own copy of all that it reads often.
  auto Grading() {
    const Key low = low_;
    const int shift = shift_;
    const auto steps = absl::MakeConstSpan(sample_).subspan(sample_.size() / 4);
    return [=, order = order_, worst_keys = worst_.data()](Key key) {
      std::size_t grade;
      if constexpr (Order::kHasKeys) {
        grade =
            std::min<Key>((std::max(key, low) - low) >> shift, kUngraded - 1);
      } else {
        const auto is_better = [&](Key step) {
          return order.IsBetter(step, key);
        };
        grade = static_cast<std::size_t>(
            std::partition_point(steps.begin(), steps.end(), is_better) -
            steps.begin());
      }
      Key worst = worst_keys[grade].load(std::memory_order_relaxed);
      while (order.IsBetter(worst, key) &&
             !worst_keys[grade].compare_exchange_weak(worst, key)) {
      }
      return static_cast<Grade>(grade);
    };
  }

  // For each grade, a key no better than any that was given it or a lower one.
  std::array<std::uint64_t, 256> WorstKeys() const {
    std::array<std::uint64_t, 256> keys;
    Key worst = low_;
    for (std::size_t grade = 0; grade < keys.size(); ++grade) {
      const Key own = worst_[grade].load(std::memory_order_relaxed);
      keys[grade] = worst = own == low_ ? worst : own;
    }
    return keys;
  }

 private:
  Order order_;
  std::vector<Key> sample_;  // Best first.
  Key low_;
  int shift_;
  std::array<std::atomic<Key>, 256> worst_;
};

class KeyBounds {
 public:
  // Every edge is a suspect.
  KeyBounds() = default;

  // `spans` says that every vertex has a way to the one hub.
  template <typename Bound, typename Order>
  KeyBounds(Buffer<Bound> bounds, const Grader<Order>& grader, bool spans)
      : worst_keys_(grader.WorstKeys()), spans_(spans) {
    std::get<Buffer<Bound>>(bounds_) = std::move(bounds);
  }

  // For ForEachBlockUpTo: no suspect comes after this.
  template <typename Order>
  typename Order::Rank Limit() const {
    // At the first position, so that a tie with it loses at any other.
    return spans_ ? Order::MakeRank(
                        static_cast<typename Order::Key>(worst_keys_.back()),
                        Position{})
                  : Order::kNoRank;
  }

  template <typename Order>
  absl::Span<Position> KeepSuspects(EdgeArray<Order> edges,
                                    absl::Span<Position> positions) const {
    const auto& [grades, words] = bounds_;
    if (grades.size() > 0) return KeepSuspects(edges, positions, grades.data());
    if (words.size() > 0) return KeepSuspects(edges, positions, words.data());
    return positions;
  }

  template <typename Order>
  std::size_t EstimateSuspects(EdgeArray<Order> edges) const {
    constexpr std::size_t kSamples = 128;
    if (edges.size() <= kSamples) return 0;
    Random random(0);
    Position sample[kSamples];
    for (Position& edge : sample) edge = Position{random.Below(edges.size())};
    return KeepSuspects(edges, absl::MakeSpan(sample)).size() * edges.size() /
           kSamples;
  }

 private:
  template <typename Order, typename Bound>
  absl::Span<Position> KeepSuspects(EdgeArray<Order> edges,
                                    absl::Span<Position> positions,
                                    const Bound* bounds) const {
    return KeepIf(positions, FetchEnds(edges, bounds),
                  [keys = worst_keys_.data(), edges, bounds](Position i) {
                    const std::uint32_t a = bounds[edges[i].u];
                    const std::uint32_t b = bounds[edges[i].v];
                    const auto grade = static_cast<Grade>(std::max(a, b));
                    const int unbounded =
                        int{(a ^ b) > kUngraded} | int{grade == kUngraded};
                    return unbounded |
                           int{edges.order().IsBetter(
                               edges.key(i),
                               static_cast<typename Order::Key>(keys[grade]))};
                  });
  }

  std::pair<Buffer<Grade>, Buffer<std::uint32_t>>
      bounds_;  // One at most is filled.
  std::array<std::uint64_t, 256> worst_keys_ = {};
  bool spans_ = false;
};

// An oracle, and bounds that spare it most queries.
struct ScreenedOracle {
  std::unique_ptr<PathOracle> oracle;
  KeyBounds bounds;
};

// With a query for each vertex. `forest` is not empty.
template <typename Order>
KeyBounds BoundsFromQueries(ForestEdges<Order> forest, const PathOracle& oracle,
                            const Parallelism& parallelism) {
  Grader<Order> grader(forest);
  Buffer<Grade> grades = BoundsFromHub(
      forest, oracle, parallelism,
      [forest, grade = grader.Grading()](ForestIndex worst) {
        return worst == kNoForestIndex ? kUngraded : grade(forest.key(worst));
      });
  const Grade* const first = grades.data();
  const bool spans = std::count(first, first + grades.size(), kUngraded) == 0;
  return {std::move(grades), grader, spans};
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_KEY_BOUNDS_H_
