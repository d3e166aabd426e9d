#ifndef MST_POINTS_INTERNAL_PROBE_KERNEL_H_
#define MST_POINTS_INTERNAL_PROBE_KERNEL_H_

#include <cstddef>

#include "absl/functional/function_ref.h"
#include "mst/points/internal/kd_tree.h"

namespace mst::internal {

// Some points of one leaf, each with what it looks for. A probe wants another
// point that is within its reach, has a core of at most its `weight`, and is of
// another component. One with an id below the probe's `id` may tie, and so has
// the longer reach. The reaches are those of KdTree::Reach. All are doubles, to
// be loaded into vectors.
struct Probes {
  static constexpr std::size_t kCapacity = KdTree::kLeafSize;

  std::size_t size = 0;
  KdTree::Place places[kCapacity];
  double components[kCapacity] = {};
  double weights[kCapacity] = {};
  double ids[kCapacity] = {};
  double reaches_to_tie[kCapacity] = {};
  double reaches[kCapacity] = {};
};

// What probes pass over. Without it, they go by their reaches alone.
struct ProbeMarks {
  const VertexId* components;       // By place.
  const VertexId* node_components;  // kNoVertex for a node with several.
  const double* least_cores;        // By node.
};

// Calls offer(probe, place) for at least every point that a probe wants, near
// ones first. That may narrow the probe. `marks` may be null. Returns how many
// vectors of distances it measured.
std::size_t RunProbes(
    const KdTree& tree, const Probes& probes, const ProbeMarks* marks,
    absl::FunctionRef<void(std::size_t, KdTree::Place)> offer);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_PROBE_KERNEL_H_
