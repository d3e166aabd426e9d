#include <array>
#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/solve_report.h"
#include "mst/clustering.h"
#include "mst/io/write.h"
#include "mst/points/hdbscan.h"
#include "mst/spanning_forest.h"

namespace mst::cli {
namespace {

struct ClusterArguments {
  std::string output() const {
    return report.output.empty() ? "-" : report.output;
  }

  GraphFlags graph;
  Report report;
  std::optional<std::uint64_t> clusters;
  std::optional<std::string> threshold;
  std::optional<std::uint64_t> min_cluster_size;
  bool linkage = false;
};

absl::StatusOr<FlatClusters> CutAt(const io::Weight& threshold,
                                   const Dendrogram& dendrogram,
                                   const Graph<double>& graph,
                                   Objective /*objective*/) {
  return dendrogram.CutByThreshold(graph, io::ToDouble(threshold));
}

// A real threshold stands for the last integer on its good side.
absl::StatusOr<FlatClusters> CutAt(const io::Weight& threshold,
                                   const Dendrogram& dendrogram,
                                   const Graph<std::int64_t>& graph,
                                   Objective objective) {
  if (const auto* const integer = std::get_if<std::int64_t>(&threshold)) {
    return dendrogram.CutByThreshold(graph, *integer);
  }
  const bool minimum = objective == Objective::kMinimum;
  const double real = io::ToDouble(threshold);
  if (real >= 0x1p63 || real < -0x1p63) {
    return dendrogram.CutByCount((real > 0) == minimum
                                     ? dendrogram.num_components()
                                     : dendrogram.num_vertices());
  }
  return dendrogram.CutByThreshold(
      graph,
      static_cast<std::int64_t>(minimum ? std::floor(real) : std::ceil(real)));
}

bool IsCsv(const ClusterArguments& args) {
  return io::OutputFormatOf(args.report.output) == io::OutputFormat::kCsv;
}

// The picture has the minimum tree, or the maximum one.
template <typename W>
void DrawClusters(const Graph<W>& graph, const PlacedGraph& file,
                  std::vector<std::int64_t> clusters,
                  const ClusterArguments& args, io::OutputFile& out) {
  const std::vector<Edge<W>> tree = EdgesOf(
      graph, OptimalSpanningForest({graph, args.graph.objective}).edges);
  Draw<W>(tree, std::vector(tree.size(), io::EdgeRole::kForest), file.labels,
          io::OutputFormat::kSvg, {file.places, std::move(clusters)}, out);
}

template <typename W, typename Cluster>
void WriteClusters(const Graph<W>& graph, const PlacedGraph& file,
                   const std::vector<Cluster>& clusters,
                   const ClusterArguments& args, io::OutputFile& out) {
  if (io::OutputFormatOf(args.report.output) == io::OutputFormat::kSvg) {
    return DrawClusters(graph, file, {clusters.begin(), clusters.end()}, args,
                        out);
  }
  const io::VertexLabels& labels = file.labels;
  if (IsCsv(args)) out.Write("vertex,cluster\n");
  for (VertexId v = 0; v < labels.size(); ++v) {
    const std::string label = labels.Label(v);
    out.Write(absl::StrCat(IsCsv(args) ? io::CsvField(label) + ","
                                       : io::EdgeListField(label) + " ",
                           clusters[v], "\n"));
  }
}

void WriteLinkage(const std::vector<std::array<double, 4>>& rows,
                  const ClusterArguments& args, io::OutputFile& out) {
  const char* const separator = IsCsv(args) ? "," : " ";
  const auto count = [](double value) {
    return static_cast<std::uint64_t>(value);
  };
  if (IsCsv(args)) out.Write("left,right,weight,size\n");
  for (const auto& [left, right, weight, size] : rows) {
    out.Write(absl::StrCat(count(left), separator, count(right), separator,
                           io::FormatWeight(weight), separator, count(size),
                           "\n"));
  }
}

void ExplainLinkage(const Dendrogram& dendrogram,
                    const io::VertexLabels& labels) {
  if (labels.first_of_consecutive() != 0U) {
    PrintNote(
        "the matrix numbers the vertices from 0, in the order in which "
        "--threshold lists them");
  }
  if (dendrogram.num_components() > 1) {
    PrintNote(absl::StrCat("the last rows join ", dendrogram.num_components(),
                           " components at an infinite weight"));
  }
}

absl::Status ClusterByDensity(const ClusterArguments& args) {
  GraphFlags input = args.graph;
  // As in scikit-learn.
  input.default_min_samples = *args.min_cluster_size;
  const absl::StatusOr<PlacedGraph> file = ReadGraph(input);
  return WithGraph(input, file, "clustering",
                   [&](const auto& graph, const io::VertexLabels& /*labels*/) {
                     const auto clusters =
                         Hdbscan(graph, {*args.min_cluster_size});
                     if (!clusters.ok()) return clusters.status();
                     return WriteFile(args.output(), [&](io::OutputFile& out) {
                       WriteClusters(graph, *file, clusters->labels, args, out);
                     });
                   });
}

absl::Status ClusterFile(const ClusterArguments& args) {
  if (args.min_cluster_size) return ClusterByDensity(args);
  const std::optional<io::Weight> threshold =
      io::ParseWeight(args.threshold.value_or("0"));
  if (!threshold) {
    return absl::InvalidArgumentError("--threshold: " + *args.threshold +
                                      " is not a number");
  }
  const absl::StatusOr<PlacedGraph> file = ReadGraph(args.graph);
  return WithGraph(
      args.graph, file, "clustering",
      [&](const auto& graph, const io::VertexLabels& labels) {
        const Dendrogram dendrogram(
            graph, args.graph.objective,
            {Algorithm::kAuto, args.graph.parallelism()});
        if (!args.clusters && !args.threshold) {
          ExplainLinkage(dendrogram, labels);
          return WriteFile(args.output(), [&](io::OutputFile& out) {
            WriteLinkage(dendrogram.LinkageMatrix(graph), args, out);
          });
        }
        const absl::StatusOr<FlatClusters> clusters =
            args.clusters
                ? dendrogram.CutByCount(*args.clusters)
                : CutAt(*threshold, dendrogram, graph, args.graph.objective);
        if (!clusters.ok()) return clusters.status();
        return WriteFile(args.output(), [&](io::OutputFile& out) {
          WriteClusters(graph, *file, clusters->of_vertex, args, out);
        });
      });
}

class Cluster final : public Command {
 public:
  Help help() const override {
    return {"cluster", "Cluster the vertices by single linkage or HDBSCAN*",
            "mst cluster distances.csv --clusters=5 --output=groups.csv"};
  }

