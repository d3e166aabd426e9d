#include "mst/points/internal/kd_boruvka.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "mst/base/prefetch.h"
#include "mst/boruvka/clusters.h"
#include "mst/points/internal/outward_search.h"

namespace mst::internal {
namespace {

using Place = KdTree::Place;

constexpr Place kNoPlace = OutwardSearch::kNoPlace;

// For a node with points of two components.
constexpr VertexId kMixed = kNoVertex;

// What a point knows of its best link out of its component. Points only ever
// join its component, so all of this stays true from step to step.
struct Outlook {
  double weight;  // Of the link to `target`, the best that is known.
  double floor;   // No link that is not in the list weighs less.
  Place target;
  std::uint8_t next_in_list;  // Those before are in the component.
  bool is_best;               // Whether a search has found the target.
};

struct LeafOutlook {
  double floor = 0;  // Of all its points.
  bool has_targets = true;
};

// For one component in one step.
struct Pick {
  std::atomic<double> bound;  // The weight of some link out of it.
  std::atomic<Place> place;   // The point with the best one.
};

// In each step the lists give each component a bound. Only a point whose floor
// is within that bound has to search the tree, and only as far as the bound.
class BoruvkaRun {
 public:
  BoruvkaRun(const KdTree& tree, NearLists& lists, Progress& progress)
      : tree_(tree),
        points_(tree.points()),
        lists_(lists),
        progress_(progress),
        outlooks_(points_.size()),
        leaves_(tree.num_leaves()),
        components_(points_.size()),
        num_components_(points_.size()),
        links_(points_.size()),
        picks_(points_.size()) {}

  std::vector<Link> Run() {
    ForEachLeaf(tree_, progress_, 0.15,
                [this](std::size_t leaf) { Start(leaf); });
    least_cores_ = tree_.Summarize(
        0.0, [this](std::size_t leaf) { return LeastCore(leaf); },
        [](double a, double b) { return std::min(a, b); },
        progress_.parallelism());
    while (num_components_ > 1 && !progress_.cancelled()) {
      BeginStep();
      ForEachLeaf(tree_, progress_, 0.1,
                  [this](std::size_t leaf) { ReadLists(leaf); });
      ForEachLeaf(tree_, progress_, 0.1,
                  [this](std::size_t leaf) { SearchFrom(leaf); });
      ForEachLeaf(tree_, progress_, 0.05,
                  [this](std::size_t leaf) { PickFrom(leaf); });
      if (!progress_.cancelled()) Merge();
    }
    return SortedByEnds(std::move(links_), num_links_, progress_.parallelism());
  }

 private:
  struct ForeignQuery;

  LeafOutlook& OutlookOf(std::size_t leaf) {
    return leaves_[leaf - tree_.first_leaf()];
  }

  template <typename Visit>
  void ForEachPlace(std::size_t leaf, Visit visit) const {
    const Range places = tree_.PlacesOf(leaf);
    for (auto place = static_cast<Place>(places.begin); place < places.end;
         ++place) {
      visit(place);
    }
  }

  double LeastCore(std::size_t leaf) const {
    double least = kInfinity;
    ForEachPlace(leaf, [&](Place place) {
      least = std::min(least, points_.core(place));
    });
    return least;
  }

  void Start(std::size_t leaf) {
    ForEachPlace(leaf, [this](Place place) {
      lists_.Sort(place);
      components_[place] = place;
      outlooks_[place] = {kInfinity,
                          std::max(lists_.floor(place), points_.core(place)),
                          place, 0, false};
    });
  }

  // The largest component need not pick, and its search would cost the most.
  // Any other would do, so a sample decides.
  VertexId GuessLargest() const {
    std::array<VertexId, 128> sample;
    for (std::size_t i = 0; i < sample.size(); ++i) {
      sample[i] = components_[i * components_.size() / sample.size()];
    }
    const auto count = [&](VertexId c) {
      return std::count(sample.begin(), sample.end(), c);
    };
    return *std::max_element(
        sample.begin(), sample.end(),
        [&](VertexId a, VertexId b) { return count(a) < count(b); });
  }

