// mst::Parallelism: how many threads a call may use, and from which pool.

#ifndef MST_GRAPH_PARALLELISM_H_
#define MST_GRAPH_PARALLELISM_H_

#include "mst/base/parallelism.h"  // IWYU pragma: export

#endif  // MST_GRAPH_PARALLELISM_H_
