// Include this before hwy/highway.h. The kernels keep vectors in arrays, which
// those without a fixed size cannot be.

#ifndef MST_POINTS_INTERNAL_TARGETS_H_
#define MST_POINTS_INTERNAL_TARGETS_H_

#include "hwy/base.h"

// The AVX-512 code of Highway 1.3 asks for a feature that clang 22 has dropped.
#if HWY_COMPILER_CLANG >= 2200 && HWY_MAJOR == 1 && HWY_MINOR == 3
#define MST_POINTS_BROKEN_TARGETS (HWY_AVX2 - 1)
#else
#define MST_POINTS_BROKEN_TARGETS 0
#endif

// The kernels use nothing that came after plain AVX-512, and each further
// target is another copy of them to compile.
#define MST_POINTS_LATER_TARGETS (HWY_AVX3 - 1)

#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS                                               \
  (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3 | \
   MST_POINTS_LATER_TARGETS | MST_POINTS_BROKEN_TARGETS)
#endif

#endif  // MST_POINTS_INTERNAL_TARGETS_H_
