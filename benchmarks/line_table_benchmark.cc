// Our oracles beside the strongest baseline, the line table, on every tree.
// Arguments name the tables to print; none means all.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "benchmarks/baselines/baselines.h"
#include "benchmarks/measure.h"
#include "benchmarks/trees.h"
#include "mst/oracle/oracles.h"

namespace mst::measure {
namespace {

constexpr std::size_t kQueries = 1 << 18;

using Oracles = std::vector<std::unique_ptr<PathOracle>>;

// Milliseconds for each oracle's single queries, and then for each one's batch.
std::vector<double> TimeQueries(const Oracles& oracles,
                                const std::vector<VertexPair>& pairs) {
  std::vector<std::vector<PathAnswer>> answers(
      2 * oracles.size(), std::vector<PathAnswer>(pairs.size()));
  std::vector<std::function<void()>> works;
  for (const auto& oracle : oracles) {
    works.emplace_back(
        [&pairs, &one = *oracle, first = answers[works.size()].data()] {
          PathAnswer* out = first;
          for (const auto [u, v] : pairs) *out++ = one.Query(u, v);
        });
  }
  for (const auto& oracle : oracles) {
    works.emplace_back(
        [&pairs, &one = *oracle, out = absl::MakeSpan(answers[works.size()])] {
          one.QueryBatch(pairs, out);
        });
  }
  // Twice in a row, so that each finds its own tables in the cache once.
  std::vector<std::function<void()>> twice;
  for (const auto& work : works) twice.insert(twice.end(), 2, work);
  const std::vector<double> times = Race(twice, 4);
  std::vector<double> best;
  for (std::size_t i = 0; i < works.size(); ++i) {
    Require(answers[i] == answers[0], "all oracles give the same answers");
    best.push_back(std::min(times[2 * i], times[2 * i + 1]));
  }
  return best;
}

// A batch is set against the line table's batch, or against its single queries.
void Compare(const std::string& name, double log_size,
             const std::vector<OracleOptions>& kinds,
             bool batch_against_batch) {
  generators::Random random(static_cast<std::uint64_t>(10 * log_size));
  const Graph<float> tree = generators::NamedTree(
      name, static_cast<VertexId>(std::exp2(log_size)), random);
  Oracles oracles(kinds.size() + 1);
  std::vector<std::function<void()>> builds;
  for (std::size_t i = 0; i < oracles.size(); ++i) {
    builds.emplace_back([&, i] {
      oracles[i].reset();
      oracles[i] = i == 0 ? baselines::LineTable(tree)
                          : BuildPathMaxOracle(tree, kinds[i - 1]).value();
    });
  }
  const std::vector<double> build = Race(builds, log_size < 22 ? 3 : 2);
  const std::vector<double> far = TimeQueries(
      oracles,
      generators::RandomGraph(tree.num_vertices(), kQueries, random).edges);
  const std::vector<double> near =
      TimeQueries(oracles, generators::NearPairs(tree, kQueries, random));
  const std::size_t rival = batch_against_batch ? oracles.size() : 0;
  for (std::size_t i = 1; i < oracles.size(); ++i) {
    const std::size_t batch = oracles.size() + i;
    PrintRow({name, Figure(log_size),
              Figure(static_cast<double>(oracles[i]->MemoryBytes()) /
                     tree.num_vertices()),
              Figure(1e6 * far[i] / kQueries), Figure(build[0] / build[i]),
              Figure(far[0] / far[i]), Figure(near[0] / near[i]),
              Figure(far[rival] / far[batch]),
              Figure(near[rival] / near[batch])});
  }
}

void Header(const std::string& title) {
  PrintHeader(title, {"Tree", "log2 n", "Bytes a vertex", "Random, ns", "Build",
                      "Single, random", "Single, near", "Batch, random",
                      "Batch, near"});
}

void Default() {
  Header("The default oracle, and times as fast as the line table");
  for (const char* name : generators::kTrees) {
    for (const double log_size : {20.0, 21.4, 23.0}) {
      Compare(name, log_size, {{}}, true);
    }
  }
}

void Paper() {
  Header(
      "kLayered and then kBitmask at k = 1; batches beside the line table's "
      "single queries");
  for (const char* name : generators::kTrees) {
    for (const double log_size : {20.0, 22.3}) {
      Compare(name, log_size,
              {{OracleKind::kLayered, 1}, {OracleKind::kBitmask, 1}}, false);
    }
  }
}

}  // namespace
}  // namespace mst::measure

int main(int argc, char** argv) {
  namespace measure = mst::measure;
  return measure::RunTables(
      {{"default", measure::Default}, {"paper", measure::Paper}},
      {argv + 1, argv + argc});
}
