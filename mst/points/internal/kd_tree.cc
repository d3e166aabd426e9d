#include "mst/points/internal/kd_tree.h"

#include <array>

#include "absl/numeric/bits.h"
#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/base/random.h"

namespace mst::internal {
namespace {

using Place = KdTree::Place;

struct Item {
  double key;
  Place index;
};

// Moves the items below `pivot` to the front, without a branch, and counts
// them.
std::size_t Partition(absl::Span<Item> items, double pivot) {
  std::size_t count = 0;
  for (Item& item : items) {
    const Item moved = item;
    item = items[count];
    items[count] = moved;
    count += moved.key < pivot;
  }
  return count;
}

// A key with about `rank` others below it.
double ChoosePivot(absl::Span<const Item> items, std::size_t rank,
                   Random& random) {
  const auto any = [&] { return items[random.Below(items.size())].key; };
  if (items.size() < 512) {
    const double a = any();
    const double b = any();
    return std::max(std::min(a, b), std::min(std::max(a, b), any()));
  }
  std::array<double, 63> sample;
  std::generate(sample.begin(), sample.end(), any);
  // A little towards the middle, so that the rank is likely in the smaller
  // part.
  const std::size_t index = 3 + rank * (sample.size() - 6) / items.size();
  std::nth_element(sample.begin(), sample.begin() + index, sample.end());
  return sample[index];
}

// Moves the `rank` least items to the front. The standard algorithm is slowed
// by its branches, and takes over only when the pivots keep failing.
void SelectLeast(absl::Span<Item> items, std::size_t rank, Random& random) {
  for (std::size_t budget = 8 * items.size();
       rank > 0 && rank < items.size();) {
    if (budget < items.size()) {
      return std::nth_element(
          items.begin(), items.begin() + rank, items.end(),
          [](const Item& a, const Item& b) { return a.key < b.key; });
    }
    budget -= items.size();
    const double pivot = ChoosePivot(items, rank, random);
    std::size_t count = Partition(items, pivot);
    if (count == 0) {  // The least key: take all that have it.
      count = Partition(items, Above(pivot));
      if (count >= rank) return;
    }
    if (count >= rank) {
      items = items.first(count);
    } else {
      items.remove_prefix(count);
      rank -= count;
    }
  }
}

// Splits each node along its widest axis. The rows move with their places, back
// and forth between two copies, so that every pass reads memory in order.
class Arranger {
 public:
  Arranger(const PointSet& points, std::size_t first_leaf, std::uint8_t* axes)
      : points_(points),
        width_(points.dimensions() + 1),
        first_leaf_(first_leaf),
        axes_(axes),
        rows_{Buffer<double>(points.size() * width_),
              Buffer<double>(points.size() * width_)},
        items_(points.size()),
        order_(points.size()) {}

  Buffer<Place> Run(Progress& progress) && {
    constexpr std::size_t kSubtreeLeaves = 1 << 10;
    ParallelFor(points_.size(), progress.parallelism(), [this](Range places) {
      for (std::size_t place = places.begin; place < places.end; ++place) {
        double* const row = &rows_[0][place * width_];
        for (std::size_t k = 0; k + 1 < width_; ++k) {
          row[k] = points_.row(place)[k];
        }
        row[width_ - 1] = static_cast<double>(place);
        order_[place] = static_cast<Place>(place);
      }
    });
    std::size_t first = 1;
    for (; first_leaf_ / first > kSubtreeLeaves; first *= 2) {
      progress.Run(0.015, first, [&](std::size_t i) { SplitNode(first + i); });
    }
    progress.Run(0.15, first, [&](std::size_t i) { SplitAll(first + i); });
    return std::move(order_);
  }

 private:
  static std::size_t Depth(std::size_t node) {
    return absl::bit_width(node) - std::size_t{1};
  }

  std::size_t Capacity(std::size_t node) const {
    return (first_leaf_ >> Depth(node)) * KdTree::kLeafSize;
  }

  Range PlacesOf(std::size_t node) const {
    const std::size_t begin =
        (node - (std::size_t{1} << Depth(node))) * Capacity(node);
    return {std::min(begin, order_.size()),
            std::min(begin + Capacity(node), order_.size())};
  }

