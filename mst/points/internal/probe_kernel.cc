#include "mst/points/internal/probe_kernel.h"

#include <cstdint>

#include "mst/points/internal/targets.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mst/points/internal/probe_kernel.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"
#include "mst/points/internal/lane_walk-inl.h"

HWY_BEFORE_NAMESPACE();
namespace mst::internal::HWY_NAMESPACE {
namespace {

using Offer = absl::FunctionRef<void(std::size_t, KdTree::Place)>;

// The probes from `first` on, as many as there are lanes.
template <typename Points>
class ProbeSearch {
 public:
  static void Run(const KdTree& tree, const Probes& probes,
                  const ProbeMarks* marks, Offer offer, std::size_t& measured) {
    for (std::size_t first = 0; first < probes.size; first += kLanes) {
      ProbeSearch search(tree, probes, first, marks, offer);
      Walk(tree, tree.LeafOf(probes.places[0]), search);
      measured += search.measured_;
    }
  }

  const Points& points() const { return points_; }

  HWY_INLINE bool Wants(std::size_t node, Doubles raws) {
    ++measured_;
    Mask wanted = Reaches(raws, tree_.least_id(node));
    if (marks_ != nullptr) {
      wanted = Admits(wanted, marks_->node_components[node],
                      marks_->least_cores[node]);
    }
    return !hn::AllFalse(LaneTag(), wanted);
  }

  // The points within any lane's reach are picked out first, without a branch.
  void Scan(std::size_t leaf) {
    const Range places = tree_.PlacesOf(leaf);
    measured_ += places.size();
    Doubles raws[KdTree::kLeafSize];
    points_.RawsToPlaces(places, raws);
    const Doubles reaches = hn::IfThenElse(
        in_use_, hn::Max(Load(probes_.reaches), Load(probes_.reaches_to_tie)),
        All(-1));
    std::uint32_t wanted = 0;
    for (std::size_t i = places.size(); i-- > 0;) {
      wanted = 2 * wanted + !hn::AllFalse(LaneTag(), hn::Le(raws[i], reaches));
    }
    for (; wanted != 0; wanted &= wanted - 1) {
      const std::size_t i = hwy::Num0BitsBelowLS1Bit_Nonzero32(wanted);
      const auto place = static_cast<KdTree::Place>(places.begin + i);
      std::uint8_t bits[8] = {};
      hn::StoreMaskBits(LaneTag(), LanesThatWant(place, raws[i]), bits);
      for (std::uint32_t lanes = bits[0]; lanes != 0; lanes &= lanes - 1) {
        offer_(first_ + hwy::Num0BitsBelowLS1Bit_Nonzero32(lanes), place);
      }
    }
  }

 private:
  using Mask = hn::Mask<LaneTag>;

  ProbeSearch(const KdTree& tree, const Probes& probes, std::size_t first,
              const ProbeMarks* marks, Offer offer)
      : points_(tree,
                absl::MakeConstSpan(probes.places, probes.size).subspan(first)),
        in_use_(hn::FirstN(LaneTag(), probes.size - first)),
        tree_(tree),
        probes_(probes),
        first_(first),
        marks_(marks),
        offer_(offer) {}

  HWY_INLINE Doubles Load(const double* by_probe) const {
    return hn::LoadU(LaneTag(), by_probe + first_);
  }

  HWY_INLINE Mask Reaches(Doubles raws, VertexId id) const {
    const Doubles reaches =
        hn::IfThenElse(hn::Lt(All(id), Load(probes_.ids)),
                       Load(probes_.reaches_to_tie), Load(probes_.reaches));
    return hn::And(in_use_, hn::Le(raws, reaches));
  }

  HWY_INLINE Mask Admits(Mask lanes, VertexId component, double core) const {
    return hn::AndNot(hn::Eq(All(component), Load(probes_.components)),
                      hn::And(lanes, hn::Le(All(core), Load(probes_.weights))));
  }

  HWY_INLINE Mask LanesThatWant(std::size_t place, Doubles raws) const {
    const Mask lanes = Reaches(raws, tree_.points().id(place));
    if (marks_ == nullptr) return lanes;
    return Admits(lanes, marks_->components[place], tree_.points().core(place));
  }

  const Points points_;
  const Mask in_use_;
  const KdTree& tree_;
  const Probes& probes_;
  const std::size_t first_;
  const ProbeMarks* const marks_;
  const Offer offer_;
  std::size_t measured_ = 0;
};

std::size_t RunProbesKernel(const KdTree& tree, const Probes& probes,
                            const ProbeMarks* marks, Offer offer) {
  std::size_t measured = 0;
  RunFor<ProbeSearch, Sums::kExact>(tree, probes, marks, offer, measured);
  return measured;
}

}  // namespace
}  // namespace mst::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mst::internal {

HWY_EXPORT(RunProbesKernel);

std::size_t RunProbes(
    const KdTree& tree, const Probes& probes, const ProbeMarks* marks,
    absl::FunctionRef<void(std::size_t, KdTree::Place)> offer) {
  if (probes.size == 0) return 0;
  return HWY_DYNAMIC_DISPATCH(RunProbesKernel)(tree, probes, marks, offer);
}

}  // namespace mst::internal
#endif
