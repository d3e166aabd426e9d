// What the adapter uses of Boost, through headers of Boost.Graph alone. One
// dependency then serves, even where each Boost library is a target of its own
// and includes are checked against dependencies.

#ifndef MST_BOOST_INTERNAL_BOOST_GRAPH_H_
#define MST_BOOST_INTERNAL_BOOST_GRAPH_H_

// IWYU pragma: begin_exports
#include "boost/graph/detail/edge.hpp"  // For boost::hash.
#include "boost/graph/graph_traits.hpp"
#include "boost/graph/named_function_params.hpp"
#include "boost/graph/properties.hpp"  // And the property maps.
// IWYU pragma: end_exports

#endif  // MST_BOOST_INTERNAL_BOOST_GRAPH_H_