  void BeginStep() {
    ParallelFor(
        num_components_, progress_.parallelism(), [this](Range components) {
          for (std::size_t c = components.begin; c < components.end; ++c) {
            picks_[c].bound.store(kInfinity, std::memory_order_relaxed);
            picks_[c].place.store(kNoPlace, std::memory_order_relaxed);
          }
        });
    largest_ = GuessLargest();
    const auto common = [](VertexId a, VertexId b) {
      return a == b ? a : kMixed;
    };
    node_components_ = tree_.Summarize(
        kMixed,
        [&](std::size_t leaf) {
          const Range places = tree_.PlacesOf(leaf);
          const VertexId* const first = &components_[places.begin];
          VertexId differences = 0;
          for (std::size_t i = 1; i < places.size(); ++i) {
            differences |= first[i] ^ *first;
          }
          return differences == 0 ? *first : kMixed;
        },
        common, progress_.parallelism());
  }

  double BoundOf(VertexId component) const {
    return picks_[component].bound.load(std::memory_order_relaxed);
  }

  // Of two threads that race, the one with the higher weight may win. That is
  // still a bound, and no lock has to be paid for.
  void LowerBound(VertexId component, double weight) {
    if (weight < BoundOf(component)) {
      picks_[component].bound.store(weight, std::memory_order_relaxed);
    }
  }

  void ReadLists(std::size_t leaf) {
    if (!OutlookOf(leaf).has_targets || node_components_[leaf] == largest_) {
      return;
    }
    bool has_targets = false;
    ForEachPlace(leaf, [&](Place place) {
      Outlook& outlook = outlooks_[place];
      PrefetchBeyond(&outlook);
      PrefetchBeyond(lists_.of(place).data());
      if (outlook.target == kNoPlace) return;
      const VertexId own = components_[place];
      if (components_[outlook.target] == own) {
        const absl::Span<const Place> list = lists_.of(place);
        std::uint8_t next = outlook.next_in_list;
        while (next < list.size() && components_[list[next]] == own) ++next;
        if (next == list.size()) {
          outlook = {kInfinity, outlook.floor, kNoPlace, next, false};
          return;
        }
        outlook = {points_.Weight(place, list[next]), outlook.floor, list[next],
                   next, false};
      }
      has_targets = true;
      LowerBound(own, outlook.weight);
    });
    OutlookOf(leaf).has_targets = has_targets;
  }

  void SearchFrom(std::size_t leaf);
  void SearchFromPoints(std::size_t leaf);

  Link LinkOf(Place place) const {
    return LinkBetween(points_.id(place), points_.id(outlooks_[place].target),
                       outlooks_[place].weight);
  }

  void PickFrom(std::size_t leaf) {
    if (!OutlookOf(leaf).has_targets || node_components_[leaf] == largest_) {
      return;
    }
    ForEachPlace(leaf, [this](Place place) {
      PrefetchBeyond(&outlooks_[place]);
      const VertexId own = components_[place];
      if (outlooks_[place].weight > BoundOf(own) ||
          outlooks_[place].target == kNoPlace) {
        return;
      }
      Place other = picks_[own].place.load(std::memory_order_relaxed);
      while ((other == kNoPlace || Precedes(LinkOf(place), LinkOf(other))) &&
             !picks_[own].place.compare_exchange_weak(other, place)) {
      }
    });
  }

  Place PickOf(std::size_t component) const {
    return picks_[component].place.load(std::memory_order_relaxed);
  }

  // The component that each has picked. The largest answers one that picked it,
  // as if it had picked the same link.
  Buffer<VertexId> Targets() const {
    Buffer<VertexId> targets(num_components_ + 1);
    ParallelFor(
        num_components_, progress_.parallelism(), [&](Range components) {
          for (std::size_t c = components.begin; c < components.end; ++c) {
            if (c != largest_) {
              targets[c] = components_[outlooks_[PickOf(c)].target];
            }
          }
        });
    targets[largest_] = kNoVertex;
    const VertexId* const end = targets.data() + num_components_;
    const VertexId* const picker =
        std::find(std::as_const(targets).data(), end, largest_);
    targets[largest_] = picker == end
                            ? largest_
                            : static_cast<VertexId>(picker - targets.data());
    return targets;
  }

