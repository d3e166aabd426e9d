// Borůvka's steps as the solvers and Karger-Klein-Tarjan take them.

#ifndef MST_INTERNAL_SOLVER_STEPS_H_
#define MST_INTERNAL_SOLVER_STEPS_H_

#include <cstddef>
#include <vector>

#include "mst/boruvka/clusters.h"
#include "mst/boruvka/multigraph.h"
#include "mst/graph/parallelism.h"
#include "mst/internal/solver/chosen_edges.h"

namespace mst::internal {

// A step halves the vertices, so this many leave no edge.
inline constexpr int kAllSteps = 32;

// With fewer threads than this, a serial pass over sorted edges costs less than
// the extra work of steps that all threads share.
inline constexpr std::size_t kManyThreads = 4;

// All functions that take `chosen` add the origins of their picks to it.
template <typename Order>
struct Steps {
  using Graph = Multigraph<Order>;

  // Whether steps on all edges cost less than dealing with the best edges first
  // and filtering the rest.
  static bool HasLittleToFilter(const Graph& graph);

  // Whether ContractSorted is faster than Contract, on a thin graph.
  static bool IsSortingWorthwhile(const Graph& graph,
                                  const Parallelism& parallelism);

  // Takes one step, and leaves `graph` as it is.
  static Clusters Take(const Graph& graph, const Parallelism& parallelism,
                       ChosenEdges& chosen);

  // Takes one more step, on `graph` with each of `clusters` for a vertex. It
  // reads the edges through the labels, and writes no contracted graph.
  static void TakeBetween(Clusters& clusters, const Graph& graph,
                          const Parallelism& parallelism, ChosenEdges& chosen);

  // Takes `steps`, or fewer if no edge is left, and contracts `graph` after
  // each. Appends the clusters of each step to `history`, unless that is null.
  static void Contract(Graph& graph, int steps, const Parallelism& parallelism,
                       ChosenEdges& chosen,
                       std::vector<Clusters>* history = nullptr);

  // The same over sorted edges. Requires weights with keys.
  static void ContractSorted(Graph& graph, int steps,
                             const Parallelism& parallelism,
                             ChosenEdges& chosen,
                             std::vector<Clusters>* history = nullptr);

  // The edges that do not come after `last`. Their origins are their positions.
  static Graph EdgesUpTo(typename Order::Rank last, const Graph& graph,
                         const Parallelism& parallelism);
};

extern template struct Steps<NarrowOrder>;
extern template struct Steps<WideOrder>;
extern template struct Steps<CustomOrder>;

}  // namespace mst::internal

#endif  // MST_INTERNAL_SOLVER_STEPS_H_
