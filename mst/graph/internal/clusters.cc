#include "mst/graph/internal/clusters.h"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "mst/graph/internal/orders.h"
#include "mst/graph/internal/parallel.h"

namespace mst::internal {
namespace {

// A link is a vertex nearer to the root or, with this bit, the cluster's label.
constexpr VertexId kIsLabel = VertexId{1} << 31;
constexpr VertexId kFinished = ~VertexId{0};

// Threads shorten each other's paths. Whichever value of a link a thread reads
// leads to the same root, so no ordering is needed, and these are plain moves.
VertexId Read(const VertexId* link) {
  return __atomic_load_n(link, __ATOMIC_RELAXED);
}
void Write(VertexId* link, VertexId value) {
  __atomic_store_n(link, value, __ATOMIC_RELAXED);
}

// One step from `v`, whose link is `link`, that stays put once it has a label.
VertexId Follow(const VertexId* links, VertexId v, VertexId link) {
  const bool arrived = link >= kIsLabel;
  return Select(arrived, link, Read(&links[Select(arrived, v, link)]));
}

struct Tally {
  VertexId roots = 0;
  VertexId picks = 0;
};

// Lists the roots of `run`, and its picks that are no repeats, from run.begin.
Tally FindRoots(Range run, const VertexId* targets, VertexId* roots,
                EdgeId* picks) {
  Tally tally;
  roots += run.begin;
  for (auto v = static_cast<VertexId>(run.begin); v < run.end; ++v) {
    const VertexId target = targets[v];
    const VertexId mutual = targets[target] == v;
    roots[tally.roots] = v;
    tally.roots += mutual & (v < target);
    if (picks != nullptr) picks[run.begin + tally.picks] = picks[v];
    tally.picks += 1 - (mutual & (v <= target));
  }
  return tally;
}

// Gives every vertex of `run` the label of its root. Nearly all are within a
// few steps of it, and passes without a branch overlap their cache misses. The
// rest walk, and leave the label along the way, which keeps the time linear.
void SpreadLabels(Range run, VertexId* links) {
  constexpr std::size_t kBlock = 2048;
  constexpr int kPasses = 4;
  VertexId pending[kBlock];
  for (std::size_t begin = run.begin; begin < run.end; begin += kBlock) {
    std::size_t count = 0;
    const auto advance = [&](VertexId v, VertexId link) {
      link = Follow(links, v, link);
      Write(&links[v], link);
      pending[count] = v;
      count += link < kIsLabel;
    };
    const std::size_t end = std::min(begin + kBlock, run.end);
    for (auto v = static_cast<VertexId>(begin); v < end; ++v) {
      const VertexId link = Read(&links[v]);
      advance(v, Select(link == v, kFinished, link));
    }
    for (int pass = 0; pass < kPasses; ++pass) {
      for (std::size_t i = 0, size = std::exchange(count, 0); i < size; ++i) {
        advance(pending[i], Read(&links[pending[i]]));
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      VertexId label = pending[i];
      while (label < kIsLabel) label = Read(&links[label]);
      for (VertexId v = pending[i]; v < kIsLabel;) {
        const VertexId next = Read(&links[v]);
        Write(&links[v], label);
        v = next;
      }
    }
  }
}

}  // namespace

Clusters FindClusters(Buffer<VertexId> targets, EdgeId* picks,
                      const Parallelism& parallelism) {
  const std::size_t num_vertices = targets.size() - 1;
  VertexId* const links = targets.data();
  const Runs runs = Split(num_vertices, parallelism);

  Buffer<VertexId> roots(num_vertices);
  absl::InlinedVector<Tally, 4> tallies(runs.size());
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    tallies[r] = FindRoots(runs[r], links, roots.data(), picks);
  });

  Clusters clusters;
  for (std::size_t r = 0; r < runs.size(); ++r) {
    for (VertexId i = 0; i < tallies[r].roots; ++i) {
      links[roots[runs[r].begin + i]] = kIsLabel | clusters.count++;
    }
    if (picks != nullptr && r > 0) {
      std::memmove(picks + clusters.num_picked, picks + runs[r].begin,
                   tallies[r].picks * sizeof(EdgeId));
    }
    clusters.num_picked += tallies[r].picks;
  }

  ForEachRun(runs, parallelism,
             [&](std::size_t r) { SpreadLabels(runs[r], links); });
  links[num_vertices] = kFinished;
  ParallelFor(num_vertices + 1, parallelism, [&](Range run) {
    const VertexId finished = clusters.count;
    for (std::size_t v = run.begin; v < run.end; ++v) {
      links[v] = std::min(links[v] & ~kIsLabel, finished);
    }
  });
  clusters.labels = std::move(targets);
  return clusters;
}

}  // namespace mst::internal
