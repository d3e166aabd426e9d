#include "mst/points/internal/component_search.h"

#include <algorithm>
#include <array>
#include <optional>

#include "mst/base/prefetch.h"
#include "mst/boruvka/clusters.h"
#include "mst/points/internal/outward_search.h"

namespace mst::internal {
namespace {

// For a node with points of two components.
constexpr VertexId kMixed = kNoVertex;

}  // namespace

ComponentSearch::ComponentSearch(const KdTree& tree, NearLists& lists,
                                 Progress& progress)
    : tree_(tree),
      points_(tree.points()),
      lists_(lists),
      progress_(progress),
      outlooks_(points_.size()),
      leaves_(tree.num_leaves()),
      components_(points_.size()),
      num_components_(points_.size()),
      picks_(points_.size()) {
  ForEachLeaf(tree_, progress_, 0.15,
              [this](std::size_t leaf) { Start(leaf); });
  least_cores_ = tree_.Summarize(
      0.0, [this](std::size_t leaf) { return LeastCore(leaf); },
      [](double a, double b) { return std::min(a, b); },
      progress_.parallelism());
}

void ComponentSearch::FindPicks() {
  ForEachLeaf(tree_, progress_, 0.1,
              [this](std::size_t leaf) { ReadLists(leaf); });
  ForEachLeaf(tree_, progress_, 0.1,
              [this](std::size_t leaf) { SearchFrom(leaf); });
  ForEachLeaf(tree_, progress_, 0.05,
              [this](std::size_t leaf) { PickFrom(leaf); });
}

void ComponentSearch::Merge(const VertexId* labels, VertexId count) {
  num_components_ = count;
  Relabel(components_.span(), labels, progress_.parallelism());
}

double ComponentSearch::LeastCore(std::size_t leaf) const {
  double least = kInfinity;
  ForEachPlace(
      leaf, [&](Place place) { least = std::min(least, points_.core(place)); });
  return least;
}

void ComponentSearch::Start(std::size_t leaf) {
  ForEachPlace(leaf, [this](Place place) {
    lists_.Sort(place);
    components_[place] = place;
    outlooks_[place] = {kInfinity,
                        std::max(lists_.floor(place), points_.core(place)),
                        place, 0, false};
  });
}

// Any other component would do, so a sample decides.
VertexId ComponentSearch::GuessLargest() const {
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

void ComponentSearch::BeginStep() {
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

void ComponentSearch::ReadLists(std::size_t leaf) {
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
    TightenBound(own, outlook.weight);
  });
  OutlookOf(leaf).has_targets = has_targets;
}

void ComponentSearch::PickFrom(std::size_t leaf) {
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

// Whether any leaf with a point of another component is within reach of a box.
struct ComponentSearch::ForeignQuery {
  bool Skips(std::size_t node) const {
    return found || run.node_components_[node] == own;
  }
  bool Admits(std::size_t /*node*/, double raw) const { return raw <= reach; }
  void Visit(std::size_t /*leaf*/) { found = true; }

  const ComponentSearch& run;
  const double* low;
  const double* high;
  VertexId own;
  double reach;
  bool found = false;
};

void ComponentSearch::SearchFrom(std::size_t leaf) {
  double& floor = OutlookOf(leaf).floor;
  const VertexId own = node_components_[leaf];
  if (own != kMixed) {
    const double bound = BoundOf(own);
    if (own == largest_ || floor > bound) return;
    ForeignQuery query = {*this, tree_.low(leaf), tree_.high(leaf), own,
                          tree_.Reach(points_.Reach(bound))};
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

void ComponentSearch::SearchFromPoints(std::size_t leaf) {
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
      TightenBound(components_[search->place(i)], weight);
    }
  }
}

}  // namespace mst::internal
