#ifndef MST_TESTS_SUPPORT_SOLVERS_H_
#define MST_TESTS_SUPPORT_SOLVERS_H_

#include <string>
#include <vector>

#include "gtest/gtest.h"
#include "mst/kkt.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"

namespace mst::testing {

// Every algorithm returns `expected`, and the verifier accepts it.
inline void ExpectAllSolversFind(const std::vector<EdgeId>& expected,
                                 const OrderedGraph& graph,
                                 const Parallelism& parallelism = {}) {
  const auto check = [&](const SpanningForest& forest, const char* name) {
    EXPECT_EQ(forest.edges, expected) << name;
    EXPECT_EQ(forest.num_components, graph.num_vertices() - expected.size())
        << name;
  };
  check(OptimalSpanningForest(graph, {Algorithm::kAuto, parallelism}), "auto");
  check(OptimalSpanningForest(graph, {Algorithm::kFilterKruskal, parallelism}),
        "Filter-Kruskal");
  check(OptimalSpanningForest(graph, {Algorithm::kBoruvka, parallelism}),
        "Borůvka");
  KktOptions kkt = {0};
  kkt.parallelism = parallelism;
  check(OptimalKargerKleinTarjan(graph, kkt).value(), "KKT");
  EXPECT_TRUE(VerifyOptimalSpanningForest(graph, expected,
                                          {false, nullptr, parallelism})
                  .value()
                  .accepted());
}

}  // namespace mst::testing

#endif  // MST_TESTS_SUPPORT_SOLVERS_H_
