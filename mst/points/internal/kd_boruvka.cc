#include "mst/points/internal/kd_boruvka.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "mst/boruvka/clusters.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/points/internal/component_search.h"

namespace mst::internal {
namespace {

using Place = KdTree::Place;

// The component that each has picked. The largest answers one that picked it,
// as if it had picked the same link.
Buffer<VertexId> FindTargets(const ComponentSearch& search,
                             const Parallelism& parallelism) {
  const VertexId largest = search.largest();
  Buffer<VertexId> targets(search.num_components() + 1);
  ParallelFor(search.num_components(), parallelism, [&](Range components) {
    for (std::size_t c = components.begin; c < components.end; ++c) {
      if (c != largest) {
        targets[c] = search.ComponentOf(search.TargetOf(search.PickOf(c)));
      }
    }
  });
  targets[largest] = kNoVertex;
  const VertexId* const end = targets.data() + search.num_components();
  const VertexId* const picker =
      std::find(std::as_const(targets).data(), end, largest);
  targets[largest] =
      picker == end ? largest : static_cast<VertexId>(picker - targets.data());
  return targets;
}

// Writes the different picks to `out`, and returns their number.
std::size_t MergeByPicks(ComponentSearch& search, Link* out,
                         const Parallelism& parallelism) {
  const VertexId largest = search.largest();
  Buffer<VertexId> targets = FindTargets(search, parallelism);
  const bool is_alone = targets[largest] == largest;
  Buffer<Position> picked(search.num_components());
  ParallelFor(picked.size(), parallelism, [&](Range components) {
    for (std::size_t c = components.begin; c < components.end; ++c) {
      picked[c] = Position{search.PickOf(c == largest ? targets[c] : c)};
      targets[c] = LinkTo(targets[c]);
    }
  });
  const Clusters clusters =
      FindClusters(std::move(targets), picked.data(), parallelism);
  ParallelFor(clusters.num_picked, parallelism, [&](Range some) {
    for (std::size_t i = some.begin; i < some.end; ++i) {
      out[i] = search.LinkOf(static_cast<Place>(picked[i]));
    }
  });
  search.Merge(clusters.labels.data(), clusters.count + VertexId{is_alone});
  return clusters.num_picked;
}

// The lightest of `links`, which join components, at each component but the
// largest. Null where there is none.
std::vector<const Link*> PickAmong(const std::vector<Link>& links,
                                   const ComponentSearch& search) {
  std::vector<const Link*> picks(search.num_components(), nullptr);
  for (const Link& link : links) {
    for (const VertexId end : {link.u, link.v}) {
      if (picks[end] == nullptr || link.weight < picks[end]->weight) {
        picks[end] = &link;
      }
    }
  }
  picks[search.largest()] = nullptr;
  return picks;
}

// Joins the components along `picks`, and leaves the `links` between the new
// ones.
void MergeAlong(const std::vector<const Link*>& picks, std::vector<Link>& links,
                ComponentSearch& search) {
  DisjointSets joined(search.num_components());
  for (const Link* const pick : picks) {
    if (pick != nullptr) joined.Union(pick->u, pick->v);
  }
  std::vector<VertexId> labels(picks.size(), kNoVertex);
  VertexId count = 0;
  for (VertexId c = 0; c < labels.size(); ++c) {
    VertexId& label = labels[joined.Find(c)];
    if (label == kNoVertex) label = count++;
    labels[c] = label;
  }
  search.Merge(labels.data(), count);
  std::size_t kept = 0;
  for (const Link link : links) {
    links[kept] = {labels[link.u], labels[link.v], link.weight};
    kept += labels[link.u] != labels[link.v];
  }
  links.resize(kept);
}

}  // namespace

std::vector<Link> KdBoruvka(const KdTree& tree, NearLists& lists,
                            Progress& progress) {
  ComponentSearch search(tree, lists, progress);
  Buffer<Link> links(tree.points().size());
  std::size_t count = 0;
  while (search.num_components() > 1 && !progress.cancelled()) {
    search.BeginStep();
    search.FindPicks();
    if (progress.cancelled()) break;
    count += MergeByPicks(search, links.data() + count, progress.parallelism());
  }
  return SortedByEnds(std::move(links), count, progress.parallelism());
}

std::optional<Link> KdFindBetterPair(const KdTree& tree, NearLists& lists,
                                     std::vector<Link> forest,
                                     Progress& progress) {
  const Buffer<Place> places = tree.points().PlacesById();
  for (Link& link : forest) {
    link = {places[link.u], places[link.v], link.weight};
  }
  ComponentSearch search(tree, lists, progress);
  while (search.num_components() > 1 && !progress.cancelled()) {
    search.BeginStep();
    const std::vector<const Link*> picks = PickAmong(forest, search);
    for (VertexId c = 0; c < picks.size(); ++c) {
      if (picks[c] != nullptr) search.TightenBound(c, Below(picks[c]->weight));
    }
    search.FindPicks();
    for (VertexId c = 0; c < picks.size(); ++c) {
      if (c != search.largest() &&
          search.PickOf(c) != ComponentSearch::kNoPlace) {
        return search.LinkOf(search.PickOf(c));
      }
    }
    MergeAlong(picks, forest, search);
  }
  return std::nullopt;
}

}  // namespace mst::internal
