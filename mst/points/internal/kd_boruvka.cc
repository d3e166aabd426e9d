#include "mst/points/internal/kd_boruvka.h"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "absl/base/attributes.h"
#include "mst/boruvka/clusters.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/points/internal/near_kernel.h"

namespace mst::internal {
namespace {

using Place = KdTree::Place;

constexpr Place kNoPlace = kNoVertex;
constexpr VertexId kMixed =
    kNoVertex;  // For a node with points of two components.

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
  std::atomic<double> bound{kInfinity};  // The weight of some link out of it.
  std::atomic<Place> place{kNoPlace};    // The point with the best one.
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
        sizes_(points_.size(), 1) {}

  std::vector<Link> Run() {
    ReserveOnHugePages(links_, points_.size());
    ForEachLeaf(tree_, progress_, 0.15,
                [this](std::size_t leaf) { Start(leaf); });
    least_cores_ = tree_.Summarize(
        0.0, [this](std::size_t leaf) { return LeastCore(leaf); },
        [](double a, double b) { return std::min(a, b); },
        progress_.parallelism());
    while (sizes_.size() > 1 && !progress_.cancelled()) {
      BeginStep();
      ForEachLeaf(tree_, progress_, 0.1,
                  [this](std::size_t leaf) { ReadLists(leaf); });
      ForEachLeaf(tree_, progress_, 0.1,
                  [this](std::size_t leaf) { SearchFrom(leaf); });
      ForEachLeaf(tree_, progress_, 0.05,
                  [this](std::size_t leaf) { PickFrom(leaf); });
      if (!progress_.cancelled()) Merge();
    }
    return std::move(links_);
  }

 private:
  struct ForeignQuery;
  struct NearestQuery;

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

  // Sorts each list by the tie rule, which for one point goes by the other's
  // id.
  void Start(std::size_t leaf) {
    ForEachPlace(leaf, [this](Place place) {
      const absl::Span<Place> list = lists_.of(place);
      double weights[kMaxNear];
      for (std::size_t i = 0; i < list.size(); ++i) {
        const Place other = list[i];
        const double weight =
            other == place ? -1 : points_.Weight(place, other);
        std::size_t j = i;
        for (; j > 0 && weights[j - 1] >= weight &&
               (weights[j - 1] > weight ||
                points_.id(list[j - 1]) > points_.id(other));
             --j) {
          weights[j] = weights[j - 1];
          list[j] = list[j - 1];
        }
        weights[j] = weight;
        list[j] = other;
      }
      components_[place] = place;
      outlooks_[place] = {kInfinity,
                          std::max(lists_.floor(place), points_.core(place)),
                          place, 0, false};
    });
  }

