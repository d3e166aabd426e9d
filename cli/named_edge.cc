#include "cli/named_edge.h"

#include "absl/strings/str_cat.h"
#include "cli/console.h"

namespace mst::cli {

std::string InWords(const NamedEdge& edge) {
  return absl::StrCat(
      "edge ", io::EdgeListField(edge.u), " ", io::EdgeListField(edge.v),
      edge.weight ? " (weight " + io::FormatWeight(*edge.weight) + ")" : "");
}

std::string InJson(const NamedEdge& edge) {
  return absl::StrCat(
      "{\"u\": ", io::JsonString(edge.u), ", \"v\": ", io::JsonString(edge.v),
      ", \"weight\": ", edge.weight ? JsonNumber(*edge.weight) : "null", "}");
}

}  // namespace mst::cli
