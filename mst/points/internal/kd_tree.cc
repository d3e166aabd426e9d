#include "mst/points/internal/kd_tree.h"

#include "absl/numeric/bits.h"
#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/points/internal/selection.h"

namespace mst::internal {
namespace {

using Place = KdTree::Place;

// Splits each node along its widest axis. Only indices move, and the rows stay.
class Arranger {
 public:
  Arranger(const PointSet& points, std::size_t first_leaf, std::uint8_t* axes)
      : points_(points),
        first_leaf_(first_leaf),
        axes_(axes),
        items_(points.size()),
        marks_(first_leaf),
        order_(points.size()) {}

  Buffer<Place> Run(Progress& progress) && {
    ParallelFor(points_.size(), progress.parallelism(), [this](Range places) {
      for (std::size_t place = places.begin; place < places.end; ++place) {
        items_[place].index = place;
      }
    });
    std::size_t first = 1;
    for (; first_leaf_ / first > kSubtreeLeaves; first *= 2) {
      progress.Run(0.015, first, [&](std::size_t i) {
        SplitNode(first + i, points_.row(0));
      });
    }
    progress.Run(0.15, first, [&](std::size_t i) { SplitSubtree(first + i); });
    return std::move(order_);
  }

 private:
  static constexpr std::size_t kSubtreeLeaves = 1 << 10;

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

  absl::Span<KeyedIndex> ItemsOf(std::size_t node) {
    const Range places = PlacesOf(node);
    return items_.span().subspan(places.begin, places.size());
  }

  // Works on a copy of the rows, which fits in the cache.
  void SplitSubtree(std::size_t node) {
    const absl::Span<KeyedIndex> items = ItemsOf(node);
    std::vector<Place> places(items.size());
    for (std::size_t i = 0; i < items.size(); ++i) {
      places[i] = static_cast<Place>(std::exchange(items[i].index, i));
    }
    SplitAll(node, points_.Select(places, {}).row(0));
    Place* const order = order_.data() + PlacesOf(node).begin;
    for (std::size_t i = 0; i < items.size(); ++i) {
      order[i] = places[items[i].index];
    }
  }

  // A leaf is split too, since its halves search for their lists apart.
  void SplitAll(std::size_t node, const double* rows) {
    if (PlacesOf(node).size() == 0) return;
    SplitNode(node, rows);
    if (node >= first_leaf_) return;
    SplitAll(2 * node, rows);
    SplitAll(2 * node + 1, rows);
  }

  void SplitNode(std::size_t node, const double* rows) {
    const absl::Span<KeyedIndex> items = ItemsOf(node);
    if (items.empty()) return;
    const std::size_t axis = WidestAxis(items, rows, items.size() / 32 | 1);
    axes_[node] = static_cast<std::uint8_t>(axis);
    const double* const keys = rows + axis;
    const std::size_t width = points_.dimensions();
    const auto key = [=](std::size_t i) {
      return &keys[items[i].index * width];
    };
    if (items.size() > kSubtreeLeaves * KdTree::kLeafSize) {
      const auto fetch = [=](std::size_t i) {
        PrefetchBeyond(&items[i]);
        Prefetch(key(i));
      };
      ForEachFetchingAhead(0, items.size(), fetch,
                           [=](std::size_t i) { items[i].key = *key(i); });
    } else {
      for (std::size_t i = 0; i < items.size(); ++i) items[i].key = *key(i);
    }
    Random random(node);
    SelectLeast(items, Capacity(node) / 2,
                &marks_[PlacesOf(node).begin / KdTree::kLeafSize], random);
  }

  // Of every row at the `stride`, or of all if those are the same point. A
  // split along any axis would scatter the few others over all leaves.
  std::size_t WidestAxis(absl::Span<const KeyedIndex> items, const double* rows,
                         std::size_t stride) const {
    const std::size_t width = points_.dimensions();
    std::size_t widest = 0;
    double most = 0;
    for (std::size_t k = 0; k < width; ++k) {
      double low = kInfinity;
      double high = -kInfinity;
      for (std::size_t i = 0; i < items.size(); i += stride) {
        low = std::min(low, rows[items[i].index * width + k]);
        high = std::max(high, rows[items[i].index * width + k]);
      }
      if (high - low > most) widest = k;
      most = std::max(most, high - low);
    }
    return most > 0 || stride == 1 ? widest : WidestAxis(items, rows, 1);
  }

  const PointSet& points_;
  const std::size_t first_leaf_;
  std::uint8_t* const axes_;
  Buffer<KeyedIndex> items_;
  Buffer<std::uint64_t> marks_;  // A word for each leaf is scratch enough.
  Buffer<Place> order_;
};

}  // namespace

KdTree::KdTree(PointSet points, const std::optional<Projection>& projection,
               Progress& progress)
    : points_(std::move(points)),
      dimensions_(projection ? projection->num_axes : points_.dimensions()),
      first_leaf_(absl::bit_ceil(num_leaves())),
      axes_(num_nodes()) {
  const Parallelism& parallelism = progress.parallelism();
  if (projection) shadows_.emplace(points_, *projection, parallelism);
  const Buffer<Place> order =
      Arranger(searched(), first_leaf_, axes_.data()).Run(progress);
  if (!progress.cancelled()) {
    points_ = points_.Select(order.span(), parallelism);
    if (shadows_) {
      shadows_->set() = shadows_->set().Select(order.span(), parallelism);
    }
  }
  FindBoxes(parallelism);
}

void KdTree::FindBoxes(const Parallelism& parallelism) {
  const PointSet& rows = searched();
  const std::size_t dimensions = dimensions_;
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
      include(LeafOf(i), rows.row(i), rows.row(i), rows.id(i));
    }
  });
  for (std::size_t node = num_nodes() - 1; node > 1; --node) {
    if (!is_empty(node)) {
      include(node / 2, low(node), high(node), least_id(node));
    }
  }
}

}  // namespace mst::internal