  // The largest component need not pick, and its search would cost the most.
  void BeginStep() {
    picks_ = HugeVector<Pick>(sizes_.size());
    largest_ = static_cast<VertexId>(
        std::max_element(sizes_.begin(), sizes_.end()) - sizes_.begin());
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

  void LowerBound(VertexId component, double weight) {
    double bound = BoundOf(component);
    while (weight < bound &&
           !picks_[component].bound.compare_exchange_weak(bound, weight)) {
    }
  }

  void ReadLists(std::size_t leaf) {
    if (!OutlookOf(leaf).has_targets || node_components_[leaf] == largest_) {
      return;
    }
    bool has_targets = false;
    ForEachPlace(leaf, [&](Place place) {
      Outlook& outlook = outlooks_[place];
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
  void SearchFrom(std::size_t leaf, Place place, Place& guess);

  Link LinkOf(Place place) const {
    return LinkBetween(points_.id(place), points_.id(outlooks_[place].target),
                       outlooks_[place].weight);
  }

  void PickFrom(std::size_t leaf) {
    if (!OutlookOf(leaf).has_targets || node_components_[leaf] == largest_) {
      return;
    }
    ForEachPlace(leaf, [this](Place place) {
      const VertexId own = components_[place];
      if (outlooks_[place].weight != BoundOf(own) ||
          outlooks_[place].target == kNoPlace) {
        return;
      }
      Place other = picks_[own].place.load(std::memory_order_relaxed);
      while ((other == kNoPlace || Precedes(LinkOf(place), LinkOf(other))) &&
             !picks_[own].place.compare_exchange_weak(other, place)) {
      }
    });
  }

  void Merge() {
    const auto count = static_cast<VertexId>(sizes_.size());
    DisjointSets merged(count);
    for (VertexId component = 0; component < count; ++component) {
      if (component == largest_) continue;
      const Place place =
          picks_[component].place.load(std::memory_order_relaxed);
      if (merged.Union(component, components_[outlooks_[place].target])) {
        links_.push_back(LinkOf(place));
      }
    }
    HugeVector<VertexId> numbers(count);
    VertexId next = 0;
    for (VertexId component = 0; component < count; ++component) {
      numbers[component] = next;
      next += VertexId{merged.Root(component) == component};
    }
    HugeVector<VertexId> sizes(next);
    for (VertexId component = 0; component < count; ++component) {
      // A root's number stays as it is.
      numbers[component] = numbers[merged.Root(component)];
      sizes[numbers[component]] += sizes_[component];
    }
    sizes_ = std::move(sizes);
    Relabel(components_.span(), numbers.data(), progress_.parallelism());
  }

  const KdTree& tree_;
  const PointSet& points_;
  NearLists& lists_;
  Progress& progress_;
  Buffer<Outlook> outlooks_;
  std::vector<LeafOutlook> leaves_;
  Buffer<VertexId> components_;     // By place.
  HugeVector<VertexId> sizes_;      // By component.
  HugeVector<double> least_cores_;  // By node.
  std::vector<Link> links_;

  // Of the step.
  HugeVector<Pick> picks_;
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

// The best link from a point to another component, if it weighs at most
// `weight`.
struct BoruvkaRun::NearestQuery {
  bool IsImprovedBy(double other_weight, VertexId other_id) const {
    return other_weight < weight || (other_weight == weight && other_id < id);
  }

  bool Skips(std::size_t node) const {
    return run.node_components_[node] == own;
  }

  bool Admits(std::size_t node, double raw) const {
    return raw <= reach &&
           IsImprovedBy(
               std::max({run.points_.LeastDistance(raw),
                         run.points_.core(place), run.least_cores_[node]}),
               run.tree_.least_id(node));
  }

  void Visit(std::size_t leaf) {
    run.ForEachPlace(leaf, [this](Place other) { Offer(other); });
  }

  ABSL_ATTRIBUTE_ALWAYS_INLINE void Offer(Place other) {
    const PointSet& points = run.points_;
    if (run.components_[other] == own) return;
    const double raw = points.Raw(low, points.row(other));
    if (raw > reach) return;
    const double other_weight = points.Weight(place, other, raw);
    if (!IsImprovedBy(other_weight, points.id(other))) return;
    weight = other_weight;
    reach = points.Reach(weight);
    id = points.id(other);
    target = other;
  }

  const BoruvkaRun& run;
  const double* low;
  const double* high;
  Place place;
  VertexId own;
  double weight;
  double reach;
  VertexId id = kNoVertex;
  Place target = kNoPlace;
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
  floor = kInfinity;
  Place guess = kNoPlace;
  ForEachPlace(leaf, [&](Place place) {
    const Outlook& outlook = outlooks_[place];
    if (outlook.floor <= BoundOf(components_[place]) && !outlook.is_best &&
        components_[place] != largest_) {
      SearchFrom(leaf, place, guess);
    }
    floor = std::min(floor, outlook.floor);
  });
}

// `guess` is the last target found from this leaf. Among duplicates it is right
// again, and then rules out every node at once.
void BoruvkaRun::SearchFrom(std::size_t leaf, Place place, Place& guess) {
  const double* const row = points_.row(place);
  const VertexId own = components_[place];
  const double bound = BoundOf(own);
  NearestQuery query = {
      *this, row, row, place, own, bound, points_.Reach(bound)};
  if (guess != kNoPlace) query.Offer(guess);
  tree_.Search(leaf, query);
  Outlook& outlook = outlooks_[place];
  if (query.target == kNoPlace) {
    outlook.floor = Above(bound);
    return;
  }
  outlook = {query.weight, std::max(outlook.floor, query.weight), query.target,
             outlook.next_in_list, true};
  guess = query.target;
  OutlookOf(leaf).has_targets = true;
  LowerBound(own, query.weight);
}

}  // namespace

std::vector<Link> KdBoruvka(const KdTree& tree, NearLists& lists,
                            Progress& progress) {
  return BoruvkaRun(tree, lists, progress).Run();
}

}  // namespace mst::internal
