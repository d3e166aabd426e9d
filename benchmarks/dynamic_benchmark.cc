// The forests that follow a changing graph, beside a link-cut tree and beside
// solving again.

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "benchmarks/generators.h"
#include "benchmarks/measure.h"
#include "mst/dynamic/dynamic_forest.h"
#include "mst/dynamic/incremental_forest.h"
#include "mst/dynamic/internal/edge_slots.h"
#include "mst/dynamic/internal/link_cut_forest.h"
#include "mst/spanning_forest.h"

namespace mst {
namespace {

using generators::Random;
using generators::Shape;
using measure::Figure;
using measure::Milliseconds;
using measure::Require;

constexpr VertexId kVertices = 1 << 20;
constexpr VertexId kMiddle = kVertices / 2;
constexpr std::size_t kEdges = 1 << 23;

// The textbook's incremental forest.
class LinkCutBaseline {
 public:
  explicit LinkCutBaseline(VertexId num_vertices) : links_(num_vertices) {
    paths_.GrowTo(num_vertices);
  }

  void Insert(const Edge<float>& edge) {
    const auto rank = edges_.Add(next_id_++, edge.weight);
    const auto worst = paths_.Worst(edge.u, edge.v);
    if (edges_.Precedes(worst, rank)) return edges_.Remove(rank.slot);
    if (IsEdge(worst)) {
      const Link& dropped = links_[IndexOf(worst.slot)];
      paths_.Cut(dropped.joint, dropped.ends);
      edges_.Remove(worst.slot);
    }
    links_[IndexOf(rank.slot)] = {paths_.Link(edge.u, edge.v, rank),
                                  {edge.u, edge.v}};
  }

  std::optional<float> WorstWeight(VertexId u, VertexId v) {
    const auto worst = paths_.Worst(u, v);
    if (!IsEdge(worst)) return std::nullopt;
    return edges_.weight(worst.slot);
  }

 private:
  struct Link {
    internal::LinkCutForest::Joint joint;
    VertexPair ends;
  };

