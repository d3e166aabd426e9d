// The default oracle beside the baselines. Benchmarks are named
// shape/log2(vertices)/oracle/task, and report nanoseconds a vertex or a query.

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
#include "benchmarks/generators.h"
#include "mst/oracle/oracles.h"

namespace mst {
namespace {

using generators::Random;
using generators::TreeKind;
using Builder = std::unique_ptr<PathOracle> (*)(const GraphView<float>&);

constexpr std::size_t kQueries = 1 << 20;

std::unique_ptr<PathOracle> DefaultOracle(const GraphView<float>& tree) {
  return BuildPathMaxOracle(tree).value();
}

// The ends of random walks of 1 to 8 steps, where those differ.
std::vector<VertexPair> NearPairs(const GraphView<float>& tree,
                                  Random& random) {
  std::vector<std::vector<VertexId>> neighbours(tree.num_vertices());
  for (const Edge<float>& edge : tree.edges()) {
    neighbours[edge.u].push_back(edge.v);
    neighbours[edge.v].push_back(edge.u);
  }
  std::vector<VertexPair> pairs;
  while (pairs.size() < kQueries) {
    const VertexId u = random.Below(tree.num_vertices());
    VertexId before = u;
    VertexId v = u;
    for (std::uint32_t steps = 1 + random.Below(8); steps > 0; --steps) {
      const std::vector<VertexId>& choices = neighbours[v];
      std::size_t next = random.Below(choices.size());
      // Only a leaf turns back.
      if (choices[next] == before) next = (next + 1) % choices.size();
      before = std::exchange(v, choices[next]);
    }
    if (u != v) pairs.push_back({u, v});
  }
  return pairs;
}

struct Case {
  TreeKind kind;
  int log_size;
  Builder build;
};

// The tree and the oracle of the latest case, which the next may share.
class Workload {
 public:
  void Prepare(const Case& next) {
    if (!tree_ || next.kind != case_.kind || next.log_size != case_.log_size) {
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
    const VertexId size = VertexId{1} << next.log_size;
    tree_ = generators::WithUniformWeights<float>(
        generators::Shuffled(generators::Tree(next.kind, size, random), random),
        random);
    random_ = generators::RandomGraph(size, kQueries, random).edges;
    near_ = NearPairs(*tree_, random);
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
    const std::string name = absl::StrCat(generators::Name(one.kind), "/",
                                          one.log_size, "/", oracle, "/", task);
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
  for (const int log_size : {14, 20, 23}) {
    for (const TreeKind kind : {TreeKind::kShallow, TreeKind::kDeep,
                                TreeKind::kPath, TreeKind::kStar}) {
      Register({kind, log_size, DefaultOracle}, "default", work);
      Register({kind, log_size, baselines::LineTable}, "line_table", work);
      Register({kind, log_size, baselines::UnionWalk}, "union_walk", work);
      Register({kind, log_size, baselines::HeavyLight}, "heavy_light", work);
      Register({kind, log_size, baselines::BinaryLifting}, "binary_lifting",
               work);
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
