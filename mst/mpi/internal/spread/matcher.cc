#include "mst/mpi/internal/spread/matcher.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "mst/mpi/internal/spread/owned_vertices.h"
#include "mst/mpi/internal/spread/route.h"

namespace mst::mpi::internal {

namespace {

// What two matching edges have in common: both ends, and perhaps the key.
using Pattern = std::array<std::uint64_t, 3>;

struct Sighting {
  bool operator<(const Sighting& other) const {
    return pattern != other.pattern ? pattern < other.pattern
                                    : edge < other.edge;
  }

  Pattern pattern;
  KeyAndId edge;
};

Pattern PatternOf(const RawEdges& edges, std::size_t i, bool by_weight) {
  const RawEdge edge = edges[i];
  return {std::min(edge.u, edge.v), std::max(edge.u, edge.v),
          by_weight ? edges.key(i) : 0};
}

// Sorted, with just the best edge of each pattern.
void KeepBest(Array<Sighting>& sightings) {
  std::sort(sightings.begin(), sightings.end());
  const auto are_alike = [](const Sighting& a, const Sighting& b) {
    return a.pattern == b.pattern;
  };
  sightings.erase(std::unique(sightings.begin(), sightings.end(), are_alike),
                  sightings.end());
}

Array<Sighting> SightingsOf(const RawEdges& edges, StreamEdgeId first_id,
                            bool by_weight) {
  Array<Sighting> sightings(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    sightings[i] = {PatternOf(edges, i, by_weight),
                    {edges.key(i), first_id + i}};
  }
  KeepBest(sightings);
  return sightings;
}

// Null if the sorted `sightings` lack the pattern.
Sighting* FindPattern(Array<Sighting>& sightings, const Pattern& pattern) {
  const auto found = std::lower_bound(sightings.begin(), sightings.end(),
                                      Sighting{pattern, {}});
  return found != sightings.end() && found->pattern == pattern ? &*found
                                                               : nullptr;
}

}  // namespace

// The edges of the graph and of the list meet on the rank that a hash of their
// pattern names. No rank sends a pattern twice, so none receives too many.
std::vector<StreamEdgeId> MatchEdges(Job& job, const Share& share,
                                     const RawEdges& listed, bool by_weight) {
  job.CheckSame(by_weight, "whether weights are matched");
  const SharedHash hash(job);
  const auto route_for = [&](const Array<Sighting>& sightings) {
    return Route(job, sightings.size(), [&](std::size_t i) {
      const auto [low, high, key] = sightings[i].pattern;
      return hash.RankOf(hash(hash(hash(low) + high) + key));
    });
  };
  Array<Sighting> known =
      SightingsOf(share.edges(), share.first_id(), by_weight);
  known = route_for(known).Send([&](std::size_t i) { return known[i]; });
  KeepBest(known);

  std::vector<StreamEdgeId> ids(listed.size());
  job.ForEachSlice(listed.size(), [&](std::size_t begin, std::size_t end) {
    const RawEdges slice =
        listed.WithBytes({listed.bytes() + begin * sizeof(RawEdge),
                          (end - begin) * sizeof(RawEdge)});
    Array<Sighting> wanted = SightingsOf(slice, 0, by_weight);
    const Route route = route_for(wanted);
    Array<StreamEdgeId> answers;
    for (const Pattern& pattern :
         route.Send([&](std::size_t i) { return wanted[i].pattern; })) {
      const Sighting* const match = FindPattern(known, pattern);
      answers.push_back(match != nullptr ? match->edge.id : kNoSpreadEdge);
    }
    route.Reply(answers, [&](std::size_t i, StreamEdgeId id) {
      wanted[i].edge.id = id;
    });
    for (std::size_t i = begin; i < end; ++i) {
      ids[i] = FindPattern(wanted, PatternOf(listed, i, by_weight))->edge.id;
    }
  });
  return ids;
}

}  // namespace mst::mpi::internal