  void Declare(Flags& flags) override {
    args_.graph.Declare(flags);
    Flags cut = flags.OneOf("What to find");
    cut.Count("--clusters", args_.clusters, "So many clusters");
    const auto set_threshold = [this](const std::string& weight) {
      args_.threshold = weight;
      return absl::OkStatus();
    };
    cut.Parsed("--threshold", set_threshold,
               "The clusters joined by edges no worse than this")
        .Takes("WEIGHT");
    cut.Count("--min-cluster-size", args_.min_cluster_size,
              "HDBSCAN* clusters of at least this size; -1 is noise");
    cut.Switch("--linkage", args_.linkage,
               "The dendrogram, as SciPy's linkage matrix");
    args_.report.DeclareOutput(
        flags,
        "Instead of standard output; CSV for .csv, and a picture for .svg");
  }

  absl::Status CheckUsage() const override {
    if (args_.min_cluster_size &&
        (*args_.min_cluster_size < 2 ||
         args_.graph.objective == Objective::kMaximum)) {
      return absl::InvalidArgumentError(
          "--min-cluster-size: it is 2 or more, and needs distances, not "
          "--max");
    }
    return absl::OkStatus();
  }

  absl::StatusOr<ExitStatus> Run() const override {
    NoteIfMisnamed(args_.report.output, args_.linkage ? "csv" : "csv svg",
                   "lines of text");
    const absl::Status status =
        CheckOutput(args_.report.output, {args_.graph.path});
    return DoneUnless(status.ok() ? ClusterFile(args_) : status);
  }

 private:
  ClusterArguments args_;
};

}  // namespace

std::unique_ptr<Command> ClusterCommand() {
  return std::make_unique<Cluster>();
}

}  // namespace mst::cli
