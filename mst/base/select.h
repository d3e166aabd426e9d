#ifndef MST_BASE_SELECT_H_
#define MST_BASE_SELECT_H_

namespace mst::internal {

// `condition ? a : b` by arithmetic, for conditions that no branch predictor
// can guess.
template <typename T>
T Select(bool condition, T a, T b) {
  return b ^ ((a ^ b) & (T{0} - static_cast<T>(condition)));
}

// std::min and std::max return a reference, which GCC often makes a branch of.
template <typename T>
T Min(T a, T b) {
  return a < b ? a : b;
}
template <typename T>
T Max(T a, T b) {
  return a < b ? b : a;
}

}  // namespace mst::internal

#endif  // MST_BASE_SELECT_H_
