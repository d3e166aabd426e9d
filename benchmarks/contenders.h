// Our solver, verifier and KKT, in the form in which benchmarks run them.

#ifndef MST_BENCHMARKS_CONTENDERS_H_
#define MST_BENCHMARKS_CONTENDERS_H_

#include <array>
#include <functional>
#include <vector>

#include "benchmarks/measure.h"
#include "mst/kkt.h"
#include "mst/spanning_forest.h"
#include "mst/verify/verifier.h"

namespace mst::measure {

// Each checks its result, which takes a hundredth of its time or less.
class Contenders {
 public:
  template <typename W, typename Less>
  explicit Contenders(const GraphView<W, Less>& graph)
      : graph_(graph, Objective::kMinimum),
        forest_(OptimalSpanningForest(graph_).edges) {}

  const std::vector<EdgeId>& forest() const { return forest_; }

  std::function<void()> Solver(int threads = 1,
                               Algorithm algorithm = Algorithm::kAuto) const {
    return [this, threads, algorithm] {
      Check(OptimalSpanningForest(graph_, {algorithm, {threads}}));
    };
  }

  std::function<void()> Verifier(
      int threads = 1, const PathOracleFactory& factory = nullptr) const {
    return [this, threads, factory] {
      const VerifyOptions options = {false, factory, {threads}};
      Require(VerifyOptimalSpanningForest(graph_, forest_, options)->accepted(),
              "the verifier accepts the solver's forest");
    };
  }

  std::function<void()> Kkt(int threads = 1,
                            const PathOracleFactory& factory = nullptr) const {
    return [this, threads, factory] {
      KktOptions options = {0};
      options.oracle_factory = factory;
      options.parallelism.threads = threads;
      Check(OptimalKargerKleinTarjan(graph_, options).value());
    };
  }

  std::array<std::function<void()>, 3> All(int threads = 1) const {
    return {Solver(threads), Verifier(threads), Kkt(threads)};
  }

 private:
  void Check(const SpanningForest& forest) const {
    Require(forest.edges == forest_, "all algorithms find the same edges");
  }

  OrderedGraph graph_;
  std::vector<EdgeId> forest_;
};

}  // namespace mst::measure

#endif  // MST_BENCHMARKS_CONTENDERS_H_