  internal::EdgeSlots<float, std::less<>> edges_{{Objective::kMinimum, {}}};
  internal::LinkCutForest paths_{edges_};
  std::vector<Link> links_;
  StreamEdgeId next_id_ = 0;
};

double SolveMilliseconds(const Graph<float>& graph) {
  return Milliseconds([&] { MinimumSpanningForest(graph); });
}

std::string Nanoseconds(double milliseconds, std::size_t count) {
  return Figure(1e6 * milliseconds / static_cast<double>(count));
}

void PrintInsertions(const std::string& name, const Graph<float>& graph) {
  Random random(2);
  const Shape pairs = generators::RandomGraph(kVertices, 1 << 19, random);
  std::vector<double> sums;
  const auto query = [&](auto& forest) {
    double& sum = sums.emplace_back();
    const auto ask = [&] {
      for (const auto& [u, v] : pairs.edges) {
        sum += forest.WorstWeight(u, v).value_or(0);
      }
    };
    return Nanoseconds(Milliseconds(ask, 2), pairs.edges.size());
  };
  std::optional<IncrementalForest<float>> ours;
  const auto insert_singly = [&] {
    ours = *IncrementalForest<float>::Create(kVertices);
    for (const auto& [u, v, weight] : graph.edges()) {
      ours->Insert(u, v, weight).IgnoreError();
    }
  };
  const auto insert_batch = [&] {
    IncrementalForest<float>::Create(kVertices)
        ->InsertBatch(graph.edges())
        .IgnoreError();
  };
  LinkCutBaseline baseline(kVertices);
  const auto insert_in_baseline = [&] {
    for (const Edge<float>& edge : graph.edges()) baseline.Insert(edge);
  };
  measure::PrintRow(
      {name, Nanoseconds(Milliseconds(insert_singly, 3), graph.num_edges()),
       Nanoseconds(Milliseconds(insert_in_baseline, 1), graph.num_edges()),
       query(*ours), query(baseline),
       Figure(Milliseconds(insert_batch, 3) / SolveMilliseconds(graph))});
  Require(sums[0] == sums[1], "the two forests give different answers");
}

void Incremental() {
  measure::PrintHeader("IncrementalForest on 2^20 vertices",
                       {"Edges", "Insert, ns", "Link-cut", "Query, ns",
                        "Link-cut", "Batch, in solves"});
  Random random(1);
  const Shape sparse = generators::RandomGraph(kVertices, kEdges, random);
  PrintInsertions("2^23, random",
                  generators::WithUniformWeights<float>(sparse, random));
  PrintInsertions("2^23, decreasing weights",
                  generators::WithWeights(sparse, [](std::size_t i) {
                    return -static_cast<float>(i);
                  }));
  PrintInsertions("A grid", generators::WithUniformWeights<float>(
                                generators::Grid(1 << 10), random));
}

// Times `count` calls of `operation`, each after a `prepare` that is not timed.
void PrintOperations(const std::string& name, const Graph<float>& graph,
                     int count, const std::function<void()>& prepare,
                     const std::function<void()>& operation) {
  double total = 0;
  double slowest = 0;
  for (int i = 0; i < count; ++i) {
    prepare();
    const double time = Milliseconds(operation, 1);
    total += time;
    slowest = std::max(slowest, time);
  }
  const double solve = SolveMilliseconds(graph);
  measure::PrintRow({name, Figure(1e3 * total / count),
                     Figure(solve * count / total), Figure(slowest / solve)});
}

void RequireOptimal(const DynamicForest<float>& forest) {
  const Snapshot<float> live = forest.GraphSnapshot();
  std::vector<StreamEdgeId> ids;
  for (const EdgeId id : MinimumSpanningForest(live.graph).edges) {
    ids.push_back(live.ids[id]);
  }
  Require(ids == forest.ForestSnapshot().ids, "the forest is not optimal");
}

void PrintErasures(const std::string& name, const Graph<float>& graph) {
  auto forest = DynamicForest<float>::FromGraph(graph);
  Random random(3);
  StreamEdgeId id = 0;
  PrintOperations(
      name, graph, 20000,
      [&] {
        do {
          id = random.Below(graph.num_edges());
        } while (!forest.InForest(id));
      },
      [&] { forest.Erase(id).IgnoreError(); });
  RequireOptimal(forest);
}

void PrintOtherChanges(const Graph<float>& graph) {
  std::optional<DynamicForest<float>> forest;
  PrintOperations(
      "Start from the sparse graph", graph, 1, [] {},
      [&] { forest = DynamicForest<float>::FromGraph(graph); });
  Random random(4);
  const auto weight = [&] { return static_cast<float>(random.Fraction()); };
  const auto vertex = [&] { return random.Below(kVertices); };
  const auto print = [&](const std::string& name, const auto& operation) {
    PrintOperations(
        name, graph, 200000, [] {}, operation);
  };
  print("Query", [&] { forest->WorstEdge(vertex(), vertex()); });
  print("Give any edge a random weight", [&] {
    forest->SetWeight(random.Below(kEdges), weight()).IgnoreError();
  });
  StreamEdgeId oldest = 0;
  print("Slide a window: insert, and erase the oldest", [&] {
    forest->Insert(vertex(), vertex(), weight()).IgnoreError();
    forest->Erase(oldest++).IgnoreError();
  });
  float least = 0;
  print("Insert with decreasing weights",
        [&] { forest->Insert(vertex(), vertex(), --least).IgnoreError(); });
  RequireOptimal(*forest);
}

// Erases one of the `targets`, which are in the forest, and inserts it again.
void PrintCutsAndMends(const std::string& name, const Graph<float>& graph,
                       const std::vector<EdgeId>& targets, int count) {
  auto forest = DynamicForest<float>::FromGraph(graph);
  std::vector<StreamEdgeId> ids(targets.begin(), targets.end());
  Random random(5);
  std::size_t i = 0;
  PrintOperations(
      name, graph, count, [&] { i = random.Below(targets.size()); },
      [&] {
        const auto [u, v, weight] = graph.edge(targets[i]);
        forest.Erase(ids[i]).IgnoreError();
        ids[i] = forest.Insert(u, v, weight)->id;
      });
  RequireOptimal(forest);
}

// A path through the vertices in random order. Each has `chords` heavier edges
// to the next ones, none of which spans the middle.
Graph<float> PathWithChords(VertexId chords, Random& random) {
  std::vector<VertexId> at(kVertices);
  for (VertexId i = 0; i < kVertices; ++i) {
    at[i] = i;
    std::swap(at[i], at[random.Below(i + 1)]);
  }
  std::vector<Edge<float>> edges;
  for (VertexId span = 1; span <= chords + 1; ++span) {
    for (VertexId i = 0; i + span < kVertices; ++i) {
      if (span > 1 && i <= kMiddle && i + span > kMiddle) continue;
      const auto weight = static_cast<float>(random.Fraction() + (span > 1));
      edges.push_back({at[i], at[i + span], weight});
    }
  }
  return *Graph<float>::Create(kVertices, edges);
}

// Edges (i, i + 1) of weight about 1, and (i, i + 2) of about 2.
Graph<float> Chain(Random& random) {
  std::vector<Edge<float>> edges;
  for (const VertexId span : {1U, 2U}) {
    for (VertexId i = 0; i + span < kVertices; ++i) {
      edges.push_back(
          {i, i + span, static_cast<float>(span + random.Fraction() / 10)});
    }
  }
  return *Graph<float>::Create(kVertices, edges);
}

// Two random graphs, which only edge 0 joins. Every chunk has edges to most
// chunks of its side, and that is the index's worst case.
Graph<float> TwoClusters(Random& random) {
  Shape shape = generators::RandomGraph(kMiddle, kEdges, random);
  for (std::size_t i = 1; i < kEdges; i += 2) {
    shape.edges[i].u += kMiddle;
    shape.edges[i].v += kMiddle;
  }
  shape.edges[0].v += kMiddle;
  shape.num_vertices = kVertices;
  return generators::WithWeights(shape, [&](std::size_t i) {
    return i == 0 ? 0 : static_cast<float>(random.Fraction());
  });
}

void Dynamic() {
  measure::PrintHeader(
      "DynamicForest on 2^20 vertices",
      {"Operation", "Mean, µs", "Operations a solve", "Slowest, in solves"});
  Random random(1);
  const Graph<float> sparse = generators::WithUniformWeights<float>(
      generators::RandomGraph(kVertices, kEdges, random), random);
  PrintErasures("Erase a forest edge, sparse", sparse);
  PrintErasures(
      "Erase a forest edge, grid",
      generators::WithUniformWeights<float>(generators::Grid(1 << 10), random));
  PrintOtherChanges(sparse);
  PrintCutsAndMends("Cut a path in the middle, and mend it",
                    PathWithChords(0, random), {kMiddle}, 100000);
  PrintCutsAndMends("The same, with 2^21 chords that avoid the middle",
                    PathWithChords(2, random), {kMiddle}, 2000);
  const Graph<float> chain = Chain(random);
  PrintCutsAndMends("Cut a chain anywhere, and mend it", chain,
                    MinimumSpanningForest(chain).edges, 2000);
  PrintCutsAndMends("Cut the bridge between two clusters, and mend it",
                    TwoClusters(random), {0}, 2000);
}

}  // namespace
}  // namespace mst

int main(int argc, char** argv) {
  return mst::measure::RunTables(
      {{"incremental", mst::Incremental}, {"dynamic", mst::Dynamic}},
      {argv + 1, argv + argc});
}
