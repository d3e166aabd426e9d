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

VertexId TargetOf(VertexId link) { return link & ~kIsLink; }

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
Tally FindRoots(Range run, const VertexId* links, VertexId* roots,
                const Position* picks, Position* distinct) {
  std::size_t roots_end = run.begin;
  std::size_t picks_end = run.begin;
  ForEachFetchingAhead(
      run.begin, run.end,
      [=](std::size_t v) { Prefetch(&links[TargetOf(links[v])]); },
      [&](std::size_t v) {
        const VertexId target = TargetOf(links[v]);
        const std::size_t mutual = TargetOf(links[target]) == v;
        roots[roots_end] = static_cast<VertexId>(v);
        roots_end += mutual & (v < target);
        distinct[picks_end] = picks[v];
        picks_end += 1 - (mutual & (v <= target));
      });
  return {static_cast<VertexId>(roots_end - run.begin),
          static_cast<VertexId>(picks_end - run.begin)};
}

void WalkToLabel(VertexId v, VertexId* links) {
  VertexId label = LinkTo(v);
  while (label >= kIsLink) label = Read(&links[TargetOf(label)]);
  for (VertexId link = LinkTo(v); link >= kIsLink;) {
    VertexId* const entry = &links[TargetOf(link)];
    link = Read(entry);
    Write(entry, label);
  }
}

// Gives every vertex of `run` the label of its root. Nearly all are within a
// few steps of it, and passes without a branch overlap their cache misses. The
// rest walk, and leave the label along the way, which keeps the time linear.
void SpreadLabels(Range run, VertexId finished, VertexId* links) {
  constexpr std::size_t kBlock = 2048;
  constexpr int kPasses = 6;
  struct Pending {
    VertexId vertex;
    VertexId target;
  } pending[kBlock];
  for (std::size_t begin = run.begin; begin < run.end; begin += kBlock) {
    std::size_t count = 0;
    const auto set_link = [&](VertexId v, VertexId link) {
      Write(&links[v], link);
      pending[count] = {v, TargetOf(link)};
      count += link >= kIsLink;
    };
    const std::size_t end = std::min(begin + kBlock, run.end);
    for (auto v = static_cast<VertexId>(begin); v < end; ++v) {
      const VertexId link = Read(&links[v]);
      set_link(v, Select(link == LinkTo(v), finished, link));
    }
    for (int pass = 0; pass < kPasses; ++pass) {
      ForEachFetchingAhead(
          0, std::exchange(count, 0),
          [&](std::size_t i) { Prefetch(&links[pending[i].target]); },
          [&](std::size_t i) {
            set_link(pending[i].vertex, Read(&links[pending[i].target]));
          });
    }
    for (std::size_t i = 0; i < count; ++i) {
      WalkToLabel(pending[i].vertex, links);
    }
  }
}

}  // namespace

Clusters LabelFromRoots(Buffer<VertexId> links, const VertexId* roots,
                        const Runs& root_runs, const Parallelism& parallelism) {
  absl::InlinedVector<VertexId, 4> first_labels = {0};
  for (const Range& run : root_runs) {
    first_labels.push_back(first_labels.back() +
                           static_cast<VertexId>(run.size()));
  }
  const VertexId count = first_labels.back();
  ForEachRun(root_runs, parallelism, [&, out = links.data()](std::size_t r) {
    VertexId label = first_labels[r];
    for (std::size_t i = root_runs[r].begin; i < root_runs[r].end; ++i) {
      out[roots[i]] = label++;
    }
  });
  ParallelFor(links.size() - 1, parallelism,
              [&](Range run) { SpreadLabels(run, count, links.data()); });
  links[links.size() - 1] = count;
  return {std::move(links), count};
}

Clusters FindClusters(Buffer<VertexId> links, Position* picks,
                      const Parallelism& parallelism) {
  const std::size_t num_vertices = links.size() - 1;
  const Runs runs = Split(num_vertices, parallelism);

  Buffer<VertexId> roots(num_vertices);
  Runs root_runs = runs;
  // Only a single run can close up its picks in place.
  Buffer<Position> distinct;
  if (runs.size() > 1) distinct.Reset(num_vertices);
  absl::InlinedVector<VertexId, 4> picks_before(runs.size() + 1);
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    const Tally tally =
        FindRoots(runs[r], links.data(), roots.data(), picks,
                  distinct.size() > 0 ? distinct.data() : picks);
    root_runs[r].end = runs[r].begin + tally.roots;
    picks_before[r + 1] = tally.picks;
  });
  std::partial_sum(picks_before.begin(), picks_before.end(),
                   picks_before.begin());
  if (distinct.size() > 0) {
    ForEachRun(runs, parallelism, [&](std::size_t r) {
      std::copy_n(&distinct[runs[r].begin],
                  picks_before[r + 1] - picks_before[r],
                  picks + picks_before[r]);
    });
  }

  Clusters clusters =
      LabelFromRoots(std::move(links), roots.data(), root_runs, parallelism);
  clusters.num_picked = picks_before.back();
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
