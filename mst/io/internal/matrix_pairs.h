#ifndef MST_IO_INTERNAL_MATRIX_PAIRS_H_
#define MST_IO_INTERNAL_MATRIX_PAIRS_H_

#include <algorithm>
#include <cstddef>
#include <vector>

namespace mst::io::internal {

// Calls visit(above, below) on the two entries of each pair of a square matrix,
// in tiles, so that its columns too are read from the cache.
template <typename Visit>
void ForEachPair(std::vector<double>& entries, std::size_t size, Visit visit) {
  constexpr std::size_t kTile = 32;
  for (std::size_t top = 0; top < size; top += kTile) {
    for (std::size_t v = top + 1; v < size; ++v) {
      for (std::size_t u = top; u < std::min(top + kTile, v); ++u) {
        visit(entries[u * size + v], entries[v * size + u]);
      }
    }
  }
}

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_MATRIX_PAIRS_H_
