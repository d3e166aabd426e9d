#ifndef MST_GRAPH_ARBORESCENCE_OPTIONS_H_
#define MST_GRAPH_ARBORESCENCE_OPTIONS_H_

#include "mst/graph/constraints.h"

namespace mst {

// What an arborescence must keep to.
struct ArborescenceOptions {
  // The root has exactly one arc out, as in a dependency tree. It has none only
  // if it reaches no other vertex. This needs a root.
  bool single_child = false;

  // A required arc is the only way into its target, and a forbidden arc is no
  // way at all. A root spans what it then still reaches.
  Constraints constraints = {};
};

}  // namespace mst

#endif  // MST_GRAPH_ARBORESCENCE_OPTIONS_H_
