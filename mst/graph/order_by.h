// A comparator for weights of the caller's own type that stand for numbers.

#ifndef MST_GRAPH_ORDER_BY_H_
#define MST_GRAPH_ORDER_BY_H_

#include <functional>
#include <type_traits>
#include <utility>

namespace mst {

// Orders weights by the built-in number that a projection gives for each: a
// lambda, or a pointer to a member.
//
//   const mst::OrderBy by_length(&Road::length);
//   auto graph = mst::Graph<Road, decltype(by_length)>::Create(n, roads,
//   by_length);
//
// Any comparator gives the same forests, but with this one a graph keeps a copy
// of its edges that has the numbers for weights, and everything runs as fast as
// it does on those. The copy takes 12 or 16 bytes an edge. A weight whose
// number is NaN is an error wherever a NaN is.
template <typename Projection>
class OrderBy {
 public:
  explicit OrderBy(Projection projection)
      : projection_(std::move(projection)) {}

  template <typename W>
  auto Project(const W& weight) const {
    const auto number = std::invoke(projection_, weight);
    static_assert(std::is_arithmetic_v<decltype(number)>,
                  "the projection must give a built-in number");
    return number;
  }

  template <typename W>
  bool operator()(const W& a, const W& b) const {
    return Project(a) < Project(b);
  }

 private:
  Projection projection_;
};

namespace internal {

template <typename Less>
inline constexpr bool kIsOrderBy = false;
template <typename Projection>
inline constexpr bool kIsOrderBy<OrderBy<Projection>> = true;
template <typename Projection>
inline constexpr bool kIsOrderBy<const OrderBy<Projection>> = true;

}  // namespace internal
}  // namespace mst

#endif  // MST_GRAPH_ORDER_BY_H_
