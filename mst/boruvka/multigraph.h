// The shrinking graphs that Borůvka's algorithm and its relatives work on.

#ifndef MST_BORUVKA_MULTIGRAPH_H_
#define MST_BORUVKA_MULTIGRAPH_H_

#include <cstddef>
#include <utility>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/boruvka/edge_pass.h"
#include "mst/graph/internal/edge_array.h"
#include "mst/graph/internal/position.h"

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
  VertexId label(std::size_t v) const { return labels_[v]; }

  template <typename Index>
  void PrefetchEdge(Index position) const {
    edges_.PrefetchEdge(position);
  }
  void PrefetchBeyondEdge(std::size_t i) const { edges_.PrefetchBeyondEdge(i); }
  template <typename Index>
  void PrefetchLabels(Index position) const {
    Prefetch(&labels_[edges_[position].u]);
    Prefetch(&labels_[edges_[position].v]);
  }

  template <typename Index>
  Edge<typename Order::Key> operator[](Index position) const {
    const auto edge = edges_[position];
    return {labels_[edge.u], labels_[edge.v], edge.weight};
  }

  template <typename Index>
  typename Order::Rank rank(Index position) const {
    return edges_.rank(position);
  }

 private:
  EdgeArray<Order> edges_;
  const VertexId* labels_;
  VertexId num_vertices_;
};

// Some of the edges of a parent graph, on renamed vertices. They keep their
// relative order, so their positions break ties exactly as their ids would.
// Each edge knows its Origin: its Position in the parent, or its EdgeId.
//
// The edges lie in runs, one for each thread that wrote them. The gaps between
// the runs hold nothing.
template <typename Order, typename Origin = Position>
class Multigraph {
 public:
  using StoredEdge = Edge<typename Order::Key>;

  // Appends edges to one run.
  class Writer {
   public:
    // Writes the edge in any case and then counts it or not, to save a branch.
    void AddIf(bool keep, StoredEdge edge, Origin origin) {
      PrefetchBeyond(&edges_[end_]);
      edges_[end_] = edge;
      origins_[end_] = origin;
      end_ += keep;
    }

    // Adds the edges at `positions`, which become their origins.
    void AddUnlessLoops(RenamedEdges<Order> edges,
                        absl::Span<const Origin> positions) {
      Writer out = *this;  // A local copy stays in registers.
      ForEachFetchingAhead(
          0, positions.size(),
          [=](std::size_t i) { edges.PrefetchLabels(positions[i]); },
          [=, &out](std::size_t i) {
            const StoredEdge edge = edges[positions[i]];
            out.AddIf(edge.u != edge.v, edge, positions[i]);
          });
      *this = out;
    }

   private:
    friend class Multigraph;

    Writer(StoredEdge* edges, Origin* origins, std::size_t end)
        : edges_(edges), origins_(origins), end_(end) {}

    StoredEdge* edges_;
    Origin* origins_;
    std::size_t end_;
  };

  // Views `edges`. Edge i has the origin origins[i], or i if there are none.
  Multigraph(EdgeArray<Order> edges, const Parallelism& parallelism,
             const Origin* origins = nullptr)
      : edges_(edges),
        runs_(Split(edges.size(), parallelism)),
        origins_(origins) {}

  // Owns `edges` and their `origins`.
  Multigraph(VertexId num_vertices, Buffer<StoredEdge> edges,
             Buffer<Origin> origins, Order order,
             const Parallelism& parallelism)
      : Multigraph({num_vertices, edges.data(), edges.size(), order},
                   parallelism, origins.data()) {
    owned_edges_ = std::move(edges);
    owned_origins_ = std::move(origins);
  }

  EdgeArray<Order> edges() const { return edges_; }
  const Runs& runs() const { return runs_; }
  std::size_t num_edges() const { return TotalSize(runs_); }
  VertexId num_vertices() const { return edges_.num_vertices(); }
  const Origin* origins() const { return origins_; }  // May be null.
  Origin origin(Position position) const {
    return OriginAt(origins_, Offset(position));
  }

