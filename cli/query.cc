#include <iostream>

#include "cli/commands.h"
#include "cli/files.h"
#include "mst/oracle/oracles.h"

namespace mst::cli {

absl::Status Query(const Arguments& args) {
  return WithGraph(
      args, "building the oracle",
      [&](const auto& graph, const io::VertexLabels& labels) {
        const OrderedGraph ordered(graph, args.objective);
        const auto oracle = BuildPathOracle(
            ordered, OptimalSpanningForest(ordered, args.solver()).edges,
            args.oracle);
        if (!oracle.ok()) return oracle.status();
        ClearProgress();
        const auto answer = [&](VertexPair pair) {
          const PathAnswer path = (*oracle)->Query(pair.u, pair.v);
          if (!path.has_edge()) {
            std::cout << (path.connected() ? "same\n" : "disconnected\n");
            return;
          }
          const auto& edge = graph.edge(path.edge());
          std::cout << io::FormatWeight(edge.weight) << ' '
                    << io::EdgeListField(labels.Label(edge.u)) << ' '
                    << io::EdgeListField(labels.Label(edge.v)) << '\n';
        };
        return io::ReadVertexPairs("-", labels, answer, FlushStandardOutput);
      });
}

}  // namespace mst::cli
