#include "mst/io/internal/output/graphml_writer.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "mst/io/text.h"

namespace mst::io::internal {
namespace {

std::string Key(const std::string& id, const char* owner,
                const std::string& name, const char* type) {
  return absl::StrCat("  <key id=\"", id, "\" for=\"", owner, "\" attr.name=\"",
                      XmlText(name), "\" attr.type=\"", type, "\"/>\n");
}

std::string Data(const std::string& key, const std::string& escaped) {
  return absl::StrCat("<data key=\"", key, "\">", escaped, "</data>");
}

// GraphML's numbers are Java's.
std::string JavaNumber(const Weight& weight) {
  if (!std::isinf(ToDouble(weight))) return FormatWeight(weight);
  return ToDouble(weight) < 0 ? "-Infinity" : "Infinity";
}

}  // namespace

std::string XmlText(std::string_view text) {
  return absl::StrReplaceAll(std::string(text), {{"&", "&amp;"},
                                                 {"<", "&lt;"},
                                                 {">", "&gt;"},
                                                 {"\"", "&quot;"},
                                                 {"\t", "&#9;"},
                                                 {"\n", "&#10;"},
                                                 {"\r", "&#13;"}});
}

bool FitsInXml(std::string_view text) {
  const auto is_control = [](char c) {
    return static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\n' &&
           c != '\r';
  };
  return std::none_of(text.begin(), text.end(), is_control) &&
         text.find("\uFFFE") == std::string_view::npos &&
         text.find("\uFFFF") == std::string_view::npos;
}

template <typename W>
void WriteGraphMl(absl::Span<const Edge<W>> edges, const VertexLabels& labels,
                  const OtherColumns& columns, absl::Span<const EdgeId> rows,
                  bool is_directed, OutputFile& out) {
  out.Write(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
      "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  out.Write(Key("label", "node", "label", "string") +
            Key("name", "node", "name", "string") +
            Key("weight", "edge", "weight",
                std::is_integral_v<W> ? "long" : "double"));
  for (std::size_t j = 0; j < columns.names().size(); ++j) {
    out.Write(Key(absl::StrCat("c", j), "edge", columns.names()[j], "string"));
  }
  out.Write(absl::StrCat("  <graph edgedefault=\"", is_directed ? "" : "un",
                         "directed\">\n"));
  for (VertexId v = 0; v < labels.size(); ++v) {
    const std::string label = XmlText(labels.Label(v));
    out.Write(absl::StrCat("    <node id=\"", label, "\">",
                           Data("label", label), Data("name", label),
                           "</node>\n"));
  }
  for (std::size_t i = 0; i < edges.size(); ++i) {
    out.Write(absl::StrCat("    <edge source=\"",
                           XmlText(labels.Label(edges[i].u)), "\" target=\"",
                           XmlText(labels.Label(edges[i].v)), "\">",
                           Data("weight", JavaNumber(edges[i].weight))));
    for (std::size_t j = 0; j < columns.names().size(); ++j) {
      out.Write(Data(absl::StrCat("c", j), XmlText(columns.cell(rows[i], j))));
    }
    out.Write("</edge>\n");
  }
  out.Write("  </graph>\n</graphml>\n");
}

template void WriteGraphMl(absl::Span<const Edge<std::int64_t>>,
                           const VertexLabels&, const OtherColumns&,
                           absl::Span<const EdgeId>, bool, OutputFile&);
template void WriteGraphMl(absl::Span<const Edge<double>>, const VertexLabels&,
                           const OtherColumns&, absl::Span<const EdgeId>, bool,
                           OutputFile&);

}  // namespace mst::io::internal
