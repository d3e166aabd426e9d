// The vector kernels of PairScreen.

#ifndef MST_POINTS_INTERNAL_PAIR_KERNELS_H_
#define MST_POINTS_INTERNAL_PAIR_KERNELS_H_

#include <cstddef>

#include "mst/points/internal/pair_screen.h"

namespace mst::internal {

// How many floats the kernels of this processor take at once.
std::size_t StripWidth();

// Writes `row` in the frame of `panel` to `out`, with some padding behind it,
// and returns the start that it gives to its sums.
float ToFrame(const PairScreen::Panel& panel, const double* row, float* out);

// PairScreen::kRows rows, `stride` apart, as ToFrame gives them.
struct FloatRows {
  const float* first;
  std::size_t stride;
  const float* starts;
  const float* limits;
};

// Both write the pairs within a limit to `hits`, and return their number. The
// first may stop once that is above `most`.
std::size_t ScreenFloats(const PairScreen::Panel& panel, const FloatRows& rows,
                         std::size_t most, PairScreen::Hit* hits);
std::size_t ScreenDoubles(const PairScreen::Panel& panel,
                          const double* const* rows, const double* limits,
                          PairScreen::Hit* hits);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_PAIR_KERNELS_H_
