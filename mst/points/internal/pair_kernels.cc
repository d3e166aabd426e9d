#include "mst/points/internal/pair_kernels.h"

#include <algorithm>
#include <cstdint>

#include "mst/base/prefetch.h"
#include "mst/points/internal/targets.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mst/points/internal/pair_kernels.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace mst::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using Panel = PairScreen::Panel;
using Hit = PairScreen::Hit;
using FloatTag = hn::CappedTag<float, 16>;
using DoubleTag = hn::CappedTag<double, 8>;

constexpr std::size_t kStrip = 2 * hn::MaxLanes(FloatTag());

// A tile is two vectors of columns by as many rows as the registers can hold.
constexpr std::size_t kTileRows = HWY_MAX_BYTES >= 64 ? 12 : 6;

std::size_t StripWidthKernel() { return kStrip; }

template <Terms kTerms>
float ToFrameWith(const Panel& panel, const double* row, float* out) {
  const DoubleTag d;
  const hn::Rebind<float, DoubleTag> narrow;
  const auto largest = hn::Set(d, 0x1p50);
  const auto scale = hn::Set(d, panel.scale);
  const double* const origin = panel.origin.data();
  const std::size_t dimensions = panel.dimensions;
  auto norm = hn::Zero(d);
  for (std::size_t k = 0; k < dimensions; k += hn::Lanes(d)) {
    PrefetchBeyond(row + k);
    auto x = hn::LoadU(d, row + k);
    x = hn::Min(hn::Max(hn::Mul(hn::Sub(x, hn::LoadU(d, origin + k)), scale),
                        hn::Neg(largest)),
                largest);
    if constexpr (kTerms == Terms::kMismatches) {
      const auto entries = hn::LoadU(d, row + k);
      x = hn::IfThenElse(hn::IsNaN(entries), entries, x);
    }
    if (dimensions - k < hn::Lanes(d)) {
      x = hn::IfThenElseZero(hn::FirstN(d, dimensions - k), x);
    }
    hn::StoreU(hn::DemoteTo(narrow, x), narrow, out + k);
    norm = kTerms == Terms::kSquares ? hn::MulAdd(x, x, norm)
                                     : hn::Add(hn::Abs(x), norm);
  }
  if constexpr (kTerms == Terms::kMismatches) return 0;
  return panel.norm_share *
         static_cast<float>(hn::GetLane(hn::SumOfLanes(d, norm)));
}

float ToFrameKernel(const Panel& panel, const double* row, float* out) {
  if (panel.terms == Terms::kSquares) {
    return ToFrameWith<Terms::kSquares>(panel, row, out);
  }
  return panel.terms == Terms::kAbsolutes
             ? ToFrameWith<Terms::kAbsolutes>(panel, row, out)
             : ToFrameWith<Terms::kMismatches>(panel, row, out);
}

// The columns of a panel of squares are multiplied by -2 already.
template <Terms kTerms, bool kExact, typename Tag, typename Vector>
HWY_INLINE Vector AddTerm(Tag d, Vector a, Vector b, Vector sum) {
  if constexpr (kTerms == Terms::kMismatches) {
    // NaN, for missing, compares as neither.
    return hn::Add(sum, hn::IfThenElseZero(hn::Or(hn::Lt(a, b), hn::Gt(a, b)),
                                           hn::Set(d, 1)));
  } else if constexpr (kTerms == Terms::kAbsolutes) {
    return hn::Add(sum, hn::Abs(hn::Sub(a, b)));
  } else if constexpr (kExact) {
    return hn::Add(sum, hn::Mul(hn::Sub(a, b), hn::Sub(a, b)));
  } else {
    return hn::MulAdd(a, b, sum);
  }
}

template <typename Tag, typename Mask>
HWY_INLINE Hit* ListHits(Tag d, Mask within, std::size_t row,
                         std::size_t column, Hit* hits) {
  std::uint8_t bytes[8] = {};
  hn::StoreMaskBits(d, within, bytes);
  for (auto bits = static_cast<std::uint32_t>(bytes[0] | bytes[1] << 8);
       bits != 0; bits &= bits - 1) {
    *hits++ = {static_cast<std::uint16_t>(row),
               static_cast<std::uint16_t>(
                   column + hwy::Num0BitsBelowLS1Bit_Nonzero32(bits))};
  }
  return hits;
}

