#ifndef MST_IO_GRAPH_FILE_H_
#define MST_IO_GRAPH_FILE_H_

#include <cstdint>
#include <variant>

#include "mst/graph/graph.h"
#include "mst/io/edge_sink.h"

namespace mst::io {

struct GraphFile : FileSummary {
  // Integers if every weight is written as one.
  std::variant<Graph<std::int64_t>, Graph<double>> graph;
};

}  // namespace mst::io

#endif  // MST_IO_GRAPH_FILE_H_
