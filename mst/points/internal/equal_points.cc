#include "mst/points/internal/equal_points.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "absl/hash/hash.h"
#include "absl/numeric/bits.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/graph/disjoint_sets.h"

namespace mst::internal {
namespace {

std::string_view BytesOfRow(const PointSet& points, std::size_t place) {
  return {reinterpret_cast<const char*>(points.row(place)),
          points.dimensions() * sizeof(double)};
}

std::vector<double> CoresById(const PointSet& points) {
  std::vector<double> cores(points.size());
  for (std::size_t place = 0; place < points.size(); ++place) {
    cores[points.id(place)] = points.core(place);
  }
  return cores;
}

}  // namespace

// The table is flat, and not a library's, so that its slots can be prefetched
// from hashes that all threads have computed.
EqualPoints::EqualPoints(PointSet& points, const Parallelism& parallelism)
    : parallelism_(parallelism), groups_(points.size()) {
  Buffer<std::uint32_t> hashes(points.size());
  ParallelFor(points.size(), parallelism, [&](Range places) {
    for (std::size_t i = places.begin; i < places.end; ++i) {
      hashes[i] = static_cast<std::uint32_t>(
          absl::Hash<std::string_view>()(BytesOfRow(points, i)));
    }
  });
  struct Slot {
    std::uint32_t hash = 0;
    VertexId group = kNoVertex;
  };
  Buffer<Slot> slots(absl::bit_ceil(2 * std::size_t{points.size()}));
  const std::size_t mask = slots.size() - 1;
  firsts_.reserve(points.size());
  ForEachFetchingAhead(
      0, points.size(),
      [&](std::size_t i) { Prefetch(&slots[hashes[i] & mask]); },
      [&](std::size_t i) {
        const auto is_other = [&](Slot slot) {
          return slot.group != kNoVertex &&
                 (slot.hash != hashes[i] ||
                  BytesOfRow(points, firsts_[slot.group]) !=
                      BytesOfRow(points, i));
        };
        std::size_t s = hashes[i] & mask;
        while (is_other(slots[s])) s = (s + 1) & mask;
        if (slots[s].group == kNoVertex) {
          slots[s] = {hashes[i], static_cast<VertexId>(firsts_.size())};
          firsts_.push_back(static_cast<VertexId>(i));
        }
        groups_[i] = slots[s].group;
      });
  if (all_differ()) return;

  Buffer<VertexId> counts(firsts_.size());
  std::fill_n(counts.data(), counts.size(), 0);
  for (const VertexId group : groups_.span()) ++counts[group];
  points = points.Select(firsts_, parallelism);
  points.NameByPlaces();
  points.SetCounts(std::move(counts));
}

std::vector<Link> EqualPoints::Weigh(const Space& space,
                                     absl::Span<const VertexPair> pairs) const {
  const PointSet& points = space.points();
  Buffer<PointSet::Place> places = points.PlacesById();
  const auto place_of = [&](VertexId v) {
    return places[all_differ() ? v : groups_[v]];
  };
  std::vector<Link> links(pairs.size());
  ParallelFor(pairs.size(), parallelism_, [&](Range some) {
    ForEachFetchingAhead(
        some.begin, some.end,
        [&](std::size_t i) {
          Prefetch(points.row(place_of(pairs[i].u)));
          Prefetch(points.row(place_of(pairs[i].v)));
        },
        [&](std::size_t i) {
          const auto [u, v] = pairs[i];
          const PointSet::Place a = place_of(u);
          const PointSet::Place b = place_of(v);
          links[i] =
              LinkBetween(u, v, a == b ? points.core(a) : points.Weight(a, b));
        });
  });
  return links;
}

// Each later point of a group is joined to the point of the lowest id within
// its core distance. That is the first of its group, or else the other end of
// that first point's best link.
std::vector<Link> EqualPoints::MinimumTree(Space& space) const {
  std::vector<Link> tree = space.MinimumTree();
  if (all_differ()) return tree;
  const std::vector<double> cores = CoresById(space.points());
  HugeVector<VertexId> anchors = firsts_;
  Buffer<Link> links(groups_.size());
  std::size_t count = 0;
  for (const Link& link : tree) {
    links[count++] = BetweenFirsts(link);
    if (link.weight == cores[link.v]) {
      anchors[link.v] = std::min(anchors[link.v], firsts_[link.u]);
    }
  }
  for (VertexId v = 0; v < groups_.size(); ++v) {
    const VertexId group = groups_[v];
    if (firsts_[group] != v) links[count++] = {anchors[group], v, cores[group]};
  }
  return SortedByEnds(std::move(links), count, parallelism_);
}

// Once no group is split, the worst link between two groups is the same in
// `forest` as in the best forest that its links form on the groups.
std::optional<Link> EqualPoints::FindBetterPair(
    Space& space, absl::Span<const Link> forest) const {
  if (all_differ()) return space.FindBetterPair({forest.begin(), forest.end()});
  LinkPool between(space.points().size());
  std::vector<Link> crossing;
  // How many pieces each group is in, once the links within it are added.
  std::vector<VertexId> pieces(firsts_.size(), 0);
  for (const VertexId group : groups_.span()) ++pieces[group];
  for (const auto& [u, v, weight] : forest) {
    if (groups_[u] == groups_[v]) {
      --pieces[groups_[u]];
    } else {
      crossing.push_back(LinkBetween(groups_[u], groups_[v], weight));
    }
  }
  if (const auto within =
          FindSplitGroup(pieces, CoresById(space.points()), forest)) {
    return within;
  }
  between.Take(0, crossing);
  const std::optional<Link> better = space.FindBetterPair(between.Forest());
  return better ? std::optional(BetweenFirsts(*better)) : std::nullopt;
}

// Two equal points that `forest` does not join by links as light as their own.
// A group in several `pieces` may still be joined so, through other groups.
std::optional<Link> EqualPoints::FindSplitGroup(
    absl::Span<const VertexId> pieces, absl::Span<const double> cores,
    absl::Span<const Link> forest) const {
  std::vector<Link> within;
  for (VertexId v = 0; v < groups_.size(); ++v) {
    const VertexId group = groups_[v];
    if (pieces[group] > 1) within.push_back({firsts_[group], v, cores[group]});
  }
  if (within.empty()) return std::nullopt;
  std::vector<Link> sorted(forest.begin(), forest.end());
  SortByWeight(sorted);
  SortByWeight(within);
  DisjointSets trees(static_cast<VertexId>(groups_.size()));
  auto next = sorted.begin();
  for (const Link& pair : within) {
    for (; next != sorted.end() && next->weight <= pair.weight; ++next) {
      trees.Union(next->u, next->v);
    }
    if (trees.Find(pair.u) != trees.Find(pair.v)) return pair;
  }
  return std::nullopt;
}

}  // namespace mst::internal
