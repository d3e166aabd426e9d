// Finds and verifies the forest of a graph that lies in several files:
//
//   mpirun -n 4 mpi_shards VERTICES SHARD...
//
// A shard is an edge list whose labels are the numbers below VERTICES. Rank r
// streams the shards r, r + ranks, and so on. Rank 0 prints the forest.

#include <mpi.h>

#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

#include "absl/strings/numbers.h"
#include "mst/io/read.h"
#include "mst/io/text.h"
#include "mst/mpi/distributed.h"

namespace {

using Consumer = mst::mpi::EdgeConsumer<double>;

// Each file numbers its vertices in its own way; this goes back to the labels.
class ShardSink final : public mst::io::EdgeSink {
 public:
  // The shard's number above the edge's orders ties as one long file would.
  ShardSink(std::uint64_t shard, Consumer consume)
      : next_id_(shard << 40), consume_(consume) {}

  absl::Status Add(absl::Span<const mst::Edge<std::int64_t>> edges,
                   const mst::io::VertexLabels& labels) override {
    return Pass(edges, labels);
  }
  absl::Status Add(absl::Span<const mst::Edge<double>> edges,
                   const mst::io::VertexLabels& labels) override {
    return Pass(edges, labels);
  }

 private:
  template <typename Edges>
  absl::Status Pass(Edges edges, const mst::io::VertexLabels& labels) {
    while (vertices_.size() < labels.size()) {
      const std::string label =
          labels.Label(static_cast<mst::VertexId>(vertices_.size()));
      if (!absl::SimpleAtoi(label, &vertices_.emplace_back())) {
        return absl::InvalidArgumentError(label + " is not a vertex number");
      }
    }
    std::vector<mst::Edge<double>> batch;
    for (const auto& edge : edges) {
      batch.push_back({vertices_[edge.u], vertices_[edge.v],
                       static_cast<double>(edge.weight)});
    }
    next_id_ += batch.size();
    return consume_(batch, next_id_ - batch.size());
  }

  mst::StreamEdgeId next_id_;
  Consumer consume_;
  std::vector<mst::VertexId> vertices_;
};

absl::Status Run(const std::vector<std::string>& arguments, int rank,
                 int ranks) {
  std::uint64_t vertices = 0;
  if (arguments.size() < 2 || !absl::SimpleAtoi(arguments[0], &vertices)) {
    return absl::InvalidArgumentError("usage: mpi_shards VERTICES SHARD...");
  }
  const mst::mpi::EdgeShare<double> share = [&](Consumer consume) {
    absl::Status status;
    for (std::size_t i = 1 + rank; status.ok() && i < arguments.size();
         i += ranks) {
      ShardSink sink(i, consume);
      mst::io::ReadOptions options;
      options.header = false;
      status = mst::io::ReadEdges(arguments[i], sink, options).status();
    }
    return status;
  };

  std::uint64_t sent = 0;
  mst::mpi::DistributedOptions options;
  options.bytes_sent = &sent;
  const auto forest =
      mst::mpi::OptimalSpanningForest(MPI_COMM_WORLD, vertices, share, options);
  if (!forest.ok()) return forest.status();
  const auto witness = mst::mpi::VerifyOptimalSpanningForest(
      MPI_COMM_WORLD, vertices, share, *forest);
  if (!witness.ok()) return witness.status();
  if (witness->has_value()) return absl::DataLossError("a shard has changed");

  std::cerr << "rank " + std::to_string(rank) + " sent " +
                   std::to_string(sent) + " bytes\n";
  for (const auto& edge : *forest) {
    std::cout << edge.u << " " << edge.v << " "
              << mst::io::FormatWeight(edge.weight) << "\n";
  }
  return absl::OkStatus();
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0;
  int ranks = 1;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  const absl::Status status = Run({argv + 1, argv + argc}, rank, ranks);
  if (!status.ok() && rank == 0) std::cerr << status.message() << "\n";
  MPI_Finalize();
  return status.ok() ? 0 : 2;
}
