#include "mst/points/internal/pair_screen.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "mst/points/internal/pair_kernels.h"

namespace mst::internal {
namespace {

constexpr float kFloatInfinity = std::numeric_limits<float>::infinity();

// With more, the error of a sum of floats is no longer small.
constexpr std::size_t kMaxFloatDimensions = 1 << 18;

// Rows this far apart do not compete for the same lines of the cache.
std::size_t RowStride(std::size_t dimensions) {
  return (dimensions + 15) / 16 * 16 | 16;
}

}  // namespace

PairScreen::PairScreen(const PointSet& points, Range columns)
    : points_(points),
      columns_(columns),
      rows_(kRows * RowStride(points.dimensions())) {
  const std::size_t dimensions = points.dimensions();
  const std::size_t strip = StripWidth();
  const std::size_t width = (columns.size() + strip - 1) / strip * strip;
  const float error = static_cast<float>(dimensions + 6) * 0x1p-22F;
  const bool squares = points.terms() == Terms::kSquares;
  panel_ = {points.terms(),
            dimensions,
            strip,
            width,
            std::vector<double>(dimensions + PointSet::kPadding),
            1,
            squares ? 1 - error : -error,
            Buffer<float>(width * dimensions),
            std::vector<float>(width),
            std::vector<float>(width, -kFloatInfinity),
            {},
            std::vector<double>(width, kNone)};
  hits_.Reset(kRows * width);
  if (points.terms() != Terms::kMismatches) ChooseFrame();
  for (std::size_t j = 0; j < width; ++j) {
    panel_.starts[j] = ToFrame(
        panel_, points.row(std::min(columns.begin + j, columns.end - 1)),
        rows_.data());
    float* const out =
        &panel_.floats[j / strip * strip * dimensions + j % strip];
    for (std::size_t k = 0; k < dimensions; ++k) {
      out[k * strip] = squares ? -2 * rows_[k] : rows_[k];
    }
  }
}

// The origin is a column, and the unit a typical distance from it, so that no
// outlier and no far cloud takes the precision from the rest.
void PairScreen::ChooseFrame() {
  const double* const origin =
      points_.row(columns_.begin + columns_.size() / 2);
  std::copy_n(origin, panel_.dimensions, panel_.origin.begin());
  std::vector<int> exponents;
  for (std::size_t j = columns_.begin; j < columns_.end;
       j += columns_.size() / 16 + 1) {
    double apart = 0;
    for (std::size_t k = 0; k < panel_.dimensions; ++k) {
      apart = std::max(apart, std::abs(points_.row(j)[k] - origin[k]));
    }
    if (apart > 0) {
      exponents.push_back(std::clamp(std::ilogb(apart), -900, 900));
    }
  }
  if (exponents.empty()) return;
  std::sort(exponents.begin(), exponents.end());
  panel_.scale = std::ldexp(1.0, -exponents[exponents.size() / 2]);
}

// Rounded up, and with room for what underflows, in doubles and in floats.
float PairScreen::ToFloatLimit(double raw) const {
  if (raw < 0) return -kFloatInfinity;
  const auto terms = static_cast<double>(panel_.dimensions);
  double scaled =
      (raw + terms * std::numeric_limits<double>::min()) * panel_.scale;
  if (panel_.terms == Terms::kSquares) scaled *= panel_.scale;
  scaled = scaled * (1 + 0x1p-22) + terms * 0x1p-70;
  return scaled < 0x1p127 ? static_cast<float>(scaled) : kFloatInfinity;
}

void PairScreen::SetLimit(std::size_t column, double raw) {
  panel_.limits[column - columns_.begin] = raw;
  panel_.float_limits[column - columns_.begin] = ToFloatLimit(raw);
}

void PairScreen::Run(
    const PointSet& others, Range rows,
    absl::FunctionRef<double(std::size_t)> limit_of,
    absl::FunctionRef<void(std::size_t, std::size_t, double)> visit) {
  for (std::size_t first = rows.begin; first < rows.end; first += kRows) {
    const Range some = {first, std::min(first + kRows, rows.end)};
    double limits[kRows];
    for (std::size_t i = 0; i < kRows; ++i) {
      limits[i] = i < some.size() ? limit_of(first + i) : kNone;
    }
    // The padding repeats the last row and the last column.
    const Hit* const end = std::remove_if(
        hits_.data(), hits_.data() + Screen(others, some, limits),
        [&](Hit hit) {
          return hit.row >= some.size() || hit.column >= columns_.size();
        });
    for (const Hit* hit = hits_.data(); hit < end;
         hit += std::min<std::ptrdiff_t>(4, end - hit)) {
      const double* a[4];
      const double* b[4];
      double raws[4];
      for (std::ptrdiff_t i = 0; i < 4; ++i) {
        const Hit one = hit[std::min(i, end - hit - 1)];
        a[i] = others.row(first + one.row);
        b[i] = points_.row(columns_.begin + one.column);
      }
      points_.FourRaws(a, b, raws);
      for (std::ptrdiff_t i = 0; i < 4 && i < end - hit; ++i) {
        visit(first + hit[i].row, columns_.begin + hit[i].column, raws[i]);
      }
    }
  }
}

std::size_t PairScreen::Screen(const PointSet& others, Range rows,
                               const double* limits) {
  const double* coordinates[kRows];
  for (std::size_t i = 0; i < kRows; ++i) {
    coordinates[i] = others.row(std::min(rows.begin + i, rows.end - 1));
  }
  if (panel_.dimensions <= kMaxFloatDimensions) {
    const std::size_t stride = RowStride(panel_.dimensions);
    float starts[kRows];
    float float_limits[kRows];
    for (std::size_t i = 0; i < kRows; ++i) {
      starts[i] = ToFrame(panel_, coordinates[i], &rows_[i * stride]);
      float_limits[i] = ToFloatLimit(limits[i]);
    }
    // Checking so many pairs one by one would take as long as all do in
    // doubles.
    const std::size_t most = hits_.size() / 32;
    const std::size_t count =
        ScreenFloats(panel_, {rows_.data(), stride, starts, float_limits}, most,
                     hits_.data());
    if (count <= most) return count;
  }
  if (panel_.doubles.size() == 0) MakeDoubles();
  return ScreenDoubles(panel_, coordinates, limits, hits_.data());
}

void PairScreen::MakeDoubles() {
  const std::size_t strip = panel_.strip;
  panel_.doubles.Reset(panel_.floats.size());
  for (std::size_t j = 0; j < panel_.width; ++j) {
    const double* const row =
        points_.row(std::min(columns_.begin + j, columns_.end - 1));
    double* const out =
        &panel_.doubles[j / strip * strip * panel_.dimensions + j % strip];
    for (std::size_t k = 0; k < panel_.dimensions; ++k) out[k * strip] = row[k];
  }
}

}  // namespace mst::internal