  void Merge() {
    const Parallelism& parallelism = progress_.parallelism();
    Buffer<VertexId> targets = Targets();
    const bool is_alone = targets[largest_] == largest_;
    Buffer<Position> picked(num_components_);
    ParallelFor(picked.size(), parallelism, [&](Range components) {
      for (std::size_t c = components.begin; c < components.end; ++c) {
        picked[c] = Position{PickOf(c == largest_ ? targets[c] : c)};
        targets[c] = LinkTo(targets[c]);
      }
    });
    const Clusters clusters =
        FindClusters(std::move(targets), picked.data(), parallelism);
    ParallelFor(clusters.num_picked, parallelism, [&](Range some) {
      for (std::size_t i = some.begin; i < some.end; ++i) {
        links_[num_links_ + i] = LinkOf(static_cast<Place>(picked[i]));
      }
    });
    num_links_ += clusters.num_picked;

    num_components_ = clusters.count + VertexId{is_alone};
    Relabel(components_.span(), clusters.labels.data(), parallelism);
  }

  const KdTree& tree_;
  const PointSet& points_;
  NearLists& lists_;
  Progress& progress_;
  Buffer<Outlook> outlooks_;
  std::vector<LeafOutlook> leaves_;
  Buffer<VertexId> components_;  // By place.
  VertexId num_components_;
  HugeVector<double> least_cores_;  // By node.
  Buffer<Link> links_;
  std::size_t num_links_ = 0;

  // Of the step.
  Buffer<Pick> picks_;
  HugeVector<VertexId> node_components_;
  VertexId largest_ = 0;
};

// Whether any leaf with a point of another component is within reach of a box.
struct BoruvkaRun::ForeignQuery {
  bool Skips(std::size_t node) const {
    return found || run.node_components_[node] == own;
  }
  bool Admits(std::size_t /*node*/, double raw) const { return raw <= reach; }
  void Visit(std::size_t /*leaf*/) { found = true; }

  const BoruvkaRun& run;
  const double* low;
  const double* high;
  VertexId own;
  double reach;
  bool found = false;
};

void BoruvkaRun::SearchFrom(std::size_t leaf) {
  double& floor = OutlookOf(leaf).floor;
  const VertexId own = node_components_[leaf];
  if (own != kMixed) {
    const double bound = BoundOf(own);
    if (own == largest_ || floor > bound) return;
    ForeignQuery query = {*this, tree_.low(leaf), tree_.high(leaf), own,
                          points_.Reach(bound)};
    tree_.Search(leaf, query);
    if (!query.found) {
      floor = Above(bound);
      return;
    }
  }
  SearchFromPoints(leaf);
  floor = kInfinity;
  ForEachPlace(leaf, [&](Place place) {
    floor = std::min(floor, outlooks_[place].floor);
  });
}

void BoruvkaRun::SearchFromPoints(std::size_t leaf) {
  std::optional<OutwardSearch> search;  // Most leaves need none.
  ForEachPlace(leaf, [&](Place place) {
    const Outlook& outlook = outlooks_[place];
    PrefetchBeyond(&outlook);
    const VertexId own = components_[place];
    const double bound = BoundOf(own);
    if (outlook.floor > bound || outlook.is_best || own == largest_) return;
    if (!search) {
      search.emplace(tree_,
                     ProbeMarks{components_.data(), node_components_.data(),
                                least_cores_.data()});
    }
    search->Add(place, bound,
                outlook.weight <= bound ? outlook.target : kNoPlace);
  });
  if (!search) return;
  search->Run();
  for (std::size_t i = 0; i < search->size(); ++i) {
    const double weight = search->weight(i);
    Outlook& outlook = outlooks_[search->place(i)];
    if (search->target(i) == kNoPlace) {
      outlook.floor = Above(weight);
    } else {
      outlook = {weight, std::max(outlook.floor, weight), search->target(i),
                 outlook.next_in_list, true};
      OutlookOf(leaf).has_targets = true;
      LowerBound(components_[search->place(i)], weight);
    }
  }
}

}  // namespace

std::vector<Link> KdBoruvka(const KdTree& tree, NearLists& lists,
                            Progress& progress) {
  return BoruvkaRun(tree, lists, progress).Run();
}

}  // namespace mst::internal