  // The same edges, for a caller who contracts them and leaves these alone.
  Multigraph View() const {
    Multigraph view(edges_, {}, origins_);
    view.runs_ = runs_;
    return view;
  }

  // The edges of `first` and then those of `second`, on the vertices of
  // `second`.
  static Multigraph Concatenate(const Multigraph& first,
                                const Multigraph& second,
                                const Parallelism& parallelism) {
    Buffer<StoredEdge> edges(first.num_edges() + second.num_edges());
    Buffer<Origin> origins(edges.size());
    std::size_t size = 0;
    for (const Multigraph* part : {&first, &second}) {
      for (const Range& run : part->runs_) {
        for (std::size_t i = run.begin; i < run.end; ++i, ++size) {
          edges[size] = part->edges_[i];
          origins[size] = OriginAt(part->origins_, i);
        }
      }
    }
    return {second.num_vertices(), std::move(edges), std::move(origins),
            second.edges_.order().ForCopies(), parallelism};
  }

  // Turns positions in this graph into positions in its parent.
  void TraceBack(absl::Span<Position> edges,
                 const Parallelism& parallelism) const {
    if (origins_ == nullptr) return;
    ParallelFor(edges.size(), parallelism, [&](Range range) {
      for (Position& edge : edges.subspan(range.begin, range.size())) {
        edge = origins_[Offset(edge)];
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
    const auto write = [labels, num_vertices, edges = edges_,
                        origins = origins_,
                        runs = runs_](std::size_t r, Writer& writer) {
      const RenamedEdges<Order> renamed(edges, labels, num_vertices);
      Writer out = writer;  // A local copy stays in registers.
      ForEachEdge(
          edges, runs[r],
          [renamed](std::size_t i) { renamed.PrefetchLabels(i); },
          [](std::size_t) {},
          [renamed, &out, own_origins = origins](std::size_t i) {
            const StoredEdge edge = renamed[i];
            out.AddIf(edge.u != edge.v, edge, OriginAt(own_origins, i));
          });
      writer = out;
    };
    Rewrite(num_vertices, parallelism, write);
  }

  // Leaves `num_vertices` vertices, and no edge.
  void DropEdges(VertexId num_vertices) {
    *this = Multigraph({num_vertices, nullptr, 0, edges_.order()}, {});
  }

  // Derive, with the new graph in place of this one. So `write` may not read an
  // edge again once it has added one that came from there or from behind it.
  template <typename Write>
  void Rewrite(VertexId num_vertices, const Parallelism& parallelism,
               Write write) {
    if (owned_edges_.size() == 0) {
      *this = Derive(num_vertices, parallelism, write);
    } else {
      Fill(runs_, num_vertices, parallelism, write);
    }
  }

 private:
  static Origin OriginAt(const Origin* origins, std::size_t position) {
    return origins == nullptr ? static_cast<Origin>(position)
                              : origins[position];
  }

  // A graph with room for this one's runs, side by side.
  Multigraph Allocate() const {
    const std::size_t size = num_edges();
    Multigraph child(0, Buffer<StoredEdge>(size), Buffer<Origin>(size),
                     edges_.order().ForCopies(), {});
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
      Writer writer(owned_edges_.data(), owned_origins_.data(), runs_[r].begin);
      write(r, writer);
      runs_[r].end = writer.end_;
    });
    edges_ = {num_vertices, owned_edges_.data(), runs_.back().end,
              edges_.order()};
  }

  EdgeArray<Order> edges_;
  Runs runs_;
  const Origin* origins_;
  Buffer<StoredEdge> owned_edges_;
  Buffer<Origin> owned_origins_;
};

}  // namespace mst::internal

#endif  // MST_BORUVKA_MULTIGRAPH_H_
