#ifndef MST_TESTS_MST_DYNAMIC_RECOMPUTED_H_
#define MST_TESTS_MST_DYNAMIC_RECOMPUTED_H_

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>
#include "gtest/gtest.h"
#include "mst/graph/graph.h"
#include "mst/graph/numbered_edge.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace mst::testing {

template <typename W>
std::vector<StreamEdgeId> Ids(const std::vector<NumberedEdge<W>>& edges) {
  return internal::IdsOfEdges<W>(edges);
}

template <typename W>
std::optional<StreamEdgeId> IdOf(const std::optional<NumberedEdge<W>>& edge) {
  if (!edge) return std::nullopt;
  return edge->id;
}

// The twin of both changing forests: it solves all live edges at every call.
template <typename W>
struct Recomputed {
  std::vector<StreamEdgeId> Forest() const {
    std::vector<StreamEdgeId> ids;
    for (const auto& [id, edge] : live) ids.push_back(id);
    std::vector<StreamEdgeId> forest;
    for (const EdgeId i : BruteForest(GraphOf(ids), objective)) {
      forest.push_back(ids[i]);
    }
    return forest;
  }

  Graph<W> GraphOf(const std::vector<StreamEdgeId>& ids) const {
    std::vector<Edge<W>> edges;
    edges.reserve(ids.size());
    for (const StreamEdgeId id : ids) edges.push_back(live.at(id));
    return MakeGraph(num_vertices, edges);
  }

  // Compares the edges, and the paths from `source`.
  template <typename Changing>
  void Check(const Changing& changing, VertexId source) const {
    const std::vector<StreamEdgeId> forest = Forest();
    ASSERT_EQ(Ids(changing.Forest()), forest);
    ASSERT_EQ(changing.num_components(), num_vertices - forest.size());
    const std::vector<PathAnswer> answers =
        WalkingOracle(GraphOf(forest), objective).From(source);
    for (VertexId v = 0; v < num_vertices; ++v) {
      std::optional<StreamEdgeId> worst;
      if (answers[v].has_edge()) worst = forest[answers[v].edge()];
      ASSERT_EQ(IdOf(changing.WorstEdge(source, v)), worst);
      ASSERT_EQ(changing.WorstWeight(v, source),
                worst ? std::optional(live.at(*worst).weight) : std::nullopt);
      ASSERT_EQ(changing.Connected(v, source), answers[v].connected());
    }
  }

  VertexId num_vertices;
  Objective objective;
  std::map<StreamEdgeId, Edge<W>> live = {};
};

// An id of `a` that `b` lacks. Fails the test if there are more.
inline std::optional<StreamEdgeId> OnlyIn(const std::vector<StreamEdgeId>& a,
                                          const std::vector<StreamEdgeId>& b) {
  std::vector<StreamEdgeId> rest;
  std::set_difference(a.begin(), a.end(), b.begin(), b.end(),
                      std::back_inserter(rest));
  EXPECT_LE(rest.size(), 1);
  if (rest.empty()) return std::nullopt;
  return rest[0];
}

// One of `distinct` weights, among which are the extremes of a built-in type.
template <typename W>
W RandomWeight(std::uint32_t distinct, Random& random) {
  const std::uint32_t k = random.Below(distinct);
  if constexpr (std::is_arithmetic_v<W>) {
    using Limits = std::numeric_limits<W>;
    if (k == 0) {
      return Limits::has_infinity ? Limits::infinity() : Limits::max();
    }
    if (k == 1) return Limits::lowest();
    // A zero of either sign.
    return static_cast<W>(k - 2) * static_cast<W>(random.Below(2) ? 1 : -1);
  } else {
    return std::to_string(k);
  }
}

using WeightTypes =
    ::testing::Types<float, std::int8_t, double, std::uint64_t, std::string>;

}  // namespace mst::testing

#endif  // MST_TESTS_MST_DYNAMIC_RECOMPUTED_H_
