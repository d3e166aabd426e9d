// The shrinking graphs that Borůvka's algorithm and its relatives work on.

#ifndef MST_BORUVKA_MULTIGRAPH_H_
#define MST_BORUVKA_MULTIGRAPH_H_

#include <cstddef>
#include <utility>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/edge_array.h"

namespace mst::internal {

// Edges read through a renaming of their vertices: a contraction that is never
// written down. Loops stay, and whoever reads them skips them.
template <typename OrderType>
class RenamedEdges {
 public:
  using Order = OrderType;

  RenamedEdges(EdgeArray<Order> edges, const VertexId* labels,
               VertexId num_vertices)
      : edges_(edges), labels_(labels), num_vertices_(num_vertices) {}

  VertexId num_vertices() const { return num_vertices_; }
  const Order& order() const { return edges_.order(); }
  EdgeArray<Order> original() const { return edges_; }

  void PrefetchEdge(std::size_t position) const {
    edges_.PrefetchEdge(position);
  }
  void PrefetchLabels(std::size_t position) const {
    Prefetch(&labels_[edges_[position].u]);
    Prefetch(&labels_[edges_[position].v]);
  }

  Edge<typename Order::Key> operator[](std::size_t position) const {
    const auto edge = edges_[position];
    return {labels_[edge.u], labels_[edge.v], edge.weight};
  }

 private:
  EdgeArray<Order> edges_;
  const VertexId* labels_;
  VertexId num_vertices_;
};

// Some of the edges of a parent graph, on renamed vertices. They keep their
// relative order, so their positions break ties exactly as their ids would.
//
// The edges lie in runs, one for each thread that wrote them. The gaps between
// the runs hold nothing.
template <typename Order>
class Multigraph {
 public:
  using StoredEdge = Edge<typename Order::Key>;

  // Appends edges to one run.
  class Writer {
   public:
    // Writes the edge in any case and then counts it or not, to save a branch.
    void AddIf(bool keep, StoredEdge edge, EdgeId id) {
      edges_[end_] = edge;
      ids_[end_] = id;
      end_ += keep;
    }

   private:
    friend class Multigraph;

    Writer(StoredEdge* edges, EdgeId* ids, std::size_t end)
        : edges_(edges), ids_(ids), end_(end) {}

    StoredEdge* edges_;
    EdgeId* ids_;
    std::size_t end_;
  };

  // Views `edges`. Edge i has the id ids[i], or i if `ids` is null.
  Multigraph(EdgeArray<Order> edges, const Parallelism& parallelism,
             const EdgeId* ids = nullptr)
      : edges_(edges), runs_(Split(edges.size(), parallelism)), ids_(ids) {}

  EdgeArray<Order> edges() const { return edges_; }
  const Runs& runs() const { return runs_; }
  std::size_t num_edges() const { return TotalSize(runs_); }
  VertexId num_vertices() const { return edges_.num_vertices(); }
  EdgeId id(std::size_t position) const { return Id(ids_, position); }
  bool ids_are_positions() const { return ids_ == nullptr; }

  void PositionsToIds(absl::Span<EdgeId> edges,
                      const Parallelism& parallelism) const {
    if (ids_are_positions()) return;
    ParallelFor(edges.size(), parallelism, [&](Range range) {
      for (EdgeId& edge : edges.subspan(range.begin, range.size())) {
        edge = ids_[edge];
      }
    });
  }

  // A new graph on `num_vertices` vertices. write(r, Writer&) fills its run r,
  // with at most one call of AddIf for each edge in run r of this graph.
  template <typename Write>
  Multigraph Derive(VertexId num_vertices, const Parallelism& parallelism,
                    Write write) const {
    Multigraph child = Allocate();
    child.Fill(runs_, num_vertices, parallelism, write);
    return child;
  }

  // Renames each vertex v to labels[v], and drops the edges that become loops.
  void Contract(const VertexId* labels, VertexId num_vertices,
                const Parallelism& parallelism) {
    const auto write = [labels, num_vertices, edges = edges_, ids = ids_,
                        runs = runs_](std::size_t r, Writer& writer) {
      const RenamedEdges<Order> renamed(edges, labels, num_vertices);
      Writer out = writer;  // A local copy stays in registers.
      ForEachFetchingAhead(
          runs[r].begin, runs[r].end,
          [renamed](std::size_t i) { renamed.PrefetchLabels(i); },
          [renamed, &out, own_ids = ids](std::size_t i) {
            const StoredEdge edge = renamed[i];
            out.AddIf(edge.u != edge.v, edge, Id(own_ids, i));
          });
      writer = out;
    };
    if (owned_edges_.size() == 0) {
      *this = Derive(num_vertices, parallelism, write);
    } else {
      Fill(runs_, num_vertices, parallelism, write);  // In place.
    }
  }

 private:
  static EdgeId Id(const EdgeId* ids, std::size_t position) {
    return ids == nullptr ? static_cast<EdgeId>(position) : ids[position];
  }

  // A graph with room for this one's runs, side by side.
  Multigraph Allocate() const {
    const std::size_t size = num_edges();
    Buffer<StoredEdge> edges(size);
    Buffer<EdgeId> ids(size);
    Multigraph child({0, edges.data(), size, edges_.order().ForCopies()}, {},
                     ids.data());
    child.owned_edges_ = std::move(edges);
    child.owned_ids_ = std::move(ids);
    child.runs_.clear();
    std::size_t begin = 0;
    for (const Range& run : runs_) {
      child.runs_.push_back({begin, begin + run.size()});
      begin += run.size();
    }
    return child;
  }

  template <typename Write>
  void Fill(const Runs& work, VertexId num_vertices,
            const Parallelism& parallelism, Write write) {
    ForEachRun(work, parallelism, [&](std::size_t r) {
      Writer writer(owned_edges_.data(), owned_ids_.data(), runs_[r].begin);
      write(r, writer);
      runs_[r].end = writer.end_;
    });
    edges_ = {num_vertices, owned_edges_.data(), runs_.back().end,
              edges_.order()};
  }

  EdgeArray<Order> edges_;
  Runs runs_;
  const EdgeId* ids_;
  Buffer<StoredEdge> owned_edges_;
  Buffer<EdgeId> owned_ids_;
};

}  // namespace mst::internal

#endif  // MST_BORUVKA_MULTIGRAPH_H_
