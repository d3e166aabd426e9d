#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "mst/arborescence.h"
#include "mst/graph/total_weight.h"
#include "mst/verify/arborescence_verifier.h"
#include "tests/support/samples.h"

namespace mst::testing {

namespace {

using ::testing::ElementsAre;
using Kind = ArborescenceViolation::Kind;
using ArcIds = std::vector<EdgeId>;

bool Has(const ArcIds& ids, EdgeId id) {
  return std::count(ids.begin(), ids.end(), id) > 0;
}

// A problem, and its rules by their definitions.
struct Task {
  // Lower is better: the roots, the infinities, and the sum of the rest.
  using Score = std::tuple<int, int, double>;

  absl::StatusOr<Arborescence> Solve() const {
    return is_branching
               ? OptimalBranching({graph, objective}, options.constraints)
               : OptimalArborescence({graph, objective}, root, options);
  }

  absl::StatusOr<ArborescenceVerdict> Verify(const ArcIds& arcs) const {
    return is_branching ? VerifyOptimalBranching({graph, objective}, arcs,
                                                 options.constraints)
                        : VerifyOptimalArborescence({graph, objective}, arcs,
                                                    root, options);
  }

  ArcIds UsableArcs() const {
    ArcIds usable;
    for (EdgeId id = 0; id < graph.num_edges(); ++id) {
      bool is_usable = !Has(options.constraints.forbidden, id);
      for (const EdgeId required : options.constraints.required) {
        is_usable &=
            required == id || graph.edge(required).v != graph.edge(id).v;
      }
      if (is_usable) usable.push_back(id);
    }
    return usable;
  }

  std::set<VertexId> Reached(std::set<VertexId> from,
                             const ArcIds& arcs) const {
    for (std::size_t before = 0;
         std::exchange(before, from.size()) < from.size();) {
      for (const EdgeId id : arcs) {
        if (from.count(graph.edge(id).u) > 0) from.insert(graph.edge(id).v);
      }
    }
    return from;
  }

  // Nothing if `arcs` break a rule.
  std::optional<Score> ScoreOf(const ArcIds& arcs) const {
    const int sign = objective == Objective::kMinimum ? 1 : -1;
    std::set<VertexId> roots;
    for (VertexId v = 0; v < graph.num_vertices(); ++v) roots.insert(v);
    Score score;
    int children = 0;
    for (const EdgeId id : arcs) {
      const auto [u, v, weight] = graph.edge(id);
      if (roots.erase(v) == 0 || v == root ||
          Has(options.constraints.forbidden, id)) {
        return std::nullopt;
      }
      children += u == root;
      std::get<0>(score) -= !is_branching;
      if (std::isinf(weight)) {
        std::get<1>(score) += weight > 0 ? sign : -sign;
      } else {
        std::get<2>(score) += sign * weight;
      }
    }
    for (const EdgeId id : options.constraints.required) {
      if (!Has(arcs, id)) return std::nullopt;
    }
    const bool spans =
        root ? Reached({*root}, arcs).size() == arcs.size() + 1 &&
                   Reached({*root}, UsableArcs()).size() == arcs.size() + 1
             : Reached(roots, arcs).size() == graph.num_vertices();
    if (!spans || (options.single_child && children > 1)) return std::nullopt;
    return score;
  }

  // Every choice of at most one arc into each vertex.
  std::vector<ArcIds> AllChoices() const {
    std::vector<ArcIds> all = {{}};
    for (VertexId v = 0; v < graph.num_vertices(); ++v) {
      const std::size_t count = all.size();
      for (EdgeId id = 0; id < graph.num_edges(); ++id) {
        for (std::size_t i = 0; graph.edge(id).v == v && i < count; ++i) {
          all.push_back(all[i]);
          all.back().push_back(id);
        }
      }
    }
    return all;
  }

