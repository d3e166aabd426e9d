#include "mst/io/internal/output/dot_writer.h"

#include <cstddef>

#include "absl/strings/str_cat.h"
#include "mst/io/text.h"

namespace mst::io::internal {
namespace {

std::string StyleOf(EdgeRole role) {
  const Stroke stroke = StrokeOf(role);
  return absl::StrCat("color=\"", stroke.colour, "\", ",
                      role == EdgeRole::kOther
                          ? "fontcolor=\"#808080\""
                          : absl::StrCat("penwidth=", stroke.width),
                      stroke.is_dashed ? ", style=dashed" : "");
}

}  // namespace

void WriteDot(const Drawing& drawing, absl::Span<const std::int64_t> clusters,
              absl::FunctionRef<void(const std::string&)> write) {
  const bool is_directed = drawing.direction == Direction::kDirected;
  write(absl::StrCat(is_directed ? "di" : "",
                     "graph {\n  node [shape=box, style=rounded, "
                     "fontname=Helvetica];\n  edge [fontname=Helvetica];\n"));
  for (VertexId v = 0; v < drawing.labels.size(); ++v) {
    const std::string fill =
        clusters.empty()
            ? ""
            : absl::StrCat(R"(, style="rounded,filled", fillcolor=")",
                           ColourOf(clusters[v]), "\"");
    write(absl::StrCat("  v", v, " [label=", DotString(drawing.labels.Label(v)),
                       fill, "];\n"));
  }
  for (std::size_t i = 0; i < drawing.ends.size(); ++i) {
    write(absl::StrCat("  v", drawing.ends[i].u,
                       is_directed ? " -> v" : " -- v", drawing.ends[i].v,
                       " [label=\"", drawing.weight(i), "\", ",
                       StyleOf(drawing.roles[i]), "];\n"));
  }
  write("}\n");
}

}  // namespace mst::io::internal
