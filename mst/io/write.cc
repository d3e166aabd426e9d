#include "mst/io/write.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "mst/base/prefetch.h"
#include "mst/io/internal/label_comments.h"
#include "mst/io/internal/output/graphml_writer.h"
#include "mst/io/internal/text/file_names.h"
#include "mst/io/internal/text/numbers.h"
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

// An edge list has a header only for other columns, and then in a comment.
template <typename W>
void WriteRows(absl::Span<const Edge<W>> forest, const VertexLabels& labels,
               const OtherColumns& columns, absl::Span<const EdgeId> rows,
               char separator, OutputFile& out) {
  const auto field = separator == ' ' ? EdgeListField : CsvField;
  RowWriter row(out);
  const auto write_cell = [&](std::string_view cell) {
    row.Char(separator);
    const bool is_number = internal::ParsePlainNumber(cell).kind <=
                           internal::Number::Kind::kHugeInteger;
    row.Text(is_number ? std::string(cell) : field(cell));
  };
  if (separator != ' ' || !columns.names().empty()) {
    if (separator == ' ') row.Text("# ");
    row.Text(std::string("source") + separator + "target" + separator +
             "weight");
    for (const std::string& name : columns.names()) {
      write_cell(absl::StrReplaceAll(name, {{"\n", " "}, {"\r", " "}}));
    }
    row.Char('\n');
  }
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
        for (std::size_t j = 0; j < columns.names().size(); ++j) {
          write_cell(columns.cell(rows[i], j));
        }
        row.Char('\n');
      });
}

template <typename W>
void WriteMatrixMarket(absl::Span<const Edge<W>> forest,
                       const VertexLabels& labels, bool is_directed,
                       OutputFile& out) {
  out.Write(absl::StrCat("%%MatrixMarket matrix coordinate ",
                         std::is_integral_v<W> ? "integer" : "real",
                         is_directed ? " general\n" : " symmetric\n"));
  out.Write(internal::LabelComments::Write(labels));
  out.Write(absl::StrCat(labels.size(), " ", labels.size(), " ", forest.size(),
                         "\n"));
  for (const Edge<W>& edge : forest) {
    // A symmetric matrix stores the lower triangle.
    const VertexId row = is_directed ? edge.u : std::max(edge.u, edge.v);
    out.Write(absl::StrCat(row + 1, " ", (edge.u ^ edge.v ^ row) + 1, " ",
                           FormatWeight(edge.weight), "\n"));
  }
}

template <typename W>
void Draw(absl::Span<const Edge<W>> edges, absl::Span<const EdgeRole> roles,
          const VertexLabels& labels, bool is_directed, OutputFile& out) {
  if (is_directed) out.Write("di");
  out.Write(
      "graph {\n  node [shape=box, style=rounded, fontname=Helvetica];\n  edge "
      "[fontname=Helvetica];\n");
  for (VertexId v = 0; v < labels.size(); ++v) {
    out.Write(
        absl::StrCat("  v", v, " [label=", DotString(labels.Label(v)), "];\n"));
  }
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const EdgeRole role = i < roles.size() ? roles[i] : EdgeRole::kOther;
    out.Write(absl::StrCat("  v", edges[i].u, is_directed ? " -> v" : " -- v",
                           edges[i].v, " [label=\"",
                           FormatWeight(edges[i].weight), "\", ",
                           kDotStyles[static_cast<std::size_t>(role)], "];\n"));
  }
  out.Write("}\n");
}

}  // namespace

OutputFormat OutputFormatOf(const std::string& path) {
  const std::string extension = internal::Extension(path);
  if (extension == "csv") return OutputFormat::kCsv;
  if (extension == "tsv") return OutputFormat::kTsv;
  if (extension == "mtx") return OutputFormat::kMatrixMarket;
  if (extension == "graphml") return OutputFormat::kGraphMl;
  if (extension == "dot" || extension == "gv") return OutputFormat::kDot;
  return OutputFormat::kEdgeList;
}

