#include <iostream>
#include <memory>
#include <optional>
#include <vector>

#include "cli/commands.h"
#include "cli/files.h"
#include "mst/bottleneck.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"

namespace mst::cli {
namespace {

struct QueryArguments {
  GraphFlags graph;
  OracleFlags oracle;
  bool path = false;
};

// `forest` has the edges `ids` of `graph`.
template <typename W>
void PrintPath(VertexPair pair, const BottleneckOracle& forest,
               const std::vector<EdgeId>& ids, const Graph<W>& graph,
               const io::VertexLabels& labels) {
  VertexId at = pair.u;
  std::cout << " path " << io::EdgeListField(labels.Label(at));
  for (const EdgeId i : forest.Path(pair.u, pair.v)) {
    at ^= graph.edge(ids[i]).u ^ graph.edge(ids[i]).v;
    std::cout << ' ' << io::EdgeListField(labels.Label(at));
  }
}

template <typename W>
absl::Status AnswerQueries(const Graph<W>& graph,
                           const io::VertexLabels& labels,
                           const QueryArguments& args) {
  const OrderedGraph ordered(graph, args.graph.objective);
  const std::vector<EdgeId> forest =
      OptimalSpanningForest(ordered,
                            {Algorithm::kAuto, args.graph.parallelism()})
          .edges;
  const auto oracle =
      BuildPathOracle(ordered, forest, args.oracle.options(args.graph));
  if (!oracle.ok()) return oracle.status();
  std::optional<BottleneckOracle> paths;
  if (args.path) paths.emplace(ordered.Subgraph(forest));
  ClearProgress();
  const auto answer = [&](VertexPair pair) {
    const PathAnswer path = (*oracle)->Query(pair.u, pair.v);
    if (!path.has_edge()) {
      std::cout << (path.connected() ? "same\n" : "disconnected\n");
      return;
    }
    const Edge<W>& edge = graph.edge(path.edge());
    std::cout << io::FormatWeight(edge.weight) << ' '
              << io::EdgeListField(labels.Label(edge.u)) << ' '
              << io::EdgeListField(labels.Label(edge.v));
    if (paths) PrintPath(pair, *paths, forest, graph, labels);
    std::cout << '\n';
  };
  return io::ReadVertexPairs("-", labels, answer, FlushStandardOutput);
}

class Query final : public Command {
 public:
  Help help() const override {
    return {"query", "Answer lines \"U V\" with the extreme edge of a path",
            "echo 12 345 | mst query roads.gr --op=max"};
  }

  void Declare(Flags& flags) override {
    args_.graph.Declare(flags, /*with_max=*/false);
    flags
        .Choice(
            "--op", args_.graph.objective,
            {{"min", kForPathMinima}, {"max", kForPathMaxima}},
            "min: the lightest edge of the widest path; max: the heaviest of "
            "the minimax path")
        .Required();
    flags.Switch("--path", args_.path, "Also print the vertices of the path");
    args_.oracle.Declare(flags);
  }

  absl::Status CheckUsage() const override {
    return args_.graph.CheckIsNotStandardInput();
  }

  absl::StatusOr<ExitStatus> Run() const override {
    const absl::Status status = args_.oracle.Check();
    if (!status.ok()) return status;
    return DoneUnless(
        WithGraph(args_.graph, "building the oracle",
                  [this](const auto& graph, const io::VertexLabels& labels) {
                    return AnswerQueries(graph, labels, args_);
                  }));
  }

 private:
  QueryArguments args_;
};

}  // namespace

std::unique_ptr<Command> QueryCommand() { return std::make_unique<Query>(); }

}  // namespace mst::cli
