// Lists of edges, which the ranks divide by their bytes.

#ifndef MST_CLI_MPI_READ_LISTS_H_
#define MST_CLI_MPI_READ_LISTS_H_

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/mpi/spread.h"

namespace mst::cli {

// A rank's edges, in the order of the files and of the ranks. All but the edges
// and their lines is the same on every rank.
struct ListPart {
  template <typename W>
  using Edges = std::vector<mpi::WideEdge<W>>;

  bool has_integers() const { return edges.index() == 0; }

  // Rounds each weight to a double, unless it is one.
  void MakeReal();

  std::string Label(std::uint64_t vertex) const;

  std::variant<Edges<std::int64_t>, Edges<double>> edges;
  std::vector<std::uint64_t> lines;  // Of each edge of a forest.
  bool has_weights = false;          // If not, every weight is 1.
  bool has_negative_vertex = false;
  bool has_vertex_beyond_63_bits = false;
};

// Collective. Fails with the same error on all ranks: that of the first bad
// line.
absl::StatusOr<ListPart> ReadGraphLists(const std::vector<std::string>& paths);

// The same for a forest of `graph`, with its lines. If the graph's weights are
// integers, so is a weight such as 3.0. Also fails if a vertex of each file,
// one negative and one very large, could have the same 64 bits.
absl::StatusOr<ListPart> ReadForestList(const std::string& path,
                                        const ListPart& graph);

}  // namespace mst::cli

#endif  // MST_CLI_MPI_READ_LISTS_H_
