// Arborescences beside LEMON's, and the other variants beside the solver.

#include <lemon/min_cost_arborescence.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "absl/numeric/int128.h"
#include "benchmarks/families.h"
#include "benchmarks/generators.h"
#include "benchmarks/measure.h"
#include "mst/arborescence.h"
#include "mst/constrained_forest.h"
#include "mst/forests_in_order.h"
#include "mst/graph/total_weight.h"
#include "mst/spanning_forest.h"
#include "mst/verify/sensitivity.h"

namespace mst {
namespace {

using generators::Random;
using measure::Figure;
using measure::Milliseconds;

// Without building its graph. Fails unless its total is `total`.
double LemonMilliseconds(const Graph<int>& graph, absl::int128 total) {
  lemon::SmartDigraph digraph;
  lemon::SmartDigraph::ArcMap<std::int64_t> costs(digraph);
  for (VertexId v = 0; v < graph.num_vertices(); ++v) digraph.addNode();
  const auto node = [](VertexId v) {
    return lemon::SmartDigraph::nodeFromId(static_cast<int>(v));
  };
  for (const auto& [u, v, weight] : graph.edges()) {
    costs[digraph.addArc(node(u), node(v))] = weight;
  }
  lemon::MinCostArborescence<lemon::SmartDigraph, decltype(costs)> algorithm(
      digraph, costs);
  const double time = Milliseconds([&] { algorithm.run(node(0)); }, 1);
  measure::Require(algorithm.arborescenceCost() == total, "LEMON disagrees");
  return time;
}

void PrintArborescence(const std::string& name, const Graph<int>& graph,
                       bool with_lemon) {
  const std::vector<double> times =
      measure::Race({[&] { MinimumArborescence(graph, 0).IgnoreError(); },
                     [&] { MinimumArborescence(graph); }},
                    3);
  const absl::int128 total =
      TotalWeight(graph, MinimumArborescence(graph, 0)->edges);
  measure::PrintRow(
      {name, Figure(times[0]), Figure(times[1]),
       with_lemon ? Figure(LemonMilliseconds(graph, total)) : ""});
}

// Each cycle is the last one and one more vertex, and only the last has the
// root.
Graph<int> NestedCycles(VertexId size, Random& random) {
  std::vector<Edge<int>> arcs;
  for (VertexId v = 1; v + 1 < size; ++v) {
    arcs.push_back({v, v + 1, 0});
    arcs.push_back({v + 1, 1 + random.Below(v), static_cast<int>(v)});
    arcs.push_back({0, v, 1 << 30});
  }
  return *Graph<int>::Create(size, std::move(arcs));
}

// Each edge becomes an arc either way. With `is_even`, both have its weight,
// and else each is up to a tenth heavier.
Graph<int> TwoWay(const Graph<int>& graph, bool is_even, Random& random) {
  std::vector<Edge<int>> arcs;
  for (const Edge<int>& edge : graph.edges()) {
    const auto weight = [&] {
      const double share = is_even ? 0.5 : 0.5 + random.Fraction() / 20;
      return static_cast<int>(edge.weight * share);
    };
    arcs.push_back({edge.u, edge.v, weight()});
    arcs.push_back({edge.v, edge.u, weight()});
  }
  return *Graph<int>::Create(graph.num_vertices(), std::move(arcs));
}

// The time from a root is the mean of five, since it depends on the root.
void TwoWayArcs() {
  constexpr VertexId kSize = 1 << 19;
  constexpr std::size_t kEdges = 3 * std::size_t{kSize};
  constexpr VertexId kRoots = 5;
  measure::PrintHeader("Arborescences on 2^19 vertices",
                       {"Arcs", "From a root, ms", "Of random arcs' time",
                        "Without a root, ms", "Of random arcs' time"});
  Random random(1);
  const auto weighted = [&](const generators::Shape& shape) {
    return generators::WithUniformWeights<int>(shape, random);
  };
  const Graph<int> one_way =
      weighted(generators::RandomGraph(kSize, 2 * kEdges, random));
  const auto from_roots = [](const Graph<int>& graph) {
    for (VertexId i = 0; i < kRoots; ++i) {
      MinimumArborescence(graph, graph.edge(i * 99999).u).IgnoreError();
    }
  };
  const auto print = [&](const std::string& name, const Graph<int>& edges) {
    for (const bool is_even : {true, false}) {
      const Graph<int> graph = TwoWay(edges, is_even, random);
      const std::vector<double> times = measure::Race(
          {[&] { from_roots(graph); }, [&] { from_roots(one_way); },
           [&] { MinimumArborescence(graph); },
           [&] { MinimumArborescence(one_way); }},
          2);
      measure::PrintRow({name + (is_even ? "" : ", uneven"),
                         Figure(times[0] / kRoots), Figure(times[0] / times[1]),
                         Figure(times[2]), Figure(times[2] / times[3])});
    }
  };
  print("Two-way random",
        weighted(generators::RandomGraph(kSize, kEdges, random)));
  print("Two-way grid", weighted(generators::Grid(724)));
  const Graph<float> near = generators::Geometric(kSize, kEdges, random);
  std::vector<Edge<int>> edges;
  for (const auto& [u, v, length] : near.edges()) {
    edges.push_back({u, v, static_cast<int>(1e8 * length)});
  }
  print("Two-way geometric", *Graph<int>::Create(kSize, std::move(edges)));
}

void Arborescences() {
  measure::PrintHeader("Arborescences, in ms",
                       {"Graph", "From vertex 0", "Without a root", "LEMON"});
  Random random(1);
  const auto weighted = [&](const generators::Shape& shape) {
    return generators::WithUniformWeights<int>(shape, random);
  };
  // Else LEMON would take arcs from vertices that the root does not reach.
  const auto reached = [&](VertexId size, std::size_t arcs) {
    generators::Shape shape =
        generators::RandomGraph(size, arcs - size, random);
    for (VertexId v = 1; v < size; ++v) {
      shape.edges.push_back({random.Below(v), v});
    }
    return weighted(shape);
  };
  PrintArborescence("2^16 vertices, 2^19 arcs", reached(1 << 16, 1 << 19),
                    true);
  PrintArborescence("2^20 vertices, 2^23 arcs", reached(1 << 20, 1 << 23),
                    false);
  generators::Shape dense = {3000, {}};
  for (VertexId u = 0; u < dense.num_vertices; ++u) {
    for (VertexId v = 0; v < dense.num_vertices; ++v) {
      dense.edges.push_back({u, v});
    }
  }
  PrintArborescence("3,000 vertices, all arcs", weighted(dense), true);
  PrintArborescence("2^20 nested cycles", NestedCycles(1 << 20, random), false);
}

// As a dependency parser has them: a score for each pair of words.
void Sentences() {
  constexpr int kSentences = 2000;
  measure::PrintHeader(
      "Small complete graphs, in µs each with building them",
      {"Vertices", "Maximum arborescence", "With a single child"});
  Random random(1);
  for (const VertexId size : {10U, 25U, 50U}) {
    std::vector<float> scores(std::size_t{kSentences} * size * size);
    for (float& score : scores) {
      score = static_cast<float>(std::log(random.Fraction()));
    }
    std::vector<Edge<float>> arcs(std::size_t{size} * size);
    const auto parse_all = [&](bool single_child) {
      for (auto score = scores.begin(); score != scores.end();) {
        for (VertexId u = 0; u < size; ++u) {
          for (VertexId v = 0; v < size; ++v) {
            arcs[u * size + v] = {u, v, *score++};
          }
        }
        MaximumArborescence(*GraphView<float>::Create(size, arcs), 0,
                            {single_child})
            .value();
      }
    };
    const std::vector<double> times =
        measure::Race({[&] { parse_all(false); }, [&] { parse_all(true); }}, 5);
    measure::PrintRow({std::to_string(size),
                       Figure(1e3 * times[0] / kSentences),
                       Figure(1e3 * times[1] / kSentences)});
  }
}

void Constrained() {
  measure::PrintHeader("With n/100 edges required and m/100 forbidden",
                       {"Family", "Solver, ms", "Constrained, in solves"});
  for (const char* family : generators::kFamilies) {
    const Graph<float> graph = generators::Family(family);
    Constraints constraints;
    const std::vector<EdgeId> other = MaximumSpanningForest(graph).edges;
    for (std::size_t i = 0; i < other.size(); i += 100) {
      constraints.required.push_back(other[i]);
    }
    for (EdgeId id = 0; id < graph.num_edges(); id += 100) {
      if (!std::binary_search(other.begin(), other.end(), id)) {
        constraints.forbidden.push_back(id);
      }
    }
    const std::vector<double> times = measure::Race(
        {[&] { MinimumSpanningForest(graph); },
         [&] { MinimumConstrainedForest(graph, constraints).value(); }},
        5);
    measure::PrintRow({family, Figure(times[0]), Figure(times[1] / times[0])});
  }
}

void InOrder() {
  measure::PrintHeader(
      "Forests in order, with five edges a vertex",
      {"Vertices", "Forests", "Each, µs", "In solves", "In analyses"});
  for (const auto& [size, count] : {std::pair(1000U, 1000), {100000U, 30}}) {
    Random random(1);
    const auto graph = generators::WithUniformWeights<double>(
        generators::RandomGraph(size, 5 * size, random), random);
    const std::vector<EdgeId> forest = MinimumSpanningForest(graph).edges;
    const auto repeat = [count = count](auto work) {
      return [=] {
        for (int i = 0; i < count; ++i) work();
      };
    };
    const std::vector<double> times = measure::Race(
        {[&] {
           ForestsInOrder forests = *MinimumForestsInOrder(graph);
           repeat([&] { forests.Next(); })();
         },
         repeat([&] { MinimumSpanningForest(graph); }),
         repeat([&] { AnalyzeMinimumSpanningForest(graph, forest).value(); })},
        3);
    measure::PrintRow({std::to_string(size), std::to_string(count),
                       Figure(1e3 * times[0] / count),
                       Figure(times[0] / times[1]),
                       Figure(times[0] / times[2])});
  }
}

}  // namespace
}  // namespace mst

int main(int argc, char** argv) {
  return mst::measure::RunTables({{"arborescence", mst::Arborescences},
                                  {"two-way", mst::TwoWayArcs},
                                  {"sentences", mst::Sentences},
                                  {"constrained", mst::Constrained},
                                  {"order", mst::InOrder}},
                                 {argv + 1, argv + argc});
}
