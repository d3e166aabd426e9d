// The search of one Borůvka step among the points of a k-d tree: the best link
// out of each component.

#ifndef MST_POINTS_INTERNAL_COMPONENT_SEARCH_H_
#define MST_POINTS_INTERNAL_COMPONENT_SEARCH_H_

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/links.h"
#include "mst/points/internal/near_lists.h"
#include "mst/points/internal/progress.h"

namespace mst::internal {

// In each step the lists give each component a bound. Only a point whose floor
// is within that bound has to search the tree, and only as far as the bound.
//
// A step is BeginStep, any calls of TightenBound, FindPicks, and Merge.
class ComponentSearch {
 public:
  using Place = KdTree::Place;

  static constexpr Place kNoPlace = kNoVertex;

  // Each point starts as a component. Reorders the lists.
  ComponentSearch(const KdTree& tree, NearLists& lists, Progress& progress);

  VertexId num_components() const { return num_components_; }
  VertexId ComponentOf(Place place) const { return components_[place]; }

  void BeginStep();

  // The one component that does not pick in this step. It is about the largest,
  // whose search would cost the most.
  VertexId largest() const { return largest_; }

  // Only links of at most `weight` can be the pick of `component`. Of two
  // threads that race, the one with the higher weight may win, which saves a
  // lock.
  void TightenBound(VertexId component, double weight) {
    if (weight < BoundOf(component)) {
      picks_[component].bound.store(weight, std::memory_order_relaxed);
    }
  }

  void FindPicks();

  // The point with the component's best link, or kNoPlace if none is within its
  // bound.
  Place PickOf(std::size_t component) const {
    return picks_[component].place.load(std::memory_order_relaxed);
  }

  // For a place that is a pick.
  Place TargetOf(Place place) const { return outlooks_[place].target; }
  Link LinkOf(Place place) const {
    return LinkBetween(points_.id(place), points_.id(TargetOf(place)),
                       outlooks_[place].weight);
  }

  // Component c becomes labels[c], which is below `count`.
  void Merge(const VertexId* labels, VertexId count);

 private:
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

  double BoundOf(VertexId component) const {
    return picks_[component].bound.load(std::memory_order_relaxed);
  }

  double LeastCore(std::size_t leaf) const;
  void Start(std::size_t leaf);
  VertexId GuessLargest() const;
  void ReadLists(std::size_t leaf);
  void SearchFrom(std::size_t leaf);
  void SearchFromPoints(std::size_t leaf);
  void PickFrom(std::size_t leaf);

  const KdTree& tree_;
  const PointSet& points_;
  NearLists& lists_;
  Progress& progress_;
  Buffer<Outlook> outlooks_;
  std::vector<LeafOutlook> leaves_;
  Buffer<VertexId> components_;  // By place.
  VertexId num_components_;
  HugeVector<double> least_cores_;  // By node.

  // Of the step.
  Buffer<Pick> picks_;
  HugeVector<VertexId> node_components_;
  VertexId largest_ = 0;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_COMPONENT_SEARCH_H_
