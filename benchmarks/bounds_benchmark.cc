// Every kind of oracle on a deep random tree, counted and timed. Prints CSV.
// The argument is the binary logarithm of the largest size, 23 by default.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <memory>
#include <vector>

#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"
#include "benchmarks/generators.h"
#include "benchmarks/measure.h"
#include "mst/oracle/oracles.h"

namespace mst::measure {
namespace {

constexpr std::size_t kQueries = 200000;

struct CountingLess {
  bool operator()(float a, float b) const {
    ++*comparisons;
    return a < b;
  }

  std::uint64_t* comparisons;
};

// Comparisons are counted through a comparator. Time and memory are those of
// plain floats.
void Measure(const char* name, const OracleOptions& options,
             const Graph<float>& tree, const std::vector<VertexPair>& pairs) {
  const double n = tree.num_vertices();
  std::uint64_t comparisons = 0;
  const auto counted = GraphView<float, CountingLess>::Create(
      tree.num_vertices(), tree.edges(), {&comparisons});
  std::unique_ptr<PathOracle> oracle =
      BuildPathMinOracle(counted.value(), options).value();
  const auto build_comparisons = static_cast<double>(comparisons);
  std::uint64_t most = 0;
  std::vector<PathAnswer> answers;
  for (const auto [u, v] : pairs) {
    comparisons = 0;
    answers.push_back(oracle->Query(u, v));
    most = std::max(most, comparisons);
  }

  const double build = Milliseconds(
      [&] {
        oracle.reset();
        oracle = BuildPathMinOracle(tree, options).value();
      },
      n > 1e6 ? 2 : 5);
  std::vector<PathAnswer> again(pairs.size());
  const double query = Milliseconds(
      [&] {
        PathAnswer* out = again.data();
        for (const auto [u, v] : pairs) *out++ = oracle->Query(u, v);
      },
      3);
  Require(again == answers,
          "the answers do not depend on the comparator's type");
  std::cout << absl::StrFormat("%s,%d,%.2f,%.1f,%d,%.1f,%.1f\n", name,
                               tree.num_vertices(), build_comparisons / n,
                               static_cast<double>(oracle->MemoryBytes()) / n,
                               most, 1e6 * build / n, 1e6 * query / kQueries)
            << std::flush;
}

void MeasureAll(int log_size) {
  generators::Random random(1);
  const VertexId size = VertexId{1} << log_size;
  const auto tree = generators::WithUniformWeights<float>(
      generators::Shuffled(
          generators::Tree(generators::TreeKind::kDeep, size, random), random),
      random);
  const std::vector<VertexPair> pairs =
      generators::RandomGraph(size, kQueries, random).edges;
  Measure("default", {}, tree, pairs);
  Measure("cartesian", {OracleKind::kCartesian}, tree, pairs);
  Measure("layered k=0", {OracleKind::kLayered, 0}, tree, pairs);
  Measure("layered k=1", {OracleKind::kLayered, 1}, tree, pairs);
  Measure("layered k=2", {OracleKind::kLayered, 2}, tree, pairs);
  Measure("komlos k=1", {OracleKind::kKomlos, 1}, tree, pairs);
  Measure("long-path k=1", {OracleKind::kLongPath, 1}, tree, pairs);
  Measure("bitmask k=1", {OracleKind::kBitmask, 1}, tree, pairs);
}

}  // namespace
}  // namespace mst::measure

int main(int argc, char** argv) {
  int largest = 23;
  mst::measure::Require(
      argc == 1 || (absl::SimpleAtoi(argv[1], &largest) && largest <= 30),
      "the argument is a number up to 30");
  std::cout << "oracle,vertices,build_comparisons,bytes,query_comparisons,"
               "build_ns,query_ns\n";
  for (int log_size = 10; log_size <= largest;
       log_size += log_size < 22 ? 2 : 1) {
    mst::measure::MeasureAll(log_size);
  }
}
