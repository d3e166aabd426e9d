#include "mst/points/internal/outward_search.h"

#include <algorithm>
#include <tuple>

namespace mst::internal {

void OutwardSearch::Add(Place place, double bound, Place guess) {
  const std::size_t i = probes_.size++;
  probes_.places[i] = place;
  probes_.components[i] = marks_.components[place];
  probes_.weights[i] = bound;
  probes_.ids[i] = kNoVertex;
  probes_.reaches_to_tie[i] = tree_.Reach(tree_.points().Reach(bound));
  targets_[i] = kNoPlace;
  if (guess != kNoPlace) Offer(i, guess);
}

void OutwardSearch::Run() {
  RunProbes(tree_, probes_, &marks_,
            [this](std::size_t i, Place other) { Offer(i, other); });
}

void OutwardSearch::Offer(std::size_t i, Place other) {
  const PointSet& points = tree_.points();
  const double raw = points.Raw(points.row(place(i)), points.row(other));
  const double weight = points.Weight(place(i), other, raw);
  const double id = points.id(other);
  if (std::tie(weight, id) < std::tie(probes_.weights[i], probes_.ids[i])) {
    if (targets_[i] == kNoPlace || weight < probes_.weights[i]) {
      probes_.reaches[i] = probes_.reaches_to_tie[i] =
          tree_.Reach(points.Reach(weight));
    }
    targets_[i] = other;
    probes_.weights[i] = weight;
    probes_.ids[i] = id;
  }
  // Whether the offer won or lost, it rules out all others that must lose as it
  // would, however many there are.
  const double best = probes_.weights[i];
  const double least = points.LeastDistance(raw, best);
  if (least >= best) {
    const double nearer = tree_.Reach(Below(raw));
    probes_.reaches[i] = std::min(probes_.reaches[i], nearer);
    if (least > best) {
      probes_.reaches_to_tie[i] = std::min(probes_.reaches_to_tie[i], nearer);
    }
  }
  if (best == points.core(place(i))) probes_.reaches[i] = -1;
}

}  // namespace mst::internal
