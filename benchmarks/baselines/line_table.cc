#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

#include "absl/numeric/bits.h"
#include "benchmarks/baselines/baseline.h"
#include "benchmarks/baselines/baselines.h"
#include "benchmarks/baselines/unions.h"
#include "mst/base/prefetch.h"

namespace mst::baselines {
namespace {

using internal::Prefetch;

class LineTableOracle final : public Baseline<LineTableOracle> {
 public:
  explicit LineTableOracle(const OrderedGraph& tree)
      : Baseline(tree.num_vertices()),
        positions_(size()),
        edges_(size() - 1),
        table_(std::size_t{size()} * absl::bit_width(size() - 1)) {
    // A root comes first in its set, so undoing the unions places them all.
    const Buffer<Union> unions = UnionsBySize(tree);
    positions_[unions[size() - 2].large] = 0;
    for (std::uint32_t time = size() - 1; time-- > 0;) {
      const Union& step = unions[time];
      positions_[step.small] = positions_[step.large] + step.offset;
      table_[positions_[step.small] - 1] = time;
      edges_[time] = step.edge;
    }
    std::uint32_t* row = table_.data();
    for (std::size_t half = 1; 2 * half < size(); half *= 2, row += size()) {
      FillRow(row, half, size() - 2 * half, row + size());
    }
  }

  EdgeId Worst(VertexId u, VertexId v) const {
    const auto [left, right] = Cells(u, v);
    return edges_[std::max(*left, *right)];
  }

  std::size_t MemoryBytes() const override {
    return positions_.bytes() + edges_.bytes() + table_.bytes();
  }

 private:
  // In blocks of a fixed size, which compilers vectorize at -O2.
  static void FillRow(const std::uint32_t* __restrict row, std::size_t half,
                      std::size_t count, std::uint32_t* __restrict next) {
    constexpr std::size_t kBlock = 16;
    std::size_t i = 0;
    for (; i + kBlock <= count; i += kBlock) {
      for (std::size_t j = 0; j < kBlock; ++j) {
        next[i + j] = std::max(+row[i + j], +row[i + j + half]);
      }
    }
    for (; i < count; ++i) next[i] = std::max(row[i], row[i + half]);
  }

  std::pair<const std::uint32_t*, const std::uint32_t*> Cells(
      VertexId u, VertexId v) const {
    const VertexId a = positions_[u];
    const VertexId b = positions_[v];
    const VertexId begin = a < b ? a : b;
    const VertexId end = a ^ b ^ begin;
    const unsigned log =
        63U ^ static_cast<unsigned>(__builtin_clzll(end - begin));
    const std::uint32_t* const row = &table_[std::size_t{log} * size()];
    return {row + begin, row + end - (1U << log)};
  }

  // Three rounds of misses for each block, each round all at once.
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    constexpr std::size_t kBlock = 128;
    std::pair<const std::uint32_t*, const std::uint32_t*> cells[kBlock];
    const auto ordinary = [this](VertexPair pair) {
      return pair.u != pair.v && std::max(pair.u, pair.v) < size();
    };
    for (std::size_t first = 0; first < pairs.size(); first += kBlock) {
      const absl::Span<const VertexPair> block = pairs.subspan(first, kBlock);
      for (const VertexPair pair : block) {
        Prefetch(&positions_[std::min(pair.u, size() - 1)]);
        Prefetch(&positions_[std::min(pair.v, size() - 1)]);
      }
      for (std::size_t i = 0; i < block.size(); ++i) {
        if (!ordinary(block[i])) continue;
        cells[i] = Cells(block[i].u, block[i].v);
        Prefetch(cells[i].first);
        Prefetch(cells[i].second);
      }
      for (std::size_t i = 0; i < block.size(); ++i) {
        answers[first + i] =
            ordinary(block[i])
                ? PathAnswer::OfEdge(
                      edges_[std::max(*cells[i].first, *cells[i].second)])
                : Query(block[i].u, block[i].v);
      }
    }
  }

  Buffer<VertexId> positions_;
  Buffer<EdgeId> edges_;  // By the time of their union.
  Buffer<std::uint32_t> table_;
};

}  // namespace

std::unique_ptr<PathOracle> LineTable(const GraphView<float>& tree) {
  return Build<LineTableOracle>(tree);
}

}  // namespace mst::baselines
