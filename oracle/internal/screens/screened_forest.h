// The loop that holds edges against a forest, for the verifier,
// Karger-Klein-Tarjan, the sensitivity analysis and streams. It knows the
// oracle by its interface alone.

#ifndef MST_ORACLE_INTERNAL_SCREENS_SCREENED_FOREST_H_
#define MST_ORACLE_INTERNAL_SCREENS_SCREENED_FOREST_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/oracle/internal/screens/edge_screen.h"
#include "mst/oracle/internal/screens/forest_edges.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// A forest, its oracle, and a screen for the two. `Edges` is an EdgeArray or
// RenamedEdges on the forest's vertices. The forest and the oracle must outlive
// this.
template <typename Order>
class ScreenedForest {
 public:
  using Rank = typename Order::Rank;

  // The arguments are those of EdgeScreen.
  template <typename Edges>
  ScreenedForest(Suspects suspects, Edges edges, std::size_t num_edges,
                 ForestEdges<Order> forest, PathOracle& oracle,
                 const Parallelism& parallelism)
      : forest_(forest),
        oracle_(oracle),
        screen_(suspects, edges, num_edges, forest, oracle, parallelism) {}

  const EdgeScreen<Order>& screen() const { return screen_; }

  std::size_t batch_size() const { return oracle_.PreferredBatchSize(); }

  // Tells the oracle how many queries the `runs` of `edges` will take, going by
  // a sample. The scan will offer only the positions that is_offered(position).
  template <typename Edges, typename IsOffered>
  void ExpectEdges(Edges edges, const Runs& runs, IsOffered is_offered,
                   const Parallelism& parallelism) {
    constexpr std::size_t kMaxSamples = 128;
    const std::size_t num_edges = TotalSize(runs);
    if (num_edges == 0) return;
    Position all[kMaxSamples];
    const absl::Span<Position> sample(all, std::min(kMaxSamples, num_edges));
    Random random(0);
    for (Position& position : sample) {
      position = static_cast<Position>(NthOf(runs, random.Below(num_edges)));
    }
    Batch batch(sample.size());
    const absl::Span<Position> offered =
        screen_.KeepWithinGrades(edges.original(), KeepIf(sample, is_offered));
    Add(edges, screen_.KeepSuspects(edges, offered), batch);
    oracle_.ExpectQueries(batch.num_pairs * num_edges / sample.size(),
                          parallelism);
  }

  // Calls scan(offer), which calls offer(block) for at most `max_edges`
  // ascending positions in all, and kScanBlock at a time. Calls visit(position,
  // rank of the worst forest edge between its ends, or kNoRank if there is no
  // path) for each suspect that is no loop, in order, and up to a batch later.
  // Returns the number of those calls. Many threads may do this at once.
  template <typename Edges, typename Scan, typename Visit>
  std::size_t Hold(Edges edges, std::size_t max_edges, Scan scan,
                   Visit visit) const {
    Batch batch(std::min(max_edges, batch_size() + kScanBlock));
    std::size_t visits = 0;
    const auto finish = [&] {
      Answer(batch);
      for (std::size_t i = 0; i < batch.size; ++i) {
        visit(batch.positions[i], batch.worst[i]);
      }
      visits += batch.size;
      batch.size = batch.num_pairs = 0;
    };
    scan([&, full = batch_size()](absl::Span<Position> block) {
      Add(edges, screen_.KeepSuspects(edges, block), batch);
      if (batch.size >= full) finish();
    });
    finish();
    return visits;
  }

 private:
  // Suspects, and a pair for each one that the screen has no answer for.
  struct Batch {
    explicit Batch(std::size_t capacity)
        : positions(capacity),
          worst(capacity),
          pairs(capacity),
          owners(capacity) {}

    Buffer<Position> positions;
    Buffer<Rank> worst;
    std::size_t size = 0;

    Buffer<VertexPair> pairs;
    Buffer<std::uint32_t> owners;  // The index of each pair's suspect.
    std::size_t num_pairs = 0;
  };

  template <typename Edges>
  void Add(Edges edges, absl::Span<const Position> suspects,
           Batch& batch) const {
    const bool has_answers = screen_.has_answers();
    std::size_t size = batch.size;
    std::size_t num_pairs = batch.num_pairs;
    ForEachFetchingAhead(
        0, suspects.size(),
        [&](std::size_t i) { edges.PrefetchLabels(suspects[i]); },
        [&](std::size_t i) {
          if (!has_answers) return;
          screen_.PrefetchVertex(edges[suspects[i]].u);
          screen_.PrefetchVertex(edges[suspects[i]].v);
        },
        [&](std::size_t i) {
          const auto edge = edges[suspects[i]];
          const Rank worst = has_answers ? screen_.WorstBetween(edge.u, edge.v)
                                         : Order::kNoRank;
          batch.positions[size] = suspects[i];
          batch.worst[size] = worst;
          batch.pairs[num_pairs] = {edge.u, edge.v};
          batch.owners[num_pairs] = static_cast<std::uint32_t>(size);
          const std::size_t is_no_loop = edge.u != edge.v;
          size += is_no_loop;
          num_pairs += is_no_loop & std::size_t{Order::IsNone(worst)};
        });
    batch.size = size;
    batch.num_pairs = num_pairs;
  }

  void Answer(Batch& batch) const {
    if (batch.num_pairs == 0) return;
    Buffer<PathAnswer> answers(batch.num_pairs);
    oracle_.QueryBatch(batch.pairs.span(), answers.span());
    ForEachFetchingAhead(
        0, answers.size(),
        [&, forest = forest_](std::size_t i) {
          forest.PrefetchRank(WorstOf(answers[i]));
        },
        [&, forest = forest_](std::size_t i) {
          batch.worst[batch.owners[i]] = forest.rank(WorstOf(answers[i]));
        });
  }

  ForestEdges<Order> forest_;
  PathOracle& oracle_;
  EdgeScreen<Order> screen_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_SCREENED_FOREST_H_
