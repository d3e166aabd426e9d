// Sections 3.2 to 3.4: what each of them builds, for a range of levels.

#ifndef MST_ORACLE_INTERNAL_PAPER_BAND_H_
#define MST_ORACLE_INTERNAL_PAPER_BAND_H_

#include <cstddef>
#include <memory>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/oracle/internal/paper/3_1_leveled_forest.h"

namespace mst::internal {

// The levels from `low` to `high` of a LeveledForest, with low < high.
struct Band {
  std::size_t height() const { return high - low; }

  std::size_t low;
  std::size_t high;
};

// A node on the lowest level of a band. Tables with a row for each such node
// keep it under `row`. On level 0 that is the vertex, so that a query can ask
// for its rows at once, before it knows its leaves.
struct Leaf {
  Node node;
  Node row;
};

// Where the rows of a table lie.
struct Rows {
  void Prefetch(Node row) const {
    PrefetchBeyond(first, row * bytes_each);
    PrefetchBeyond(first, (row + std::size_t{1}) * bytes_each - 1);
  }

  const void* first = nullptr;
  std::size_t bytes_each = 0;
};

#pragma pack(push, 4)
struct WayToLayer {
  PathEdge worst = PathOrder::kBest;
  Node node = ~Node{0};  // This, if the tree ends lower down.
};
#pragma pack(pop)

struct BandQuery {
  Leaf a;
  Leaf b;
  std::size_t meeting;  // The level of their lowest common ancestor.
  PathEdge worst;       // Of the path so far.
};

// What each stage of the paper's recursion builds for a band.
class BandOracle {
 public:
  virtual ~BandOracle() = default;

  // Adds the path between two nodes of the band's lowest level, which meet
  // higher up in the band, to `query.worst`. The query's nodes are used up.
  virtual void Answer(BandQuery& query) const = 0;

  // The same for at most kMaxBatch queries, whose cache misses overlap.
  static constexpr std::size_t kMaxBatch = 64;
  virtual void AnswerAll(absl::Span<BandQuery* const> queries) const = 0;

  // The rows that a query reads first, if any go by Leaf::row.
  virtual Rows rows() const { return {}; }

  // Nearly all far pairs meet in the highest layer, and so need only that and
  // the two ways up to it. Null if the band has no such layer.
  virtual const BandOracle* highest_layer() const { return nullptr; }
  virtual WayToLayer WayToHighestLayer(Leaf /*leaf*/) const { return {}; }

  virtual std::size_t bytes() const = 0;
};

using BandOracleOrError = absl::StatusOr<std::unique_ptr<BandOracle>>;

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_BAND_H_