template <Terms kTerms>
Hit* ScreenFloatTile(const Panel& panel, const FloatRows& rows,
                     std::size_t first_row, std::size_t first_column,
                     Hit* hits) {
  constexpr std::size_t kLanes = kStrip / 2;
  const FloatTag d;
  hn::Vec<FloatTag> sums[2 * kTileRows];
#pragma GCC unroll 24
  for (std::size_t i = 0; i < 2 * kTileRows; ++i) {
    sums[i] =
        hn::Add(hn::Set(d, rows.starts[first_row + i / 2]),
                hn::LoadU(d, &panel.starts[first_column + i % 2 * kLanes]));
  }
  const float* columns = &panel.floats[first_column * panel.dimensions];
  const float* row = rows.first + first_row * rows.stride;
  for (std::size_t k = 0; k < panel.dimensions; ++k, columns += kStrip, ++row) {
    const hn::Vec<FloatTag> halves[] = {hn::Load(d, columns),
                                        hn::Load(d, columns + kLanes)};
#pragma GCC unroll 24
    for (std::size_t i = 0; i < 2 * kTileRows; ++i) {
      sums[i] = AddTerm<kTerms, false>(d, hn::Set(d, row[i / 2 * rows.stride]),
                                       halves[i % 2], sums[i]);
    }
  }
  // The least of each row and of each column are enough for one branch.
  const hn::Vec<FloatTag> column_limits[] = {
      hn::LoadU(d, &panel.float_limits[first_column]),
      hn::LoadU(d, &panel.float_limits[first_column + kLanes])};
  hn::Vec<FloatTag> least[] = {sums[0], sums[1]};
  auto excess = hn::Set(d, 1);
#pragma GCC unroll 12
  for (std::size_t i = 0; i < kTileRows; ++i) {
    if (i > 0) {
      least[0] = hn::Min(least[0], sums[2 * i]);
      least[1] = hn::Min(least[1], sums[2 * i + 1]);
    }
    excess = hn::Min(excess, hn::Sub(hn::Min(sums[2 * i], sums[2 * i + 1]),
                                     hn::Set(d, rows.limits[first_row + i])));
  }
  excess = hn::Min(excess, hn::Min(hn::Sub(least[0], column_limits[0]),
                                   hn::Sub(least[1], column_limits[1])));
  if (hn::AllFalse(d, hn::Le(excess, hn::Zero(d)))) return hits;
#pragma GCC unroll 24
  for (std::size_t i = 0; i < 2 * kTileRows; ++i) {
    const auto limit = hn::Max(hn::Set(d, rows.limits[first_row + i / 2]),
                               column_limits[i % 2]);
    hits = ListHits(d, hn::Le(sums[i], limit), first_row + i / 2,
                    first_column + i % 2 * kLanes, hits);
  }
  return hits;
}

template <Terms kTerms>
Hit* ScreenDoubleTile(const Panel& panel, const double* const* rows,
                      const double* limits, std::size_t column, Hit* hits) {
  const DoubleTag d;
  hn::Vec<DoubleTag> sums[PairScreen::kRows];
#pragma GCC unroll 12
  for (auto& sum : sums) sum = hn::Zero(d);
  const double* columns =
      &panel.doubles[column / kStrip * kStrip * panel.dimensions +
                     column % kStrip];
  for (std::size_t k = 0; k < panel.dimensions; ++k, columns += kStrip) {
    const auto some = hn::LoadU(d, columns);
#pragma GCC unroll 12
    for (std::size_t i = 0; i < PairScreen::kRows; ++i) {
      sums[i] = AddTerm<kTerms, true>(d, hn::Set(d, rows[i][k]), some, sums[i]);
    }
  }
#pragma GCC unroll 12
  for (std::size_t i = 0; i < PairScreen::kRows; ++i) {
    const auto limit =
        hn::Max(hn::Set(d, limits[i]), hn::LoadU(d, &panel.limits[column]));
    hits = ListHits(d, hn::Le(sums[i], limit), i, column, hits);
  }
  return hits;
}

std::size_t ScreenFloatsKernel(const Panel& panel, const FloatRows& rows,
                               std::size_t most, Hit* hits) {
  const auto screen =
      panel.terms == Terms::kSquares     ? ScreenFloatTile<Terms::kSquares>
      : panel.terms == Terms::kAbsolutes ? ScreenFloatTile<Terms::kAbsolutes>
                                         : ScreenFloatTile<Terms::kMismatches>;
  Hit* end = hits;
  for (std::size_t column = 0; column < panel.width && end <= hits + most;
       column += kStrip) {
    for (std::size_t row = 0; row < PairScreen::kRows; row += kTileRows) {
      end = screen(panel, rows, row, column, end);
    }
  }
  return static_cast<std::size_t>(end - hits);
}

std::size_t ScreenDoublesKernel(const Panel& panel, const double* const* rows,
                                const double* limits, Hit* hits) {
  const auto screen =
      panel.terms == Terms::kSquares     ? ScreenDoubleTile<Terms::kSquares>
      : panel.terms == Terms::kAbsolutes ? ScreenDoubleTile<Terms::kAbsolutes>
                                         : ScreenDoubleTile<Terms::kMismatches>;
  Hit* end = hits;
  for (std::size_t column = 0; column < panel.width;
       column += hn::Lanes(DoubleTag())) {
    end = screen(panel, rows, limits, column, end);
  }
  return static_cast<std::size_t>(end - hits);
}

}  // namespace
}  // namespace mst::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mst::internal {

HWY_EXPORT(StripWidthKernel);
HWY_EXPORT(ToFrameKernel);
HWY_EXPORT(ScreenFloatsKernel);
HWY_EXPORT(ScreenDoublesKernel);

std::size_t StripWidth() { return HWY_DYNAMIC_DISPATCH(StripWidthKernel)(); }

float ToFrame(const PairScreen::Panel& panel, const double* row, float* out) {
  return HWY_DYNAMIC_DISPATCH(ToFrameKernel)(panel, row, out);
}

std::size_t ScreenFloats(const PairScreen::Panel& panel, const FloatRows& rows,
                         std::size_t most, PairScreen::Hit* hits) {
  return HWY_DYNAMIC_DISPATCH(ScreenFloatsKernel)(panel, rows, most, hits);
}

std::size_t ScreenDoubles(const PairScreen::Panel& panel,
                          const double* const* rows, const double* limits,
                          PairScreen::Hit* hits) {
  return HWY_DYNAMIC_DISPATCH(ScreenDoublesKernel)(panel, rows, limits, hits);
}

}  // namespace mst::internal
#endif
