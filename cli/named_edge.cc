#include "cli/named_edge.h"

#include <variant>
#include "absl/strings/str_cat.h"
#include "cli/console.h"

namespace mst::cli {

NamedEdge Named(const io::GraphFile& file, EdgeId id) {
  return std::visit(
      [&](const auto& graph) { return Named(graph.edge(id), file.labels); },
      file.graph);
}

std::string InWords(const NamedEdge& edge, const char* noun) {
  return absl::StrCat(
      noun, " ", io::EdgeListField(edge.u), " ", io::EdgeListField(edge.v),
      edge.weight ? " (weight " + io::FormatWeight(*edge.weight) + ")" : "");
}

std::string InJson(const NamedEdge& edge) {
  return absl::StrCat(
      "{\"u\": ", io::JsonString(edge.u), ", \"v\": ", io::JsonString(edge.v),
      ", \"weight\": ", edge.weight ? JsonNumber(*edge.weight) : "null", "}");
}

}  // namespace mst::cli
