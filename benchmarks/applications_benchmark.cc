// What is built on forests, beside the solver. Arguments name the tables to
// print; none means all.

#include <cstddef>
#include <string>
#include <vector>

#include "benchmarks/contenders.h"
#include "benchmarks/families.h"
#include "benchmarks/measure.h"
#include "mst/streaming.h"
#include "mst/verify/sensitivity.h"
#include "mst/verify/streaming_verifier.h"

namespace mst::measure {
namespace {

using generators::Family;
using generators::Random;

constexpr std::size_t kBatch = 1 << 16;

void PrintAnalysis(const std::string& name, const Graph<float>& graph) {
  const Contenders ours(graph);
  const auto analyze = [&] {
    const Sensitivity sensitivity =
        AnalyzeMinimumSpanningForest(graph, ours.forest()).value();
    Require(SecondBestSwap(graph, sensitivity).has_value(),
            "there is another forest");
  };
  const std::vector<double> times = Race({ours.Solver(), analyze}, 5);
  PrintRow({name, Figure(times[0]), Figure(times[1]),
            Figure(times[1] / times[0]) + "×"});
}

void Analysis() {
  PrintHeader("Milliseconds", {"Graph", "Solver", "Analysis", "Ratio"});
  PrintAnalysis("sparse", Family("sparse"));
  PrintAnalysis("complete", Family("complete"));
  PrintAnalysis("grid", Family("grid"));

  // The forest is one path, and every other edge covers a long stretch of it.
  constexpr VertexId kSize = 1 << 21;
  Random random(1);
  generators::Shape shape = generators::RandomGraph(kSize, 3UL * kSize, random);
  const std::size_t chords = shape.edges.size();
  const auto path = generators::Shuffled(
      generators::Tree(generators::TreeKind::kPath, kSize, random), random);
  shape.edges.insert(shape.edges.end(), path.edges.begin(), path.edges.end());
  PrintAnalysis(
      "path with chords", generators::WithWeights(shape, [&](std::size_t i) {
        return static_cast<float>(random.Fraction() + (i < chords ? 1 : 0));
      }));
}

void Streaming() {
  PrintHeader("Batches of 65,536 edges",
              {"Graph", "Solver ms", "Builder ms", "Throughput", "Builder MB",
               "Verifier ms"});
  for (const int passes : {1, 10}) {
    // The same vertices with more edges.
    Random random(1);
    const auto graph = generators::WithUniformWeights<float>(
        generators::RandomGraph(1 << 19, std::size_t{1 << 24} * passes, random),
        random);
    const Contenders ours(graph);
    std::vector<NumberedEdge<float>> forest;
    const auto build = [&] {
      auto builder =
          StreamingForestBuilder<float>::Create(graph.num_vertices()).value();
      for (std::size_t i = 0; i < graph.num_edges(); i += kBatch) {
        Require(builder.Add(graph.edges().subspan(i, kBatch)).ok(),
                "edges are valid");
      }
      forest = builder.Forest();
    };
    const auto verify = [&] {
      auto verifier =
          StreamingVerifier<float>::Create(graph.num_vertices(), forest)
              .value();
      for (std::size_t i = 0; i < graph.num_edges(); i += kBatch) {
        Require(verifier.Check(graph.edges().subspan(i, kBatch), i).ok(),
                "edges are valid");
      }
      Require(!verifier.Finish().value().has_value(), "the forest is accepted");
    };
    const double peak = PeakBytes(build);
    const double solver = Milliseconds(ours.Solver());
    const double builder = Milliseconds(build);
    PrintRow({passes == 1 ? "medium" : "ten times the edges", Figure(solver),
              Figure(builder), Figure(solver / builder) + "×",
              Figure(peak / 1e6), Figure(Milliseconds(verify, 3))});
  }
}

}  // namespace
}  // namespace mst::measure

int main(int argc, char** argv) {
  namespace measure = mst::measure;
  return measure::RunTables(
      {{"analysis", measure::Analysis}, {"streaming", measure::Streaming}},
      {argv + 1, argv + argc});
}
