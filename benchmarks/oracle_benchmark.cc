// Our oracles beside the baselines. Benchmarks are named
// shape/log2(vertices)/oracle/task, and report nanoseconds a vertex or a query.

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "benchmark/benchmark.h"
#include "benchmarks/baselines/baselines.h"
#include "benchmarks/trees.h"
#include "mst/oracle/oracles.h"

namespace mst {
namespace {

using generators::Random;
using Builder = std::unique_ptr<PathOracle> (*)(const GraphView<float>&);

constexpr std::size_t kQueries = 1 << 19;

std::unique_ptr<PathOracle> DefaultOracle(const GraphView<float>& tree) {
  return BuildPathMaxOracle(tree).value();
}

template <OracleKind kKind>
std::unique_ptr<PathOracle> FirstStageOf(const GraphView<float>& tree) {
  return BuildPathMaxOracle(tree, {kKind, 1}).value();
}

struct Case {
  std::string tree;
  double log_size;
  Builder build;
};

// The tree and the oracle of the latest case, which the next may share.
class Workload {
 public:
  void Prepare(const Case& next) {
    if (!tree_ || next.tree != case_.tree || next.log_size != case_.log_size) {
      oracle_.reset();
      MakeTree(next);
    }
    if (oracle_ == nullptr || next.build != case_.build) {
      oracle_.reset();
      oracle_ = next.build(*tree_);
      CheckAnswers();
    }
    case_ = next;
  }

  const Graph<float>& tree() const { return *tree_; }
  const PathOracle& oracle() const { return *oracle_; }
  const std::vector<VertexPair>& pairs(bool near) const {
    return near ? near_ : random_;
  }

 private:
  void MakeTree(const Case& next) {
    Random random(static_cast<std::uint64_t>(next.log_size));
    tree_ = generators::NamedTree(
        next.tree, static_cast<VertexId>(std::exp2(next.log_size)), random);
    random_ =
        generators::RandomGraph(tree_->num_vertices(), kQueries, random).edges;
    near_ = generators::NearPairs(*tree_, kQueries, random);
    reference_ = BuildPathMaxOracle(*tree_, {OracleKind::kCartesian}).value();
  }

  void CheckAnswers() const {
    std::vector<PathAnswer> answers(10000);
    for (const bool near : {false, true}) {
      oracle_->QueryBatch(pairs(near), absl::MakeSpan(answers));
      for (std::size_t i = 0; i < answers.size(); ++i) {
        const auto [u, v] = pairs(near)[i];
        if (answers[i] != reference_->Query(u, v) ||
            answers[i] != oracle_->Query(u, v)) {
          std::cerr << "wrong answer for " << u << " and " << v << "\n";
          std::abort();
        }
      }
    }
  }

  Case case_ = {};
  std::optional<Graph<float>> tree_;
  std::vector<VertexPair> random_;
  std::vector<VertexPair> near_;
  std::unique_ptr<PathOracle> reference_;
  std::unique_ptr<PathOracle> oracle_;
};

void TimeBuild(benchmark::State& state, const Workload& work, Builder build) {
  while (state.KeepRunningBatch(work.tree().num_vertices())) {
    benchmark::DoNotOptimize(build(work.tree()));
  }
  state.counters["bytes_per_vertex"] =
      static_cast<double>(work.oracle().MemoryBytes()) /
      work.tree().num_vertices();
}

void TimeQueries(benchmark::State& state, const Workload& work, bool near,
                 bool batched) {
  const PathOracle& oracle = work.oracle();
  const std::vector<VertexPair>& pairs = work.pairs(near);
  std::vector<PathAnswer> answers(pairs.size());
  while (state.KeepRunningBatch(kQueries)) {
    if (batched) {
      oracle.QueryBatch(pairs, absl::MakeSpan(answers));
    } else {
      PathAnswer* out = answers.data();
      for (const auto [u, v] : pairs) *out++ = oracle.Query(u, v);
    }
    benchmark::ClobberMemory();
  }
}

void Register(const Case& one, const std::string& oracle, Workload& work) {
  const auto add = [&](const std::string& task, auto time) {
    const std::string name =
        absl::StrCat(one.tree, "/", one.log_size, "/", oracle, "/", task);
    benchmark::RegisterBenchmark(name.c_str(), [=, &work](
                                                   benchmark::State& state) {
      work.Prepare(one);
      time(state);
    })->UseRealTime();
  };
  add("build", [&work, one](benchmark::State& state) {
    TimeBuild(state, work, one.build);
  });
  for (const bool batched : {false, true}) {
    for (const bool near : {false, true}) {
      add(absl::StrCat(batched ? "batch_" : "single_",
                       near ? "near" : "random"),
          [&work, near, batched](benchmark::State& state) {
            TimeQueries(state, work, near, batched);
          });
    }
  }
}

void RegisterAll(Workload& work) {
  const std::pair<const char*, Builder> oracles[] = {
      {"default", DefaultOracle},
      {"line_table", baselines::LineTable},
      {"layered", FirstStageOf<OracleKind::kLayered>},
      {"bitmask", FirstStageOf<OracleKind::kBitmask>},
      {"union_walk", baselines::UnionWalk},
      {"heavy_light", baselines::HeavyLight},
      {"binary_lifting", baselines::BinaryLifting}};
  for (const double log_size : {14.0, 20.0, 21.4, 23.0}) {
    for (const char* tree : generators::kTrees) {
      for (const auto& [name, build] : oracles) {
        Register({tree, log_size, build}, name, work);
      }
    }
  }
}

}  // namespace
}  // namespace mst

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  mst::Workload work;
  mst::RegisterAll(work);
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
