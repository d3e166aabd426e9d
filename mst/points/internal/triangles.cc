#include "mst/points/internal/triangles.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/points/internal/point_set.h"

namespace mst::internal {
namespace {

// Pairs are visited in tiles of this side, so that the columns of the lower
// triangle too are read from the cache.
constexpr std::size_t kTile = 32;

template <typename T>
class Folder {
 public:
  Folder(absl::Span<const T> entries, const MatrixView& matrix,
         const MatrixOptions& options, Progress& progress)
      : entries_(entries),
        size_(matrix.size()),
        options_(options),
        progress_(progress) {}

  // Returns the condensed matrix, or nothing if the upper triangle is right as
  // it is.
  std::vector<T> Fold(std::string& note) const {
    if (IsEmpty(/*is_upper=*/true)) {
      if (IsEmpty(/*is_upper=*/false)) return {};
      note = "the upper triangle of the matrix is empty, so the lower was read";
      return Condense([](T /*above*/, T below) { return below; });
    }
    if (options_.triangles == Triangles::kFilled ||
        IsEmpty(/*is_upper=*/false)) {
      return {};
    }
    const auto [different, lower_counts] = Compare();
    if (different > 0) {
      note = absl::StrCat(
          "the matrix is not symmetric; the better entry counts, for ",
          different, " of the pairs");
    }
    if (!lower_counts) return {};
    return Condense([this](T above, T below) {
      return LowerCounts(above, below) ? below : above;
    });
  }

 private:
  // Libraries that compute each entry by itself differ by about so much.
  static constexpr double kRounding = std::is_same_v<T, float> ? 1e-5 : 1e-7;

  struct Comparison {
    std::uint64_t different;  // Pairs, by more than rounding.
    bool lower_counts;        // For some pair.
  };

  bool IsNone(T entry) const {
    return options_.missing &&
           IsMissing(entry, static_cast<T>(*options_.missing));
  }

  // Stops at the first entry that is filled, which is usually the first of all.
  bool IsEmpty(bool is_upper) const {
    for (std::size_t u = 0; u < size_; ++u) {
      const auto row = entries_.subspan(u * size_, size_);
      for (const T entry : is_upper ? row.subspan(u + 1) : row.first(u)) {
        if (entry != 0 && !std::isnan(entry) && !IsNone(entry)) return false;
      }
    }
    return true;
  }

  // A NaN that is not missing wins, so that the solver names it.
  bool LowerCounts(T above, T below) const {
    if (IsNone(below)) return false;
    if (IsNone(above) || std::isnan(below)) return true;
    return options_.objective == Objective::kMinimum ? below < above
                                                     : below > above;
  }

  // An entry near zero is usually the difference of two larger numbers, and has
  // their rounding error. The median of the first row stands for those.
  double NoiseNearZero() const {
    std::vector<T> sizes = {0};
    for (const T entry : entries_.first(size_)) {
      if (std::isfinite(entry) && !IsNone(entry)) {
        sizes.push_back(std::abs(entry));
      }
    }
    const auto median =
        sizes.begin() + static_cast<std::ptrdiff_t>(sizes.size() / 2);
    std::nth_element(sizes.begin(), median, sizes.end());
    return kRounding * *median;
  }

  // With `missing` at zero, it is usual to list each edge in one triangle only.
  bool Differ(T above, T below, double noise) const {
    if (IsNone(above) || IsNone(below)) {
      return IsNone(above) != IsNone(below) && options_.missing != 0.0;
    }
    return std::abs(above - below) >
           noise + kRounding * std::min(std::abs(above), std::abs(below));
  }

  Comparison Compare() const {
    const double noise = NoiseNearZero();
    std::atomic<std::uint64_t> different{0};
    std::atomic<bool> lower_counts{false};
    ForEachBand([&](std::size_t top) {
      Comparison band = {0, false};
      ForEachPair(top, [&](std::size_t, std::size_t, T above, T below) {
        if (above == below) return;
        band.different += Differ(above, below, noise);
        band.lower_counts |= LowerCounts(above, below);
      });
      different += band.different;
      if (band.lower_counts) lower_counts = true;
    });
    return {different, lower_counts};
  }

  template <typename Choose>
  std::vector<T> Condense(Choose choose) const {
    std::vector<T> condensed(size_ * (size_ - 1) / 2);
    const MatrixView view = *MatrixView::Condensed(condensed);
    ForEachBand([&](std::size_t top) {
      ForEachPair(top, [&](std::size_t u, std::size_t v, T above, T below) {
        condensed[view.IndexOf(u, v)] = choose(above, below);
      });
    });
    return condensed;
  }

  // Calls visit(top) in parallel, for each band of kTile rows.
  template <typename Visit>
  void ForEachBand(Visit visit) const {
    progress_.Run(0.5, (size_ + kTile - 1) / kTile,
                  [&](std::size_t band) { visit(band * kTile); });
  }

  // Calls visit(u, v, above, below) for each u < v with u in the band.
  template <typename Visit>
  void ForEachPair(std::size_t top, Visit visit) const {
    for (std::size_t v = top + 1; v < size_; ++v) {
      for (std::size_t u = top; u < std::min(top + kTile, v); ++u) {
        visit(u, v, entries_[u * size_ + v], entries_[v * size_ + u]);
      }
    }
  }

  const absl::Span<const T> entries_;
  const std::size_t size_;
  const MatrixOptions& options_;
  Progress& progress_;
};

}  // namespace

FoldedMatrix::FoldedMatrix(const MatrixView& matrix,
                           const MatrixOptions& options, Progress& progress)
    : view_(matrix) {
  std::string note;
  const auto fold = [&](auto entries) {
    using Copy = std::vector<typename decltype(entries)::value_type>;
    const Copy& copy = copy_.emplace<Copy>(
        Folder(entries, matrix, options, progress).Fold(note));
    if (!copy.empty()) view_ = *MatrixView::Condensed(copy);
  };
  if (!matrix.is_condensed() && options.triangles != Triangles::kUpper) {
    std::visit(fold, matrix.entries());
  }
  if (options.note != nullptr) *options.note = note;
}

}  // namespace mst::internal
