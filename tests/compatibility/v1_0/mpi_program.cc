// Frozen: what release 1.0.0 promised. Never edit this file to make it pass.
//
// Every public name of mst/mpi. It has to compile and link; run on any number
// of ranks, it ends with status 0.

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "mst/mpi/distributed.h"

namespace {

using Forest = std::vector<mst::NumberedEdge<int>>;

// Every rank holds the same triangle.
bool SolvesAndVerifies() {
  const std::vector<mst::Edge<int>> edges = {{0, 1, 4}, {1, 2, 2}, {0, 2, 5}};
  const mst::mpi::EdgeShare<int> held =
      mst::mpi::HeldShare<int>(MPI_COMM_WORLD, edges);
  const mst::mpi::EdgeShare<int> own =
      [&held](mst::mpi::EdgeConsumer<int> consume) {
        const absl::Status status = consume({}, mst::StreamEdgeId{0});
        return status.ok() ? held(consume) : status;
      };
  std::uint64_t bytes = 0;
  const mst::mpi::DistributedOptions options = {
      {mst::Objective::kMaximum}, {mst::OracleKind::kCartesian}, 1024, &bytes};

  const Forest light =
      mst::mpi::OptimalSpanningForest(MPI_COMM_WORLD, 3, held).value();
  const Forest heavy = mst::mpi::OptimalSpanningForest(
                           MPI_COMM_WORLD, 3, own, options, std::less<int>())
                           .value();
  const std::optional<mst::StreamWitness<int>> accepted =
      mst::mpi::VerifyOptimalSpanningForest(MPI_COMM_WORLD, 3, held, light)
          .value();
  const std::optional<mst::StreamWitness<int>> rejected =
      mst::mpi::VerifyOptimalSpanningForest(MPI_COMM_WORLD, 3, own, light,
                                            options, std::less<int>())
          .value();
  return light.size() == heavy.size() && !accepted && rejected &&
         rejected->edge.id == 2 &&
         options.streaming.objective == mst::Objective::kMaximum &&
         options.oracle.kind == mst::OracleKind::kCartesian &&
         options.max_message_bytes == 1024 && options.bytes_sent == &bytes;
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  const bool passed = SolvesAndVerifies();
  MPI_Finalize();
  return passed ? 0 : 1;
}
