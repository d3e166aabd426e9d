// What a descriptor offers beyond ==, which is all that Boost.Graph promises.

#ifndef MST_BOOST_INTERNAL_DESCRIPTOR_TRAITS_H_
#define MST_BOOST_INTERNAL_DESCRIPTOR_TRAITS_H_

#include <cstdint>
#include <functional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

#include "mst/boost/internal/boost_graph.h"

namespace mst::bgl::internal {

// Whether Expression<T> is valid.
template <template <typename> class Expression, typename T, typename = void>
struct Offers : std::false_type {};
template <template <typename> class Expression, typename T>
struct Offers<Expression, T, std::void_t<Expression<T>>> : std::true_type {};

// The same of T and all its parts. Pairs and containers declare operations that
// fail to compile unless their parts have them too.
template <template <typename> class Expression, typename T, typename = void>
struct AllOffer : Offers<Expression, T> {};
template <template <typename> class Expression, typename A, typename B>
struct AllOffer<Expression, std::pair<A, B>>
    : AllOffer<Expression, std::tuple<A, B>> {};
template <template <typename> class Expression, typename... Parts>
struct AllOffer<Expression, std::variant<Parts...>>
    : AllOffer<Expression, std::tuple<Parts...>> {};
template <template <typename> class Expression, typename... Parts>
struct AllOffer<Expression, std::tuple<Parts...>>
    : std::conjunction<AllOffer<Expression, Parts>...> {};
template <template <typename> class Expression, typename T>
struct AllOffer<Expression, T,
                std::enable_if_t<!std::is_same_v<typename T::value_type, T>>>
    : std::conjunction<Offers<Expression, T>,
                       AllOffer<Expression, typename T::value_type>> {};

using boost::hash_value;

template <typename T>
using HashExpression = decltype(hash_value(std::declval<const T&>()));

template <typename T>
using LessExpression = decltype(bool{std::declval<const T&>() <
                                     std::declval<const T&>()});

// An integer or an address, which 64 bits tell from all others.
template <typename T>
inline constexpr bool kIsWord = sizeof(T) <= sizeof(std::uint64_t) &&
                                (std::is_integral_v<T> || std::is_pointer_v<T>);

template <typename T>
inline constexpr bool kHasHash = AllOffer<HashExpression, T>::value;

template <typename T>
inline constexpr bool kHasLess = AllOffer<LessExpression, T>::value;

}  // namespace mst::bgl::internal

#endif  // MST_BOOST_INTERNAL_DESCRIPTOR_TRAITS_H_