  Graph<double> graph;
  Objective objective;
  bool is_branching = false;
  std::optional<VertexId> root = std::nullopt;
  ArborescenceOptions options = {};
};

Task RandomTask(std::uint32_t seed) {
  Random random(seed);
  const std::vector<double> weights = {0,  1, -1, 2,        5,
                                       -3, 9, -8, HUGE_VAL, -HUGE_VAL};
  const VertexId size = 2 + random.Below(4);
  const std::size_t distinct = 1 + random.Below(weights.size());
  Shape shape = generators::RandomGraph(size, 1 + random.Below(6), random);
  for (std::size_t i = shape.edges.size(); i-- > 0;) {
    if (random.Below(4) > 0) {
      shape.edges.push_back({shape.edges[i].v, shape.edges[i].u});
    }
  }
  Task task = {
      generators::WithWeights(
          shape, [&](std::size_t) { return weights[random.Below(distinct)]; }),
      kBothObjectives[random.Below(2)], seed % 4 == 0};
  if (seed % 4 >= 2) task.root = random.Below(size);
  task.options.single_child = seed % 4 == 3;
  for (ArcIds* ids : {&task.options.constraints.required,
                      &task.options.constraints.forbidden}) {
    while (random.Below(3) == 0) {
      ids->push_back(random.Below(shape.edges.size()));
    }
  }
  return task;
}

// Checks what a person would, given the witness.
void ExpectTrue(const ArborescenceViolation& witness, const Task& task,
                ArcIds arcs) {
  SCOPED_TRACE(witness.ToString());
  for (const EdgeId id : witness.listed) ASSERT_TRUE(Has(arcs, id));
  for (const EdgeId id : witness.unlisted) ASSERT_FALSE(Has(arcs, id));
  const std::optional<Task::Score> before = task.ScoreOf(arcs);
  ASSERT_EQ(before.has_value(), witness.kind >= Kind::kTooManyRoots);
  if (before) {
    for (const EdgeId id : witness.listed) {
      arcs.erase(std::find(arcs.begin(), arcs.end(), id));
    }
    arcs.insert(arcs.end(), witness.unlisted.begin(), witness.unlisted.end());
    ASSERT_TRUE(task.ScoreOf(arcs));
    EXPECT_LT(*task.ScoreOf(arcs), *before);
    EXPECT_EQ(std::get<0>(*task.ScoreOf(arcs)) < std::get<0>(*before),
              witness.kind == Kind::kTooManyRoots);
  } else if (witness.kind == Kind::kCycle) {
    EdgeId last = witness.listed.back();
    for (const EdgeId id : witness.listed) {
      EXPECT_EQ(task.graph.edge(std::exchange(last, id)).v,
                task.graph.edge(id).u);
    }
  } else if (witness.kind == Kind::kUnreached ||
             witness.kind == Kind::kDetachedArc) {
    EXPECT_EQ(task.Reached({*task.root}, arcs).count(witness.vertex), 0);
    EXPECT_EQ(
        task.Reached({*task.root}, task.UsableArcs()).count(witness.vertex),
        witness.kind == Kind::kUnreached);
  }
}

TEST(DirectedVariantsTest, SolverAndVerifierAgreeWithEnumeration) {
  std::set<Kind> kinds;
  int longer_swaps = 0;
  for (std::uint32_t seed = 0; seed < 800; ++seed) {
    SCOPED_TRACE(seed);
    const Task task = RandomTask(seed);
    const std::vector<ArcIds> choices = task.AllChoices();
    std::optional<Task::Score> best;
    for (const ArcIds& arcs : choices) {
      const std::optional<Task::Score> score = task.ScoreOf(arcs);
      if (score && (!best || score < best)) best = score;
    }
    const absl::StatusOr<Arborescence> found = task.Solve();
    ASSERT_EQ(found.ok() ? task.ScoreOf(found->edges) : std::nullopt, best);
    ASSERT_EQ(found.ok(), best.has_value());
    for (const ArcIds& arcs : choices) {
      const absl::StatusOr<ArborescenceVerdict> verdict = task.Verify(arcs);
      ASSERT_EQ(verdict.ok() && verdict->accepted(),
                best && task.ScoreOf(arcs) == best);
      ASSERT_TRUE(verdict.ok() || !best);
      if (!verdict.ok() || verdict->accepted()) continue;
      ASSERT_NO_FATAL_FAILURE(ExpectTrue(verdict->witness(), task, arcs));
      kinds.insert(verdict->witness().kind);
      longer_swaps += verdict->witness().unlisted.size() > 1;
    }
  }
  EXPECT_EQ(kinds.size(), 9);  // No choice repeats an arc or a target.
  EXPECT_GT(longer_swaps, 50);
}

// So dense that only the best arcs into each vertex are listed at first, and
// the root's are the lightest.
TEST(DirectedVariantsTest, ASingleChildIsTheBestOfAllChildren) {
  for (std::uint32_t seed = 0; seed < 4; ++seed) {
    Random random(seed);
    Shape shape = generators::RandomGraph(8, 2400, random);
    for (std::size_t i = 0; i < 600 * seed; ++i) shape.edges[i].u = 0;
    const Graph<int> graph = generators::WithWeights(shape, [&](std::size_t i) {
      return static_cast<int>(random.Below(5000) +
                              (shape.edges[i].u == 0 ? 0 : 9000));
    });
    std::set<absl::int128> totals;
    for (VertexId child = 1; child < 8; ++child) {
      std::vector<Edge<int>> arcs;
      for (const Edge<int>& arc : graph.edges()) {
        if ((arc.u == 0) == (arc.v == child)) arcs.push_back(arc);
      }
      const Graph<int> one = MakeGraph(8, arcs);
      totals.insert(TotalWeight(one, MinimumArborescence(one, 0)->edges));
    }
    EXPECT_EQ(TotalWeight(graph, MinimumArborescence(graph, 0, {true})->edges),
              *totals.begin());
  }
}

TEST(DirectedVariantsTest, ABranchingNeedNotSpan) {
  const auto graph =
      MakeGraph<std::int64_t>(5, {{0, 1, 5}, {1, 2, -2}, {2, 3, 3}, {3, 4, 0}});
  const Arborescence found = *MaximumBranching(graph);
  EXPECT_THAT(found.edges, ElementsAre(0, 2));
  EXPECT_THAT(found.roots, ElementsAre(0, 2, 4));
  EXPECT_THAT(*Parents(graph, found.edges),
              ElementsAre(kNoVertex, 0, kNoVertex, 2, kNoVertex));
  EXPECT_THAT(MinimumBranching(graph)->edges, ElementsAre(1));
  EXPECT_TRUE(VerifyMaximumBranching(graph, {3, 2, 0})->accepted());
  EXPECT_EQ(VerifyMinimumBranching(graph, {0})->witness().ToString(),
            "arc 0 should be left out");
}

TEST(DirectedVariantsTest, AWitnessNamesOnlyTheArcsThatMatter) {
  // Arcs 4 and 5 tie.
  const auto graph = MakeGraph<std::uint64_t>(4, {{0, 1, ~0ULL},
                                                  {1, 2, 1},
                                                  {0, 2, ~0ULL - 1},
                                                  {2, 1, 1},
                                                  {0, 3, 7},
                                                  {0, 3, 7}});
  const auto words = [&](const ArcIds& arcs) {
    return VerifyMinimumArborescence(graph, arcs, 0)->witness().ToString();
  };
  EXPECT_EQ(words({0, 1, 5}), "arc 2 and arc 3 should replace arc 0 and arc 1");
  EXPECT_EQ(words({2, 3}),
            "vertex 3 is not reached, although arc 4 leads to it");
  EXPECT_EQ(words({4, 5}), "arc 4 and arc 5 both enter vertex 3");
  EXPECT_EQ(words({4, 4}), "arc 4 is listed more than once");
  EXPECT_TRUE(VerifyMaximumArborescence(graph, {0, 2, 5})->accepted());
}

TEST(DirectedVariantsTest, SaysWhyThereIsNoSuchTree) {
  const auto graph =
      MakeGraph<int>(4, {{0, 1, 1}, {0, 2, 1}, {3, 2, 1}, {1, 0, 1}});
  const auto requiring = [&](ArcIds ids) {
    return MinimumArborescence(graph, 0, {false, {std::move(ids)}});
  };
  EXPECT_TRUE(IsInvalid(requiring({1, 2}), "both enter vertex 2"));
  EXPECT_TRUE(IsInvalid(requiring({2}), "does not reach the required arc 2"));
  EXPECT_TRUE(IsInvalid(requiring({3}), "arc 3 enters the root"));
  EXPECT_TRUE(
      IsInvalid(MinimumArborescence(graph, 0, {true}), "the root needs 2"));
  EXPECT_TRUE(IsInvalid(MaximumArborescence(graph, std::nullopt, {true}),
                        "needs a root"));
  EXPECT_TRUE(IsInvalid(VerifyMinimumArborescence(graph, {4}), "4"));
  EXPECT_TRUE(IsInvalid(Parents(graph, {1, 2}), "second that enters vertex 2"));
  EXPECT_TRUE(IsInvalid(
      OptimalBranching({MakeGraph<std::string>(2, {}), Objective::kMinimum}),
      "built-in numbers"));
}

}  // namespace

}  // namespace mst::testing
