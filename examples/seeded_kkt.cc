// Karger-Klein-Tarjan with the original's settings, on an oracle of the paper.

#include <iostream>
#include <vector>

#include "mst/kkt.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"

int main() {
  constexpr mst::VertexId kSize = 1000;
  std::vector<mst::Edge<unsigned>> edges;
  for (unsigned i = 0; i < 10 * kSize; ++i) {
    edges.push_back({i % kSize, (i * i + i / kSize) % kSize, i * 2654435761U});
  }
  const auto graph = mst::GraphView<unsigned>::Create(kSize, edges);
  const auto factory =
      mst::MakeOracleFactory({mst::OracleKind::kBitmask, /*k=*/2});
  if (!graph.ok() || !factory.ok()) return 1;

  std::vector<mst::KktLevel> work;
  mst::KktOptions options;
  options.seed = 42;
  options.sampling_rate = 0.5;
  options.oracle_factory = *factory;
  options.work = &work;
  const auto forest = mst::KargerKleinTarjan(*graph, options);
  if (!forest.ok()) return 1;

  std::cout << work[0].edges << " edges at the top of the recursion\n";
  if (forest->edges == mst::MinimumSpanningForest(*graph).edges) {
    std::cout << "the same " << forest->edges.size() << " as the solver's\n";
  }
}

// Output:
// 10000 edges at the top of the recursion
// the same 999 as the solver's
