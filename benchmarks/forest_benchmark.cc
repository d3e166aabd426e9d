// The solver, the verifier and KKT beside themselves: on other threads,
// weights, shapes and sizes. Arguments name the tables to print; none means
// all.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "benchmarks/contenders.h"
#include "benchmarks/families.h"
#include "benchmarks/measure.h"
#include "benchmarks/structured_graphs.h"
#include "mst/graph/disjoint_sets.h"

namespace mst::measure {
namespace {

using generators::Family;
using generators::kFamilies;
using generators::Random;
using generators::Shape;
using generators::TreeKind;
using Times = std::vector<double>;

template <typename W>
Times TimeAll(const Graph<W>& graph, int threads = 1) {
  const Contenders ours(graph);
  Times times;
  for (const auto& run : ours.All(threads)) times.push_back(Milliseconds(run));
  return times;
}

void PrintRatios(const std::string& name, const Times& times,
                 const Times& numerators, const Times& denominators) {
  std::vector<std::string> row = {name};
  for (std::size_t i = 0; i < times.size(); ++i) {
    row.push_back(Figure(times[i]) + " (" +
                  Figure(numerators[i] / denominators[i]) + "×)");
  }
  PrintRow(row);
}

void PrintSlowdown(const std::string& name, const Times& times,
                   const Times& base) {
  PrintRatios(name, times, times, base);
}

void ForEachShape(const generators::GraphVisitor& visit) {
  constexpr VertexId kSize = 1 << 21;
  Random random(1);
  const auto uniform = [&](const Shape& shape) {
    return generators::WithUniformWeights<float>(shape, random);
  };
  visit("geometric", generators::Geometric(kSize, 4UL * kSize, random));
  visit("road-like", generators::Geometric(kSize, 5UL * kSize / 4, random));
  for (const TreeKind kind : {TreeKind::kStar, TreeKind::kPath}) {
    visit(generators::Name(kind),
          uniform(generators::Shuffled(generators::Tree(kind, kSize, random),
                                       random)));
  }
  visit("20,000 components",
        uniform(generators::ManyComponents(2000000, 8000000, 20000, random)));
  visit("a million components",
        uniform(generators::ManyComponents(4000000, 8000000, 1000000, random)));
}

void CompareAlgorithms(const std::string& name, const Graph<float>& graph) {
  const Contenders ours(graph);
  std::vector<std::string> row = {name};
  Times times;
  for (const auto& run :
       {ours.Solver(), ours.Solver(1, Algorithm::kFilterKruskal),
        ours.Solver(1, Algorithm::kBoruvka), ours.Kkt()}) {
    times.push_back(Milliseconds(run, 2));
    row.push_back(Figure(times.back()));
  }
  row.push_back(
      Figure(times[0] / *std::min_element(times.begin(), times.end())) + "×");
  PrintRow(row);
}

generators::GraphVisitor CompareAlgorithmsOn(const std::string& prefix) {
  return [prefix](const std::string& name, const Graph<float>& graph) {
    CompareAlgorithms(prefix + ", " + name, graph);
  };
}

void Algorithms() {
  PrintHeader("Milliseconds", {"Graph", "Automatic", "Filter-Kruskal",
                               "Borůvka", "KKT", "Automatic over the best"});
  generators::ForEachImage(1000, CompareAlgorithmsOn("image"));
  ForEachShape(CompareAlgorithms);
  for (const std::string family : kFamilies) {
    Random random(1);
    const Shape shape = generators::FamilyShape(family, 1, random);
    CompareAlgorithms(family,
                      generators::WithUniformWeights<float>(shape, random));
    generators::ForEachWeightOfEnds(shape, CompareAlgorithmsOn(family));
    generators::ForEachSpreadOfWeights(shape, CompareAlgorithmsOn(family));
  }
}

void Threads() {
  PrintHeader("Milliseconds on two threads, and times faster than on one",
              {"Family", "Solver", "Verifier", "KKT"});
  for (const char* family : kFamilies) {
    const Graph<float> graph = Family(family);
    const Times two = TimeAll(graph, 2);
    PrintRatios(family, two, TimeAll(graph), two);
  }
}

void Model() {
  constexpr int kThreads = 16;
  PrintHeader(
      "A model of 16 threads: milliseconds serial + in parallel stages, and "
      "times as fast as one thread",
      {"Family", "Solver", "Verifier"});
  for (const char* family : kFamilies) {
    const Graph<float> graph = Family(family);
    const Contenders ours(graph);
    const auto cell = [](const auto& on_one, const auto& on_many) {
      const CriticalPath path = MeasureCriticalPath(on_many);
      return absl::StrCat(
          Figure(path.serial), " + ", Figure(path.parallel), " (",
          Figure(Milliseconds(on_one, 5) / path.milliseconds()), "×)");
    };
    PrintRow({family, cell(ours.Solver(), ours.Solver(kThreads)),
              cell(ours.Verifier(), ours.Verifier(kThreads))});
  }
}

void Types() {
  PrintHeader("Milliseconds, and times as long as with float weights",
              {"Family", "Solver", "Verifier", "KKT"});
  for (const std::string family : kFamilies) {
    const Times base = TimeAll(Family(family));
    PrintSlowdown(family + ", double", TimeAll(Family<double>(family)), base);
    PrintSlowdown(family + ", int64", TimeAll(Family<std::int64_t>(family)),
                  base);
  }
}

void Custom() {
  PrintHeader("Milliseconds, and times as long as with plain doubles",
              {"Family", "Solver, lambda", "Verifier, lambda",
               "Solver, OrderBy", "Verifier, OrderBy"});
  for (const std::string family : kFamilies) {
    const Graph<double> graph = Family<double>(family);
    const auto ordered_by = [&graph](auto less) {
      return Contenders(GraphView<double, decltype(less)>::Create(
                            graph.num_vertices(), graph.edges(), less)
                            .value());
    };
    const Contenders plain(graph);
    const Contenders lambda =
        ordered_by([](double a, double b) { return a < b; });
    const Contenders projected =
        ordered_by(OrderBy([](double w) { return w; }));
    const Times t =
        Race({plain.Solver(), plain.Verifier(), lambda.Solver(),
              lambda.Verifier(), projected.Solver(), projected.Verifier()},
             3);
    PrintSlowdown(family, {t.begin() + 2, t.end()}, {t[0], t[1], t[0], t[1]});
  }
}

void Verifier() {
  PrintHeader("Milliseconds",
              {"Graph", "Edges a vertex", "Solver", "Verifier", "Ratio"});
  const auto compare = [](const std::string& name, const Graph<float>& graph) {
    const Contenders ours(graph);
    const Times times = Race({ours.Solver(), ours.Verifier()});
    PrintRow({name, Figure(1.0 * graph.num_edges() / graph.num_vertices()),
              Figure(times[0]), Figure(times[1]),
              Figure(times[1] / times[0]) + "×"});
  };
  for (const char* family : kFamilies) compare(family, Family(family));
  ForEachShape(compare);
}

void Weights() {
  PrintHeader("Milliseconds, and times as long as with uniform weights",
              {"Weights", "Solver", "Verifier", "KKT"});
  for (const std::string family : {"sparse", "grid"}) {
    Random random(1);
    const Shape shape = generators::FamilyShape(family, 1, random);
    const Times base =
        TimeAll(generators::WithUniformWeights<float>(shape, random));
    generators::ForEachSpreadOfWeights(
        shape, [&](const std::string& name, const Graph<float>& graph) {
          PrintSlowdown(absl::StrCat(family, ", ", name), TimeAll(graph), base);
        });
  }
}

void Shapes() {
  PrintHeader("Milliseconds, and times as long as with uniform ends",
              {"Shape", "Solver", "Verifier", "KKT"});
  Random random(2);
  ForEachShape([&](const std::string& name, const Graph<float>& graph) {
    const Shape same_size = generators::RandomGraph(graph.num_vertices(),
                                                    graph.num_edges(), random);
    PrintSlowdown(
        name, TimeAll(graph),
        TimeAll(generators::WithUniformWeights<float>(same_size, random)));
  });
}

// What a user would write instead of calling a library.
std::vector<EdgeId> PlainKruskal(const GraphView<float>& graph) {
  std::vector<std::pair<float, EdgeId>> order(graph.num_edges());
  for (EdgeId id = 0; id < order.size(); ++id) {
    order[id] = {graph.edge(id).weight, id};
  }
  std::sort(order.begin(), order.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });
  DisjointSets trees(graph.num_vertices());
  std::vector<EdgeId> forest;
  forest.reserve(graph.num_vertices());
  for (const auto& [weight, id] : order) {
    if (trees.Union(graph.edge(id).u, graph.edge(id).v)) forest.push_back(id);
  }
  return forest;
}

void Small() {
  PrintHeader(
      "Microseconds a call, over different graphs with 4 edges a vertex",
      {"Edges", "Solver", "std::sort and disjoint sets"});
  for (const VertexId edges : {100U, 10000U}) {
    Random random(1);
    std::vector<Graph<float>> graphs;
    for (VertexId i = 0; i < 1000000 / edges; ++i) {
      graphs.push_back(generators::WithUniformWeights<float>(
          generators::RandomGraph(edges / 4, edges, random), random));
    }
    const auto time = [&](auto solve) {
      const double all = Milliseconds([&] {
        for (const auto& graph : graphs) {
          if (solve(graph).empty()) Require(false, "there is a forest");
        }
      });
      return Figure(1000 * all / static_cast<double>(graphs.size()));
    };
    PrintRow({std::to_string(edges), time([](const auto& g) {
                return MinimumSpanningForest(g).edges;
              }),
              time(PlainKruskal)});
  }
}

void Memory() {
  PrintHeader("Milliseconds; peak MB beyond the input, and share of the bound",
              {"Family", "Million edges", "Solver", "Verifier", "KKT"});
  for (const double scale : {1, 10}) {
    for (const char* family : kFamilies) {
      const Graph<float> graph = Family(family, scale);
      const Contenders ours(graph);
      const double n = graph.num_vertices();
      const double m = graph.num_edges();
      const double bounds[] = {16 * m + 32 * n, 96 * n, 32 * m + 96 * n};
      std::vector<std::string> row = {family, Figure(m / 1e6)};
      for (const auto& run : ours.All()) {
        const double peak = PeakBytes(run);
        row.push_back(Figure(Milliseconds(run, 3)) + "; " + Figure(peak / 1e6) +
                      " MB, " + Figure(100 * peak / bounds[row.size() - 2]) +
                      "%");
      }
      PrintRow(row);
    }
  }
}

}  // namespace
}  // namespace mst::measure

int main(int argc, char** argv) {
  namespace measure = mst::measure;
  return measure::RunTables({{"algorithms", measure::Algorithms},
                             {"threads", measure::Threads},
                             {"verifier", measure::Verifier},
                             {"model", measure::Model},
                             {"types", measure::Types},
                             {"custom", measure::Custom},
                             {"weights", measure::Weights},
                             {"shapes", measure::Shapes},
                             {"small", measure::Small},
                             {"memory", measure::Memory}},
                            {argv + 1, argv + argc});
}
