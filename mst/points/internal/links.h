// Weighted pairs, their one order, and where searches put them.

#ifndef MST_POINTS_INTERNAL_LINKS_H_
#define MST_POINTS_INTERNAL_LINKS_H_

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <mutex>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/graph.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

// An edge with u <= v, on which a smaller weight is better.
using Link = Edge<double>;

inline Link LinkBetween(VertexId a, VertexId b, double weight) {
  return {std::min(a, b), std::max(a, b), weight};
}

inline std::uint64_t EndsOf(const Link& link) {
  return std::uint64_t{link.u} << 32 | link.v;
}

inline bool Precedes(const Link& a, const Link& b) {
  return a.weight != b.weight ? a.weight < b.weight : EndsOf(a) < EndsOf(b);
}

// Also drops repeats. The library's own tie rule then agrees with Precedes.
void SortByEnds(std::vector<Link>& links);

// The same for the first `count` of `links`.
std::vector<Link> SortedByEnds(Buffer<Link> links, std::size_t count,
                               const Parallelism& parallelism);

// Stable.
void SortByWeight(std::vector<Link>& links);

// By Precedes.
void SortBestFirst(std::vector<Link>& links);

// For Objective::kMaximum, with the weights negated again.
Graph<double> GraphOf(VertexId num_vertices, std::vector<Link> links,
                      Objective objective);

// Takes what the numbered tasks of a search find, from any thread.
class Collector {
 public:
  virtual ~Collector() = default;

  // Whether `task` should go on.
  virtual bool Wants(std::size_t task) const = 0;

  // Empties `links`.
  virtual void Take(std::size_t task, std::vector<Link>& links) = 0;
};

// Keeps the minimum spanning forest of all that it is given, in O(n) memory.
class LinkPool final : public Collector {
 public:
  explicit LinkPool(VertexId num_vertices) : num_vertices_(num_vertices) {}

  bool Wants(std::size_t /*task*/) const override { return true; }
  void Take(std::size_t task, std::vector<Link>& links) override;

  // Best first. No task may be running.
  const std::vector<Link>& Forest();

 private:
  std::vector<Link> Reduce(std::vector<Link> links) const;

  VertexId num_vertices_;
  std::mutex mutex_;
  std::vector<Link> links_;
};

// Keeps the best of the first links from the first task that has any.
class FirstFind final : public Collector {
 public:
  bool Wants(std::size_t task) const override { return task < first_task_; }
  void Take(std::size_t task, std::vector<Link>& links) override;

  std::optional<Link> link() const { return link_; }

 private:
  std::mutex mutex_;
  std::atomic<std::size_t> first_task_{std::numeric_limits<std::size_t>::max()};
  std::optional<Link> link_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_LINKS_H_