absl::Status CheckWritable(OutputFormat format, const VertexLabels& labels,
                           const OtherColumns& columns,
                           absl::Span<const EdgeId> rows) {
  absl::Status status;
  if (format != OutputFormat::kGraphMl) return status;
  const auto check = [&status](std::string_view text) {
    if (!status.ok() || internal::FitsInXml(text)) return;
    status = absl::InvalidArgumentError(
        "GraphML cannot hold the control character in " + JsonString(text) +
        "; CSV can");
  };
  for (const std::string& label : labels.texts()) check(label);
  for (std::size_t j = 0; j < columns.names().size(); ++j) {
    check(columns.names()[j]);
    for (const EdgeId row : rows) check(columns.cell(row, j));
  }
  return status;
}

template <typename W>
void WriteForest(absl::Span<const Edge<W>> forest, const VertexLabels& labels,
                 OutputFormat format, OutputFile& out) {
  WriteForestWithColumns(forest, labels, {}, {}, format, out);
}

template <typename W>
void WriteForestWithColumns(absl::Span<const Edge<W>> forest,
                            const VertexLabels& labels,
                            const OtherColumns& columns,
                            absl::Span<const EdgeId> rows, OutputFormat format,
                            OutputFile& out, Direction direction) {
  const bool is_directed = direction == Direction::kDirected;
  switch (format) {
    case OutputFormat::kEdgeList:
      return WriteRows(forest, labels, columns, rows, ' ', out);
    case OutputFormat::kCsv:
      return WriteRows(forest, labels, columns, rows, ',', out);
    case OutputFormat::kTsv:
      return WriteRows(forest, labels, columns, rows, '\t', out);
    case OutputFormat::kGraphMl:
      return internal::WriteGraphMl(forest, labels, columns, rows, is_directed,
                                    out);
    case OutputFormat::kMatrixMarket:
      return WriteMatrixMarket(forest, labels, is_directed, out);
    case OutputFormat::kDot:
      return Draw(forest,
                  std::vector<EdgeRole>(forest.size(), EdgeRole::kForest),
                  labels, is_directed, out);
  }
}

template <typename W>
void WriteDot(absl::Span<const Edge<W>> edges, absl::Span<const EdgeRole> roles,
              const VertexLabels& labels, OutputFile& out) {
  Draw(edges, roles, labels, /*is_directed=*/false, out);
}

template <typename W>
void WriteDirectedDot(absl::Span<const Edge<W>> edges,
                      absl::Span<const EdgeRole> roles,
                      const VertexLabels& labels, OutputFile& out) {
  Draw(edges, roles, labels, /*is_directed=*/true, out);
}

template void WriteForest(absl::Span<const Edge<std::int64_t>>,
                          const VertexLabels&, OutputFormat, OutputFile&);
template void WriteForest(absl::Span<const Edge<double>>, const VertexLabels&,
                          OutputFormat, OutputFile&);
template void WriteForestWithColumns(absl::Span<const Edge<std::int64_t>>,
                                     const VertexLabels&, const OtherColumns&,
                                     absl::Span<const EdgeId>, OutputFormat,
                                     OutputFile&, Direction);
template void WriteForestWithColumns(absl::Span<const Edge<double>>,
                                     const VertexLabels&, const OtherColumns&,
                                     absl::Span<const EdgeId>, OutputFormat,
                                     OutputFile&, Direction);
template void WriteDot(absl::Span<const Edge<std::int64_t>>,
                       absl::Span<const EdgeRole>, const VertexLabels&,
                       OutputFile&);
template void WriteDot(absl::Span<const Edge<double>>,
                       absl::Span<const EdgeRole>, const VertexLabels&,
                       OutputFile&);
template void WriteDirectedDot(absl::Span<const Edge<std::int64_t>>,
                               absl::Span<const EdgeRole>, const VertexLabels&,
                               OutputFile&);
template void WriteDirectedDot(absl::Span<const Edge<double>>,
                               absl::Span<const EdgeRole>, const VertexLabels&,
                               OutputFile&);

}  // namespace mst::io
