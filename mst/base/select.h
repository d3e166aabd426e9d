#ifndef MST_BASE_SELECT_H_
#define MST_BASE_SELECT_H_

namespace mst::internal {

// `condition ? a : b` by arithmetic, for conditions that no branch predictor
// can guess.
template <typename T>
T Select(bool condition, T a, T b) {
  return b ^ ((a ^ b) & (T{0} - static_cast<T>(condition)));
}

}  // namespace mst::internal

#endif  // MST_BASE_SELECT_H_
