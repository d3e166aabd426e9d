// The interface of online path queries on a weighted forest.

#ifndef MST_ORACLE_PATH_ORACLE_H_
#define MST_ORACLE_PATH_ORACLE_H_

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"

namespace mst {

// An edge of the path between two vertices, or one of three reasons for none.
class PathAnswer {
 public:
  // The same as Disconnected().
  constexpr PathAnswer() = default;

  // OfEdge(kNoEdge) is Disconnected().
  static constexpr PathAnswer OfEdge(EdgeId edge) { return PathAnswer(edge); }
  static constexpr PathAnswer SameVertex() { return PathAnswer(kSameVertex); }
  static constexpr PathAnswer Disconnected() { return {}; }
  static constexpr PathAnswer NoSuchVertex() {
    return PathAnswer(kNoSuchVertex);
  }

  constexpr bool has_edge() const { return code_ < kSameVertex; }

  // kNoEdge unless has_edge().
  constexpr EdgeId edge() const { return has_edge() ? code_ : kNoEdge; }

  // Whether there is a path, if only the empty one from a vertex to itself.
  constexpr bool connected() const { return code_ <= kSameVertex; }
  constexpr bool same_vertex() const { return code_ == kSameVertex; }
  constexpr bool no_such_vertex() const { return code_ == kNoSuchVertex; }

  friend constexpr bool operator==(PathAnswer a, PathAnswer b) {
    return a.code_ == b.code_;
  }
  friend constexpr bool operator!=(PathAnswer a, PathAnswer b) {
    return !(a == b);
  }

 private:
  static constexpr EdgeId kSameVertex = kNoEdge - 2;
  static constexpr EdgeId kNoSuchVertex = kNoEdge - 1;

  explicit constexpr PathAnswer(EdgeId code) : code_(code) {}

  EdgeId code_ = kNoEdge;
};

// An oracle answers with the worst edge of a path, and the lightest edge is the
// worst for whoever prefers heavy ones. So these are the objectives to order a
// forest by.
inline constexpr Objective kForPathMinima = Objective::kMaximum;
inline constexpr Objective kForPathMaxima = Objective::kMinimum;

// How a vertex lies to a *hub*, a place in its tree: a vertex, or a point on an
// edge.
//
// Two vertices with the same hub are connected. The worst edge between them is
// no worse than the worse of their two `worst` edges, and if those two differ,
// it is that one. So most pairs need no query. Any bounds with this property
// will do.
struct HubBound {
  VertexId hub;  // Only compared, so any number may stand for a hub.
  EdgeId worst;  // The worst edge on the way to the hub; kNoEdge at the hub.
};

// Finds the worst edge on a path of a fixed forest: the heaviest for a path
// maximum oracle, the lightest for a path minimum oracle, and of equal weights
// the one with the highest id.
//
// An oracle's answers never change. Its const members may be called from many
// threads at once. A new oracle has to define Query alone.
class PathOracle {
 public:
  virtual ~PathOracle() = default;

  // Any `u` and `v` are allowed, even those that are not vertices.
  virtual PathAnswer Query(VertexId u, VertexId v) const = 0;

  // Sets answers[i] to the answer for pairs[i], often several times faster than
  // single queries would. Stops at the end of the shorter span, and returns the
  // number of answers.
  std::size_t QueryBatch(absl::Span<const VertexPair> pairs,
                         absl::Span<PathAnswer> answers) const {
    const std::size_t count = std::min(pairs.size(), answers.size());
    AnswerBatch(pairs.first(count), answers.data());
    return count;
  }

  // The memory that the oracle keeps, without what weights of the caller's own
  // type take. Zero if the oracle does not say.
  virtual std::size_t MemoryBytes() const { return 0; }

  // The members below make the verifier and Karger-Klein-Tarjan faster. They
  // change no verdict and no forest.

  // Whether the answer among equal weights is always the highest id. If not,
  // Karger-Klein-Tarjan first has to give the forest weights without ties.
  virtual bool FollowsTieRule() const { return false; }

  // How many edges a caller should gather before it asks about them. A batch
  // may have a few hundred pairs more, and has fewer where bounds answer for
  // some.
  virtual std::size_t PreferredBatchSize() const { return 1024; }

  // Sets bounds[v] for each vertex v of the forest, and returns true. `hub` is
  // a vertex, and `bounds` has an entry for each. The vertices that are
  // connected to `hub` get that hub. Any other may be its own hub, although one
  // for each tree saves more queries. An oracle that returns false is queried
  // for each vertex instead.
  virtual bool FindHubBounds(VertexId /*hub*/, absl::Span<HubBound> /*bounds*/,
                             const Parallelism& /*parallelism*/) const {
    return false;
  }

  // Says that about `count` queries will follow, so that the oracle can finish
  // the parts of its build that only many queries repay. No other member may be
  // running. The answers must be right with and without this call.
  virtual void ExpectQueries(std::size_t /*count*/,
                             const Parallelism& /*parallelism*/) {}

 private:
  // Override this if a batch can be faster. There is an answer for each pair.
  virtual void AnswerBatch(absl::Span<const VertexPair> pairs,
                           PathAnswer* answers) const {
    for (const VertexPair& pair : pairs) *answers++ = Query(pair.u, pair.v);
  }
};

// Builds an oracle that answers with the edge of a path that comes last in the
// order of `forest`. The verifier and Karger-Klein-Tarjan take one of these,
// and reach every oracle through it. They call the factory on the calling
// thread, and only with a forest, unless it is a CycleCheckingFactory. They
// keep `forest` and its edges alive for as long as they use the oracle, which
// they may query from many threads at once.
//
// How the oracle breaks ties changes no forest and no verdict, but only which
// of two equal edges a witness `replaces`. Both fail with InvalidArgument for a
// null oracle, for an edge that the forest does not have, and for SameVertex()
// of two different vertices. Any other answer they believe.
using PathOracleFactory =
    std::function<absl::StatusOr<std::unique_ptr<PathOracle>>(
        const OrderedGraph& forest, const Parallelism& parallelism)>;

// Marks a factory that fails, with any error, when its graph has a cycle or a
// loop. The verifier then looks for cycles only after such a failure. Assign
// this to a PathOracleFactory directly: inside a lambda the mark is not seen.
struct CycleCheckingFactory {
  absl::StatusOr<std::unique_ptr<PathOracle>> operator()(
      const OrderedGraph& graph, const Parallelism& parallelism) const {
    return factory(graph, parallelism);
  }

  PathOracleFactory factory;
};

}  // namespace mst

#endif  // MST_ORACLE_PATH_ORACLE_H_
