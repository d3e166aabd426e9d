#include <algorithm>
#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "cli/commands.h"
#include "cli/files.h"
#include "mst/graph/total_weight.h"
#include "mst/io/row_writer.h"
#include "mst/spanning_forest.h"
#include "mst/verify/sensitivity.h"

namespace mst::cli {
namespace {

struct AnalyzeArguments {
  GraphFlags graph;
  Report report;
};

// By EdgeStatus.
constexpr std::array<std::string_view, 3> kStatusNames = {"always", "sometimes",
                                                          "never"};

template <typename W>
void WriteTable(const Graph<W>& graph, const Sensitivity& sensitivity,
                const io::VertexLabels& labels, io::OutputFile& out) {
  io::RowWriter row(out);
  const auto write_edge = [&](EdgeId id, const Edge<W>& edge) {
    row.Number(id);
    for (const VertexId end : {edge.u, edge.v}) {
      row.Char(',');
      row.Label(labels, end, io::CsvField);
    }
    row.Char(',');
    row.Weight(edge.weight);
  };
  row.Text(
      "edge,source,target,weight,in_forest,status,"
      "replacement_edge,replacement_source,replacement_target,limiting_"
      "weight\n");
  std::array<Edge<W>, 256> others;
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    // Read ahead in a loop of their own, so that their cache misses overlap.
    if (id % others.size() == 0) {
      for (EdgeId i = 0; i < others.size() && id + i < graph.num_edges(); ++i) {
        others[i] = graph.edge(
            std::min(sensitivity.replacement(id + i), graph.num_edges() - 1));
        for (const Edge<W>& edge : {graph.edge(id + i), others[i]}) {
          labels.PrefetchLabel(edge.u);
          labels.PrefetchLabel(edge.v);
        }
      }
    }
    write_edge(id, graph.edge(id));
    sensitivity.in_forest(id) ? row.Text(",yes,") : row.Text(",no,");
    row.Text(kStatusNames[static_cast<std::size_t>(sensitivity.status(id))]);
    row.Char(',');
    const EdgeId other = sensitivity.replacement(id);
    other == kNoEdge ? row.Text(",,,")
                     : write_edge(other, others[id % others.size()]);
    row.Char('\n');
  }
}

template <typename W>
void PrintSummary(const Graph<W>& graph, const Sensitivity& sensitivity,
                  const AnalyzeArguments& args) {
  std::vector<EdgeId> forest = sensitivity.forest();
  std::array<std::uint64_t, kStatusNames.size()> counts = {};
  std::uint64_t bridges = 0;
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    ++counts[static_cast<std::size_t>(sensitivity.status(id))];
    bridges += sensitivity.is_bridge(id);
  }
  Summary summary;
  summary.AddCount("vertices", graph.num_vertices());
  summary.AddCount("edges", graph.num_edges());
  summary.AddCount("components", graph.num_vertices() - forest.size());
  summary.AddTotal("total_weight", TotalWeight(graph, forest));
  summary.Add("unique", sensitivity.unique() ? "yes" : "no",
              sensitivity.unique() ? "true" : "false");
  summary.AddCount("bridges", bridges);
  for (std::size_t i = 0; i < counts.size(); ++i) {
    summary.AddCount(std::string(kStatusNames[i]), counts[i]);
  }
  if (const std::optional<Swap> swap = SecondBestSwap(graph, sensitivity)) {
    std::replace(forest.begin(), forest.end(), swap->remove, swap->add);
    summary.AddTotal("second_best_weight", TotalWeight(graph, forest));
  } else {
    summary.Add("second_best_weight", "none", "null");
  }
  summary.Print(args.report);
}

absl::Status AnalyzeFile(const AnalyzeArguments& args) {
  return WithGraph(
      args.graph, ReadAllEdges(args.graph), "analyzing",
      [&](const auto& graph, const io::VertexLabels& labels) {
        const OrderedGraph ordered(graph, args.graph.objective);
        const absl::StatusOr<Sensitivity> sensitivity = Sensitivity::Analyze(
            ordered,
            OptimalSpanningForest(ordered,
                                  {Algorithm::kAuto, args.graph.parallelism()})
                .edges,
            {args.graph.parallelism()});
        if (!sensitivity.ok()) return sensitivity.status();
        absl::Status status =
            WriteFile(args.report.output, [&](io::OutputFile& out) {
              WriteTable(graph, *sensitivity, labels, out);
            });
        if (status.ok()) PrintSummary(graph, *sensitivity, args);
        return status;
      });
}

class Analyze final : public Command {
 public:
  Help help() const override {
    return {"analyze", "Find uniqueness, bridges and each edge's tolerance",
            "mst analyze roads.gr --output=edges.csv"};
  }

  void Declare(Flags& flags) override {
    args_.graph.Declare(flags);
    args_.report.DeclareOutput(flags, "Write a CSV row for each edge here");
    args_.report.DeclareJson(flags);
  }

  absl::StatusOr<ExitStatus> Run() const override {
    NoteIfMisnamed(args_.report.output, "csv", "CSV");
    const absl::Status status =
        CheckOutput(args_.report.output, {args_.graph.path});
    return DoneUnless(status.ok() ? AnalyzeFile(args_) : status);
  }

 private:
  AnalyzeArguments args_;
};

}  // namespace

std::unique_ptr<Command> AnalyzeCommand() {
  return std::make_unique<Analyze>();
}

}  // namespace mst::cli
