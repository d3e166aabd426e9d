#include "mst/io/write.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>
#include <vector>

#include "absl/strings/str_cat.h"
#include "mst/base/prefetch.h"
#include "mst/io/internal/label_comments.h"
#include "mst/io/internal/text/file_names.h"
#include "mst/io/row_writer.h"
#include "mst/io/text.h"

namespace mst::io {
namespace {

// By EdgeRole. Widths and dashes differ too, for readers who cannot tell
// colours.
constexpr std::array kDotStyles = {
    R"(color="#b0b0b0", fontcolor="#808080")",
    R"(color="#0072b2", penwidth=2.5)",
    R"(color="#e69f00", penwidth=4)",
    R"(color="#009e73", penwidth=4, style=dashed)",
    R"(color="#c00000", penwidth=6)",
};

template <typename W>
void WriteRows(absl::Span<const Edge<W>> forest, const VertexLabels& labels,
               char separator, std::string (*field)(std::string_view),
               OutputFile& out) {
  RowWriter row(out);
  const auto fetch = [&](std::size_t i) {
    labels.PrefetchLabel(forest[i].u);
    labels.PrefetchLabel(forest[i].v);
  };
  mst::internal::ForEachFetchingAhead(
      0, forest.size(), fetch, [&](std::size_t i) {
        const Edge<W>& edge = forest[i];
        for (const VertexId end : {edge.u, edge.v}) {
          row.Label(labels, end, field);
          row.Char(separator);
        }
        row.Weight(edge.weight);
        row.Char('\n');
      });
}

template <typename W>
void WriteMatrixMarket(absl::Span<const Edge<W>> forest,
                       const VertexLabels& labels, OutputFile& out) {
  out.Write(absl::StrCat("%%MatrixMarket matrix coordinate ",
                         std::is_integral_v<W> ? "integer" : "real",
                         " symmetric\n"));
  out.Write(internal::LabelComments::Write(labels));
  out.Write(absl::StrCat(labels.size(), " ", labels.size(), " ", forest.size(),
                         "\n"));
  for (const Edge<W>& edge : forest) {
    // The format stores the lower triangle.
    out.Write(absl::StrCat(std::max(edge.u, edge.v) + 1, " ",
                           std::min(edge.u, edge.v) + 1, " ",
                           FormatWeight(edge.weight), "\n"));
  }
}

}  // namespace

OutputFormat OutputFormatOf(const std::string& path) {
  const std::string extension = internal::Extension(path);
  if (extension == "csv") return OutputFormat::kCsv;
  if (extension == "tsv") return OutputFormat::kTsv;
  if (extension == "mtx") return OutputFormat::kMatrixMarket;
  if (extension == "dot" || extension == "gv") return OutputFormat::kDot;
  return OutputFormat::kEdgeList;
}

template <typename W>
void WriteForest(absl::Span<const Edge<W>> forest, const VertexLabels& labels,
                 OutputFormat format, OutputFile& out) {
  switch (format) {
    case OutputFormat::kEdgeList:
      return WriteRows(forest, labels, ' ', EdgeListField, out);
    case OutputFormat::kCsv:
      out.Write("source,target,weight\n");
      return WriteRows(forest, labels, ',', CsvField, out);
    case OutputFormat::kTsv:
      out.Write("source\ttarget\tweight\n");
      return WriteRows(forest, labels, '\t', CsvField, out);
    case OutputFormat::kMatrixMarket:
      return WriteMatrixMarket(forest, labels, out);
    case OutputFormat::kDot:
      return WriteDot(forest,
                      std::vector<EdgeRole>(forest.size(), EdgeRole::kForest),
                      labels, out);
  }
}

template <typename W>
void WriteDot(absl::Span<const Edge<W>> edges, absl::Span<const EdgeRole> roles,
              const VertexLabels& labels, OutputFile& out) {
  out.Write(
      "graph {\n  node [shape=box, style=rounded, fontname=Helvetica];\n  edge "
      "[fontname=Helvetica];\n");
  for (VertexId v = 0; v < labels.size(); ++v) {
    out.Write(
        absl::StrCat("  v", v, " [label=", DotString(labels.Label(v)), "];\n"));
  }
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const EdgeRole role = i < roles.size() ? roles[i] : EdgeRole::kOther;
    out.Write(absl::StrCat("  v", edges[i].u, " -- v", edges[i].v, " [label=\"",
                           FormatWeight(edges[i].weight), "\", ",
                           kDotStyles[static_cast<std::size_t>(role)], "];\n"));
  }
  out.Write("}\n");
}

template void WriteForest(absl::Span<const Edge<std::int64_t>>,
                          const VertexLabels&, OutputFormat, OutputFile&);
template void WriteForest(absl::Span<const Edge<double>>, const VertexLabels&,
                          OutputFormat, OutputFile&);
template void WriteDot(absl::Span<const Edge<std::int64_t>>,
                       absl::Span<const EdgeRole>, const VertexLabels&,
                       OutputFile&);
template void WriteDot(absl::Span<const Edge<double>>,
                       absl::Span<const EdgeRole>, const VertexLabels&,
                       OutputFile&);

}  // namespace mst::io
