// An edge in the user's own labels.

#ifndef MST_CLI_NAMED_EDGE_H_
#define MST_CLI_NAMED_EDGE_H_

#include <optional>
#include <string>
#include "mst/io/graph_file.h"
#include "mst/io/labels.h"
#include "mst/io/text.h"

namespace mst::cli {

struct NamedEdge {
  std::string u;
  std::string v;
  std::optional<io::Weight> weight;
};

template <typename AnyEdge>
NamedEdge Named(const AnyEdge& edge, const io::VertexLabels& labels) {
  return {labels.Label(edge.u), labels.Label(edge.v), edge.weight};
}

NamedEdge Named(const io::GraphFile& file, EdgeId id);

// As in "edge a b (weight 3)".
std::string InWords(const NamedEdge& edge, const char* noun = "edge");

std::string InJson(const NamedEdge& edge);

}  // namespace mst::cli

#endif  // MST_CLI_NAMED_EDGE_H_
