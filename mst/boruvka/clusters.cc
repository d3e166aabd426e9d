#include "mst/boruvka/clusters.h"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"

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

struct Tally {
  VertexId roots = 0;
  VertexId picks = 0;
};

// Lists the roots of `run`, and in `distinct` those of its `picks` that are no
// repeats, both from run.begin.
Tally FindRoots(Range run, const VertexId* targets, VertexId* roots,
                const Position* picks, Position* distinct) {
  std::size_t roots_end = run.begin;
  std::size_t picks_end = run.begin;
  ForEachFetchingAhead(
      run.begin, run.end,
      [=](std::size_t v) { Prefetch(&targets[targets[v]]); },
      [&](std::size_t v) {
        const VertexId target = targets[v];
        const std::size_t mutual = targets[target] == v;
        roots[roots_end] = static_cast<VertexId>(v);
        roots_end += mutual & (v < target);
        if (picks != nullptr) distinct[picks_end] = picks[v];
        picks_end += 1 - (mutual & (v <= target));
      });
  return {static_cast<VertexId>(roots_end - run.begin),
          static_cast<VertexId>(picks_end - run.begin)};
}

void WalkToLabel(VertexId v, VertexId* links) {
  VertexId label = v;
  while (label < kIsLabel) label = Read(&links[label]);
  while (v < kIsLabel) {
    const VertexId next = Read(&links[v]);
    Write(&links[v], label);
    v = next;
  }
}

// Gives every vertex of `run` the label of its root. Nearly all are within a
// few steps of it, and passes without a branch overlap their cache misses. The
// rest walk, and leave the label along the way, which keeps the time linear.
void SpreadLabels(Range run, VertexId* links) {
  constexpr std::size_t kBlock = 2048;
  constexpr int kPasses = 6;
  struct Pending {
    VertexId vertex;
    VertexId link;
  } pending[kBlock];
  for (std::size_t begin = run.begin; begin < run.end; begin += kBlock) {
    std::size_t count = 0;
    const auto set_link = [&](VertexId v, VertexId link) {
      Write(&links[v], link);
      pending[count] = {v, link};
      count += link < kIsLabel;
    };
    const std::size_t end = std::min(begin + kBlock, run.end);
    for (auto v = static_cast<VertexId>(begin); v < end; ++v) {
      const VertexId link = Read(&links[v]);
      set_link(v, Select(link == v, kFinished, link));
    }
    for (int pass = 0; pass < kPasses; ++pass) {
      ForEachFetchingAhead(
          0, std::exchange(count, 0),
          [&](std::size_t i) { Prefetch(&links[pending[i].link]); },
          [&](std::size_t i) {
            set_link(pending[i].vertex, Read(&links[pending[i].link]));
          });
    }
    for (std::size_t i = 0; i < count; ++i) {
      WalkToLabel(pending[i].vertex, links);
    }
  }
}

}  // namespace

Clusters FindClusters(Buffer<VertexId> targets, Position* picks,
                      const Parallelism& parallelism) {
  const std::size_t num_vertices = targets.size() - 1;
  VertexId* const links = targets.data();
  const Runs runs = Split(num_vertices, parallelism);

  Buffer<VertexId> roots(num_vertices);
  // Only a single run can close up its picks in place.
  Buffer<Position> distinct;
  if (picks != nullptr && runs.size() > 1) distinct.Reset(num_vertices);
  absl::InlinedVector<Tally, 4> before(runs.size() + 1);
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    before[r + 1] = FindRoots(runs[r], links, roots.data(), picks,
                              distinct.size() > 0 ? distinct.data() : picks);
  });
  for (std::size_t r = 0; r < runs.size(); ++r) {
    before[r + 1].roots += before[r].roots;
    before[r + 1].picks += before[r].picks;
  }
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    const auto [first, end] = std::pair(before[r], before[r + 1]);
    const VertexId* root = roots.data() + runs[r].begin;
    for (VertexId label = first.roots; label < end.roots; ++label) {
      links[*root++] = kIsLabel | label;
    }
    if (distinct.size() == 0) return;
    std::copy_n(&distinct[runs[r].begin], end.picks - first.picks,
                picks + first.picks);
  });

  Clusters clusters = {{}, before.back().roots, before.back().picks};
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

Clusters TreesAfter(std::vector<Clusters> steps,
                    const Parallelism& parallelism) {
  Clusters trees = {Buffer<VertexId>(std::size_t{steps.back().count} + 1),
                    steps.back().count};
  std::iota(trees.labels.data(), trees.labels.data() + trees.labels.size(), 0U);
  for (; !steps.empty(); steps.pop_back()) {
    Buffer<VertexId>& labels = steps.back().labels;
    const VertexId finished = steps.back().count;
    const Runs runs = Split(labels.size() - 1, parallelism);
    std::vector<VertexId> firsts(runs.size());
    ForEachRun(runs, parallelism, [&](std::size_t r) {
      firsts[r] = static_cast<VertexId>(
          std::count(&labels[runs[r].begin], &labels[runs[r].end], finished));
    });
    for (VertexId& first : firsts) {
      trees.count += std::exchange(first, trees.count);
    }
    ForEachRun(runs, parallelism, [&, finished](std::size_t r) {
      const VertexId* const above = trees.labels.data();
      VertexId next = firsts[r];
      for (VertexId& label :
           labels.span().subspan(runs[r].begin, runs[r].size())) {
        const bool is_tree = label == finished;
        label = Select(is_tree, next, above[label]);
        next += is_tree;
      }
    });
    trees.labels = std::move(labels);
  }
  trees.labels[trees.labels.size() - 1] = trees.count;
  return trees;
}

void Relabel(absl::Span<VertexId> labels, const VertexId* next,
             const Parallelism& parallelism) {
  ParallelFor(labels.size(), parallelism, [=](Range range) {
    for (VertexId& label : labels.subspan(range.begin, range.size())) {
      label = next[label];
    }
  });
}

}  // namespace mst::internal
