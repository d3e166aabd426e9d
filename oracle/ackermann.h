// The Ackermann function and its inverses, as section 2.3 of Tianqi Yang's
// paper defines them. Textbooks differ.

#ifndef MST_ORACLE_ACKERMANN_H_
#define MST_ORACLE_ACKERMANN_H_

#include <cstdint>

namespace mst {

// Stands for every value of 2^64 - 1 or more.
inline constexpr std::uint64_t kAckermannSaturated = ~std::uint64_t{0};

// A(0, n) = 2^n, A(m, 0) = A(m - 1, 1), A(m, n) = A(m - 1, A(m, n - 1)).
// Constant time, as are the others.
std::uint64_t Ackermann(std::uint64_t m, std::uint64_t n);

// λ_k(n), the least j >= 1 with A(k, j) >= n. So λ_0 is the binary logarithm,
// and λ_1 the iterated one.
int Lambda(std::uint64_t k, std::uint64_t n);

// α(m, n), the least i >= 1 with A(i, floor(m / n)) >= n; 1 if n is 0.
int Alpha(std::uint64_t m, std::uint64_t n);

inline int Alpha(std::uint64_t n) { return Alpha(n, n); }

}  // namespace mst

#endif  // MST_ORACLE_ACKERMANN_H_
