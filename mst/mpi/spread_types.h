// The vocabulary of mst/mpi/spread.h.

#ifndef MST_MPI_SPREAD_TYPES_H_
#define MST_MPI_SPREAD_TYPES_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "mst/graph/edge.h"
#include "mst/graph/numbered_edge.h"
#include "mst/graph/parallelism.h"
#include "mst/verify/verdict.h"

namespace mst::mpi {

// An edge between any two 64-bit numbers.
template <typename W>
struct WideEdge {
  std::uint64_t u;
  std::uint64_t v;
  W weight;
};

// Ids count the edges of all ranks, in the order of the ranks.
template <typename W>
struct NumberedWideEdge {
  StreamEdgeId id;
  std::uint64_t u;
  std::uint64_t v;
  W weight;
};

inline constexpr StreamEdgeId kNoSpreadEdge = ~StreamEdgeId{0};

// What one rank has sent to the others.
struct Traffic {
  std::uint64_t bytes = 0;
  std::uint64_t exchanges = 0;  // From all ranks to all, each of any size.
  std::uint64_t boruvka_steps = 0;
};

struct SpreadOptions {
  Objective objective = Objective::kMinimum;

  // For the solves within a rank.
  Parallelism parallelism = {};

  // A rank sends no more in one call of MPI. Longer exchanges are split.
  std::size_t max_message_bytes = std::size_t{1} << 30;

  // If not null, is set to this rank's traffic.
  Traffic* traffic = nullptr;
};

// Of the whole graph, and the same on all ranks.
struct SpreadCounts {
  std::uint64_t vertices = 0;  // Those that some edge names.
  std::uint64_t edges = 0;
  std::uint64_t forest_edges = 0;
};

template <typename W>
struct SpreadForest {
  // This rank's part. The ids ascend, also from one rank to the next.
  std::vector<NumberedWideEdge<W>> edges;
  SpreadCounts counts;
};

template <typename W>
struct SpreadWitness {
  Violation::Kind kind;
  NumberedWideEdge<W> edge;
  std::optional<NumberedWideEdge<W>> replaces;  // For kBetterEdge.
};

}  // namespace mst::mpi

#endif  // MST_MPI_SPREAD_TYPES_H_
