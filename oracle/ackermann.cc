#include "mst/oracle/ackermann.h"

namespace mst {

std::uint64_t Ackermann(std::uint64_t m, std::uint64_t n) {
  if (m == 0) return n < 64 ? std::uint64_t{1} << n : kAckermannSaturated;
  if (m >= 3) return kAckermannSaturated;  // A(3, 0) = A(2, 1) = 2^65536.
  std::uint64_t value = Ackermann(m - 1, 1);
  for (; n > 0 && value != kAckermannSaturated; --n) {
    value = Ackermann(m - 1, value);
  }
  return value;
}

int Lambda(std::uint64_t k, std::uint64_t n) {
  std::uint64_t j = 1;
  while (Ackermann(k, j) < n) ++j;
  return static_cast<int>(j);
}

int Alpha(std::uint64_t m, std::uint64_t n) {
  std::uint64_t i = 1;
  while (n > 0 && Ackermann(i, m / n) < n) ++i;
  return static_cast<int>(i);
}

}  // namespace mst
