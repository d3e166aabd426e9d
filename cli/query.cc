#include <iostream>
#include <memory>

#include "cli/commands.h"
#include "cli/files.h"
#include "mst/oracle/oracles.h"
#include "mst/spanning_forest.h"

namespace mst::cli {
namespace {

struct Arguments {
  GraphFlags graph;
  OracleFlags oracle;
};

absl::Status AnswerQueries(const Arguments& args) {
  return WithGraph(
      args.graph, "building the oracle",
      [&](const auto& graph, const io::VertexLabels& labels) {
        const OrderedGraph ordered(graph, args.graph.objective);
        const auto oracle = BuildPathOracle(
            ordered,
            OptimalSpanningForest(ordered,
                                  {Algorithm::kAuto, args.graph.parallelism()})
                .edges,
            args.oracle.options(args.graph));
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
    args_.oracle.Declare(flags);
  }

  absl::Status CheckUsage() const override {
    return args_.graph.CheckIsNotStandardInput();
  }

  absl::StatusOr<ExitStatus> Run() const override {
    const absl::Status status = args_.oracle.Check();
    return DoneUnless(status.ok() ? AnswerQueries(args_) : status);
  }

 private:
  Arguments args_;
};

}  // namespace

std::unique_ptr<Command> QueryCommand() { return std::make_unique<Query>(); }

}  // namespace mst::cli
