// Include this before Highway. The kernels keep vectors in arrays, which those
// without a fixed size cannot be.

#ifndef MST_POINTS_INTERNAL_TARGETS_H_
#define MST_POINTS_INTERNAL_TARGETS_H_

#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS \
  (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3)
#endif

#endif  // MST_POINTS_INTERNAL_TARGETS_H_
