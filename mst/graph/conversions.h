// Graphs from the arrays and structs that callers already have.
//
// The arguments are any containers with std::size and operator[], and ids may
// be of any integer type. Each function copies the edges once, keeps their
// order, so that an EdgeId indexes the caller's own arrays, and fails as
// Graph::Create does, and with InvalidArgument if the arrays do not fit
// together.

#ifndef MST_GRAPH_CONVERSIONS_H_
#define MST_GRAPH_CONVERSIONS_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/base/attributes.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/base/buffer.h"
#include "mst/graph/graph.h"

namespace mst {
namespace internal {

template <typename Container>
using ElementOf =
    std::decay_t<decltype(*std::begin(std::declval<const Container&>()))>;

// A negative value is not: it becomes 2^63 or more.
template <typename Integer>
bool IsBelow(Integer value, std::size_t bound) {
  static_assert(std::is_integral_v<Integer>, "ids must be integers");
  return static_cast<std::uint64_t>(value) < bound;
}

// Checks ends before they are narrowed to VertexId.
template <typename W>
class EdgeCopier {
 public:
  EdgeCopier(std::size_t num_vertices, std::size_t num_edges)
      : num_vertices_(num_vertices),
        status_(CheckGraphSize(num_vertices, num_edges)) {
    if (status_.ok()) {
      ReserveOnHugePages(edges_, num_edges);
    } else {
      num_vertices_ = 0;
    }
  }

  template <typename U, typename V>
  void Add(U u, V v, const W& weight) {
    if (!IsBelow(u, num_vertices_) || !IsBelow(v, num_vertices_)) {
      return Refuse(+u, +v);
    }
    if constexpr (std::is_arithmetic_v<W>) {
      // Field by field, since loading a whole edge that was just stored stalls.
      Edge<W>& edge = edges_.emplace_back();
      edge.u = static_cast<VertexId>(u);
      edge.v = static_cast<VertexId>(v);
      edge.weight = weight;
    } else {
      edges_.push_back(
          {static_cast<VertexId>(u), static_cast<VertexId>(v), weight});
    }
  }

  absl::StatusOr<Graph<W>> Finish() && {
    if (!status_.ok()) return status_;
    return Graph<W>::Create(num_vertices_, std::move(edges_));
  }

 private:
  template <typename U, typename V>
  ABSL_ATTRIBUTE_NOINLINE void Refuse(U u, V v) {
    if (!status_.ok()) return;
    status_ = NoSuchEndError(edges_.size(), absl::StrCat(u, " and ", v),
                             num_vertices_);
    num_vertices_ = 0;
  }

  std::size_t num_vertices_;  // 0 after an error, so that no edge is added.
  absl::Status status_;
  std::vector<Edge<W>> edges_;
};

}  // namespace internal

// Edge i joins sources[i] and targets[i], and weighs weights[i].
template <typename Sources, typename Targets, typename Weights>
absl::StatusOr<Graph<internal::ElementOf<Weights>>> GraphFromArrays(
    std::size_t num_vertices, const Sources& sources, const Targets& targets,
    const Weights& weights) {
  const std::size_t size = std::size(weights);
  if (std::size(sources) != size || std::size(targets) != size) {
    return absl::InvalidArgumentError(
        absl::StrCat("there are ", std::size(sources), " sources, ",
                     std::size(targets), " targets and ", size, " weights"));
  }
  internal::EdgeCopier<internal::ElementOf<Weights>> copier(num_vertices, size);
  for (std::size_t i = 0; i < size; ++i) {
    copier.Add(sources[i], targets[i], weights[i]);
  }
  return std::move(copier).Finish();
}

// Compressed sparse rows: the entries of vertex u are those from offsets[u] up
// to offsets[u + 1]. Each entry is one edge, so a symmetric matrix gives each
// twice, which changes no forest's weight.
template <typename Offsets, typename Targets, typename Weights>
absl::StatusOr<Graph<internal::ElementOf<Weights>>> GraphFromCsr(
    const Offsets& offsets, const Targets& targets, const Weights& weights) {
  const std::size_t size = std::size(weights);
  if (std::size(offsets) == 0 || offsets[0] != 0 ||
      std::size(targets) != size ||
      static_cast<std::uint64_t>(offsets[std::size(offsets) - 1]) != size) {
    return absl::InvalidArgumentError(absl::StrCat(
        "the offsets must run from 0 to the number of entries; there are ",
        std::size(targets), " targets and ", size, " weights"));
  }
  const std::size_t num_vertices = std::size(offsets) - 1;
  internal::EdgeCopier<internal::ElementOf<Weights>> copier(num_vertices, size);
  for (std::size_t u = 0, i = 0; u < num_vertices; ++u) {
    if (offsets[u + 1] < offsets[u] ||
        !internal::IsBelow(offsets[u + 1], size + 1)) {
      return absl::InvalidArgumentError(absl::StrCat(
          "offset ", u + 1, " is ", +offsets[u + 1], ", out of order"));
    }
    for (; i < static_cast<std::size_t>(offsets[u + 1]); ++i) {
      copier.Add(u, targets[i], weights[i]);
    }
  }
  return std::move(copier).Finish();
}

// From any forward range of the caller's own structs. `source`, `target` and
// `weight` are pointers to members, or functions of a struct.
template <typename Range, typename Source, typename Target, typename Weight,
          typename W = std::decay_t<
              std::invoke_result_t<Weight, const internal::ElementOf<Range>&>>>
absl::StatusOr<Graph<W>> GraphFromRange(std::size_t num_vertices,
                                        const Range& edges, Source source,
                                        Target target, Weight weight) {
  internal::EdgeCopier<W> copier(
      num_vertices, static_cast<std::size_t>(
                        std::distance(std::begin(edges), std::end(edges))));
  for (const auto& edge : edges) {
    copier.Add(std::invoke(source, edge), std::invoke(target, edge),
               std::invoke(weight, edge));
  }
  return std::move(copier).Finish();
}

// A forest in which vertex v hangs from parents[v] by an edge of weights[v]. A
// root is its own parent, or has a negative one or the largest value of an
// unsigned type; its weight is not read.
//
// Roots have no edge, so here an edge is told by its `u`, the child. A cycle is
// reported by whatever is given the forest.
template <typename Parents, typename Weights>
absl::StatusOr<Graph<internal::ElementOf<Weights>>> ForestFromParents(
    const Parents& parents, const Weights& weights) {
  using Parent = internal::ElementOf<Parents>;
  const std::size_t size = std::size(parents);
  if (std::size(weights) != size) {
    return absl::InvalidArgumentError(absl::StrCat(
        "there are ", size, " parents and ", std::size(weights), " weights"));
  }
  internal::EdgeCopier<internal::ElementOf<Weights>> copier(size, size);
  for (std::size_t v = 0; v < size; ++v) {
    const Parent parent = parents[v];
    const bool is_root = static_cast<std::uint64_t>(parent) == v ||
                         static_cast<std::int64_t>(parent) < 0 ||
                         parent == static_cast<Parent>(-1);
    if (!is_root) copier.Add(v, parent, weights[v]);
  }
  return std::move(copier).Finish();
}

}  // namespace mst

#endif  // MST_GRAPH_CONVERSIONS_H_