  void SplitAll(std::size_t node) {
    const Range places = PlacesOf(node);
    if (node >= first_leaf_) {
      // A leaf is split too, since its halves search for their lists apart.
      SplitNode(node);
      for (std::size_t i = places.begin; i < places.end; ++i) {
        order_[i] = static_cast<Place>(
            rows_[1 - Depth(node) % 2][(i + 1) * width_ - 1]);
      }
    } else if (places.size() > 0) {
      SplitNode(node);
      SplitAll(2 * node);
      SplitAll(2 * node + 1);
    }
  }

  void SplitNode(std::size_t node) {
    const Range places = PlacesOf(node);
    if (places.size() == 0) return;
    const std::size_t width = width_;
    const double* const from = &rows_[Depth(node) % 2][places.begin * width];
    double* to = &rows_[1 - Depth(node) % 2][places.begin * width];
    const std::size_t axis = WidestAxis(from, places.size());
    axes_[node] = static_cast<std::uint8_t>(axis);
    const absl::Span<Item> items =
        items_.span().subspan(places.begin, places.size());
    for (Place i = 0; i < items.size(); ++i) {
      items[i] = {from[i * width + axis], i};
    }
    Random random(node);
    SelectLeast(items, Capacity(node) / 2, random);
    ForEachFetchingAhead(
        0, items.size(),
        [=](std::size_t i) { Prefetch(&from[items[i].index * width]); },
        [&](std::size_t i) {
          const double* const row = &from[items[i].index * width];
          // A loop of unknown length would become a call.
          std::size_t k = 0;
          for (; k + 2 <= width; k += 2, to += 2) std::copy_n(row + k, 2, to);
          if (k < width) *to++ = row[k];
        });
  }

  // Of about 32 of the rows.
  std::size_t WidestAxis(const double* rows, std::size_t count) const {
    const std::size_t stride = (count / 32 | 1) * width_;
    std::size_t widest = 0;
    double most = 0;
    for (std::size_t k = 0; k + 1 < width_; ++k) {
      double low = rows[k];
      double high = low;
      for (std::size_t i = k; i < count * width_; i += stride) {
        low = std::min(low, rows[i]);
        high = std::max(high, rows[i]);
      }
      if (high - low > most) widest = k;
      most = std::max(most, high - low);
    }
    return widest;
  }

  const PointSet& points_;
  const std::size_t width_;  // A row has the coordinates, and then the place.
  const std::size_t first_leaf_;
  std::uint8_t* const axes_;
  Buffer<double> rows_[2];
  Buffer<Item> items_;
  Buffer<Place> order_;
};

}  // namespace

KdTree::KdTree(PointSet& points, Progress& progress)
    : points_(points),
      first_leaf_(absl::bit_ceil(num_leaves())),
      axes_(num_nodes()) {
  const Buffer<Place> order =
      Arranger(points, first_leaf_, axes_.data()).Run(progress);
  if (!progress.cancelled()) {
    points = points.Select(order.span(), progress.parallelism());
  }
  FindBoxes(progress.parallelism());
}

void KdTree::FindBoxes(const Parallelism& parallelism) {
  const std::size_t dimensions = points_.dimensions();
  boxes_.Reset(2 * num_nodes() * dimensions);
  least_ids_.assign(num_nodes(), kNoVertex);
  const auto include = [&](std::size_t node, const double* from,
                           const double* to, VertexId id) {
    double* const box = &boxes_[2 * node * dimensions];
    const bool is_first = is_empty(node);
    for (std::size_t k = 0; k < dimensions; ++k) {
      box[k] = is_first ? from[k] : std::min(box[k], from[k]);
      box[dimensions + k] =
          is_first ? to[k] : std::max(box[dimensions + k], to[k]);
    }
    least_ids_[node] = std::min(least_ids_[node], id);
  };
  ParallelFor(points_.size(), parallelism, [&](Range places) {
    for (std::size_t i = places.begin; i < places.end; ++i) {
      include(LeafOf(i), points_.row(i), points_.row(i), points_.id(i));
    }
  });
  for (std::size_t node = num_nodes() - 1; node > 1; --node) {
    if (!is_empty(node)) {
      include(node / 2, low(node), high(node), least_id(node));
    }
  }
}

}  // namespace mst::internal
