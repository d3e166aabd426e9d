#include <algorithm>
#include <atomic>
#include <cmath>
#include <functional>
#include <string>
#include <vector>

#include "gtest/gtest.h"
#include "mst/points/tree.h"
#include "mst/points/verify.h"
#include "tests/mst/points/clouds.h"
#include "tests/support/samples.h"

namespace mst::testing {
namespace {

template <typename T>
std::vector<T> Condensed(const Graph<double>& pairs) {
  std::vector<T> entries;
  for (const Edge<double>& edge : pairs.edges()) {
    entries.push_back(static_cast<T>(edge.weight));
  }
  return entries;
}

std::vector<VertexPair> PairsOf(const Triples& tree) {
  std::vector<VertexPair> pairs;
  for (const auto& [u, v, weight] : tree) pairs.push_back({v, u});
  return pairs;
}

TEST(MatrixTreeTest, IsThatOfBruteForceInEveryLayout) {
  for (const Cloud& cloud : AwkwardClouds(150, 2)) {
    SCOPED_TRACE(cloud.name);
    const Graph<double> pairs = AllPairs(cloud, {});
    const std::vector<double> condensed = Condensed<double>(pairs);
    std::vector<double> square(cloud.size() * cloud.size(), NAN);
    for (const auto& [u, v, weight] : pairs.edges()) {
      square[u * cloud.size() + v] = weight;
    }
    for (const MatrixView& matrix :
         {*MatrixView::Condensed(condensed), *MatrixView::Square(square)}) {
      for (const Objective objective : kBothObjectives) {
        EXPECT_EQ(
            TriplesOf(MatrixTree(matrix, {objective, 1, {}, {2}}).value()),
            TreeOf(pairs, objective));
      }
      EXPECT_EQ(TriplesOf(MatrixTree(matrix, {Objective::kMinimum, 6}).value()),
                TreeOf(Reachabilities(pairs, 6)));
    }
  }
}

// Entries from 1 to 9, of which `hide` turns some into `blank`.
template <typename Hide>
std::vector<double> RandomSquare(VertexId size, double blank, Hide hide) {
  Random random(size);
  std::vector<double> square;
  for (VertexId u = 0; u < size; ++u) {
    for (VertexId v = 0; v < size; ++v) {
      const auto entry = static_cast<double>(1 + random.Below(9));
      square.push_back(hide(u, v) ? blank : entry);
    }
  }
  return square;
}

template <typename Weigh>
Graph<double> PairsOfSquare(VertexId size, const std::vector<double>& square,
                            Weigh weigh) {
  std::vector<Edge<double>> edges;
  for (const auto [u, v] : generators::CompleteGraph(size).edges) {
    const double weight = weigh(square[u * size + v], square[v * size + u]);
    if (!std::isnan(weight)) edges.push_back({u, v, weight});
  }
  return MakeGraph(size, edges);
}

TEST(MatrixTreeTest, ReadsTheLowerTriangleIfTheUpperIsEmpty) {
  for (const double blank : {0.0, double{NAN}, -1.0}) {
    const auto square = RandomSquare(70, blank, std::less_equal());
    const MatrixView matrix = *MatrixView::Square(square);
    const Triples expected = TreeOf(
        PairsOfSquare(70, square, [](double, double below) { return below; }));
    std::string note;
    MatrixOptions options = {Objective::kMinimum, 1, -1};
    options.note = &note;
    EXPECT_EQ(TriplesOf(MatrixTree(matrix, options).value()), expected);
    EXPECT_NE(note.find("the lower was read"), std::string::npos);
    std::vector<VertexPair> star;
    for (VertexId v = 1; v < 70; ++v) star.push_back({0, v});
    EXPECT_FALSE(VerifyMatrixTree(matrix, star, options)->verdict.accepted());
  }
}

TEST(MatrixTreeTest, TakesTheBetterEntryOfAPairOnlyOnRequest) {
  const auto square = RandomSquare(
      70, NAN, [](VertexId u, VertexId v) { return (u + 2 * v) % 5 < 3; });
  const MatrixView matrix = *MatrixView::Square(square);
  for (const Objective objective : kBothObjectives) {
    std::string note = "stale";
    MatrixOptions options = {objective, 1, NAN, {2}};
    options.note = &note;
    const auto upper = [](double above, double) { return above; };
    EXPECT_EQ(TriplesOf(MatrixTree(matrix, options).value()),
              TreeOf(PairsOfSquare(70, square, upper), objective));
    EXPECT_EQ(note, "");

    options.triangles = Triangles::kBoth;
    const auto better = [objective](double a, double b) {
      return objective == Objective::kMinimum ? std::fmin(a, b)
                                              : std::fmax(a, b);
    };
    EXPECT_EQ(TriplesOf(MatrixTree(matrix, options).value()),
              TreeOf(PairsOfSquare(70, square, better), objective));
    EXPECT_NE(note.find("not symmetric"), std::string::npos);
  }
}

TEST(MatrixTreeTest, LeavesOutMissingEntries) {
  Random random(1);
  for (const double missing : {0.1, double{NAN}}) {
    std::vector<float> entries;
    std::vector<Edge<double>> present;
    for (const auto [u, v] : generators::CompleteGraph(300).edges) {
      const bool is_edge = random.Below(100) == 0;
      entries.push_back(
          static_cast<float>(is_edge ? random.Below(9) - 4.0 : missing));
      if (is_edge) present.push_back({u, v, entries.back()});
    }
    const MatrixView matrix = *MatrixView::Condensed(entries);
    for (const std::size_t min_samples : {1, 3}) {
      const MatrixOptions options = {Objective::kMinimum, min_samples, missing};
      const Triples expected =
          TreeOf(Reachabilities(MakeGraph(300, present), min_samples));
      EXPECT_EQ(TriplesOf(MatrixTree(matrix, options).value()), expected);
      EXPECT_TRUE(VerifyMatrixTree(matrix, PairsOf(expected), options)
                      ->verdict.accepted());
    }
  }
}

TEST(MatrixTreeTest, NamesWhatIsWrong) {
  const std::vector<double> entries = {1, 2, NAN};
  const MatrixView matrix = *MatrixView::Condensed(entries);
  EXPECT_TRUE(IsInvalid(MatrixTree(matrix), "between 1 and 2 is NaN"));
  EXPECT_TRUE(IsInvalid(VerifyMatrixTree(matrix, {{0, 1}, {0, 2}}),
                        "between 1 and 2 is NaN"));
  EXPECT_TRUE(IsInvalid(
      VerifyMatrixTree(matrix, {{2, 1}}, {Objective::kMinimum, 1, NAN}),
      "is missing"));
  EXPECT_TRUE(IsInvalid(MatrixView::Square(entries), "3 entries"));
  EXPECT_TRUE(
      IsInvalid(MatrixView::Condensed(std::vector<float>(4)), "4 entries"));
  EXPECT_EQ(
      MatrixTree(*MatrixView::Square(std::vector<float>()))->num_vertices(),
      0U);
  EXPECT_EQ(
      MatrixTree(*MatrixView::Condensed(std::vector<float>()))->num_vertices(),
      1U);
  EXPECT_TRUE(absl::IsCancelled(
      MatrixTree(matrix,
                 {Objective::kMinimum, 1, {}, {}, [](double) { return false; }})
          .status()));
}

TEST(FunctionTreeTest, AsksOnceForEachPair) {
  const Graph<double> pairs = AllPairs(AwkwardClouds(200, 2)[3], {});
  const std::vector<double> entries = Condensed<double>(pairs);
  const MatrixView matrix = *MatrixView::Condensed(entries);
  std::vector<std::atomic<int>> calls(entries.size());
  const auto weight = [&](VertexId u, VertexId v) {
    ++calls[matrix.IndexOf(u, v)];
    return matrix.at(u, v);
  };
  EXPECT_EQ(
      TriplesOf(
          FunctionTree(200, weight, {Objective::kMinimum, 1, {}, {3}}).value()),
      TreeOf(pairs));
  EXPECT_EQ(std::count(calls.begin(), calls.end(), 1),
            static_cast<int>(calls.size()));
  EXPECT_TRUE(IsInvalid(FunctionTree(200, weight, {Objective::kMinimum, 2}),
                        "min_samples must be 1"));
}

TEST(VerifyMatrixTreeTest, FindsTheOnePairThatHasImproved) {
  Random random(2);
  const Graph<double> pairs = AllPairs(AwkwardClouds(150, 2)[0], {});
  for (const Objective objective : kBothObjectives) {
    const std::vector<VertexPair> tree = PairsOf(TreeOf(pairs, objective));
    for (int trial = 0; trial < 10; ++trial) {
      std::vector<double> entries = Condensed<double>(pairs);
      const MatrixView matrix = *MatrixView::Condensed(entries);
      const EdgeId id = random.Below(entries.size());
      const auto [u, v, weight] = pairs.edge(id);
      const bool is_listed = std::any_of(tree.begin(), tree.end(),
                                         [u = u, v = v](VertexPair pair) {
                                           return pair.u == v && pair.v == u;
                                         });
      if (trial > 0) entries[id] = objective == Objective::kMinimum ? -1 : 99;
      const PairVerdict found =
          VerifyMatrixTree(matrix, tree, {objective, 1, {}, {2}}).value();
      ASSERT_EQ(found.verdict.accepted(), trial == 0 || is_listed);
      if (found.verdict.accepted()) continue;
      const auto [a, b, entry] = found.graph.edge(found.verdict.witness().edge);
      EXPECT_EQ(std::tuple(a, b, entry), std::tuple(u, v, entries[id]));
    }
  }
}

}  // namespace
}  // namespace mst::testing
