// The verifier on an oracle of your own: here a table of all pairs.

#include <cstddef>
#include <iostream>
#include <memory>
#include <vector>

#include "mst/oracle/path_oracle.h"
#include "mst/verify/verifier.h"

namespace {

class TableOracle final : public mst::PathOracle {
 public:
  explicit TableOracle(const mst::OrderedGraph& forest)
      : size_(forest.num_vertices()), table_(size_ * size_) {
    std::vector<mst::EdgeId> ids(forest.num_edges());
    for (mst::EdgeId id = 0; id < ids.size(); ++id) ids[id] = id;
    for (std::size_t v = 0; v < size_; ++v) {
      table_[v * size_ + v] = mst::PathAnswer::SameVertex();
    }
    // Best first, so each edge is the worst on the paths that it completes.
    for (const mst::EdgeId id : forest.BestFirst(ids)) {
      Join(id, forest.ends(id));
    }
  }

  mst::PathAnswer Query(mst::VertexId u, mst::VertexId v) const override {
    if (u >= size_ || v >= size_) return mst::PathAnswer::NoSuchVertex();
    return table_[u * size_ + v];
  }

 private:
  void Join(mst::EdgeId id, mst::VertexPair ends) {
    const std::vector<mst::PathAnswer> before = table_;
    for (std::size_t u = 0; u < size_; ++u) {
      for (std::size_t v = 0; v < size_; ++v) {
        if (before[u * size_ + ends.u].connected() &&
            before[v * size_ + ends.v].connected()) {
          table_[u * size_ + v] = table_[v * size_ + u] =
              mst::PathAnswer::OfEdge(id);
        }
      }
    }
  }

  std::size_t size_;
  std::vector<mst::PathAnswer> table_;
};

}  // namespace

int main() {
  const auto graph =
      mst::Graph<int>::Create(3, {{0, 1, 2}, {1, 2, 7}, {0, 2, 4}});
  if (!graph.ok()) return 1;

  mst::VerifyOptions options;
  options.oracle_factory = [](const mst::OrderedGraph& forest,
                              const mst::Parallelism&) {
    return std::make_unique<TableOracle>(forest);
  };
  const auto verdict =
      mst::VerifyMinimumSpanningForest(*graph, {0, 1}, options);
  if (!verdict.ok() || verdict->accepted()) return 1;
  std::cout << verdict->witness().ToString() << "\n";
}

// Output:
// edge 2 should replace edge 1
