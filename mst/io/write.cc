#include "mst/io/write.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <type_traits>
#include <variant>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "mst/base/prefetch.h"
#include "mst/io/internal/label_comments.h"
#include "mst/io/internal/output/dot_writer.h"
#include "mst/io/internal/output/graphml_writer.h"
#include "mst/io/internal/output/newick_writer.h"
#include "mst/io/internal/output/svg_writer.h"
#include "mst/io/internal/text/file_names.h"
#include "mst/io/internal/text/line_reader.h"
#include "mst/io/internal/text/numbers.h"
#include "mst/io/read.h"
#include "mst/io/row_writer.h"
#include "mst/io/text.h"

namespace mst::io {
namespace {

// Whether the reader takes the list of `forest`, with no header, for just those
// edges. Labels such as 250.1 can make it look like points.
template <typename W>
bool NeedsNoHeader(absl::Span<const Edge<W>> forest,
                   const VertexLabels& labels) {
  std::string start;
  std::size_t count = 0;
  for (; count < forest.size() && (start.size() <= internal::kSampleBytes ||
                                   count <= internal::kSampleLines);
       ++count) {
    const auto& [u, v, weight] = forest[count];
    absl::StrAppend(&start, EdgeListField(labels.Label(u)), " ",
                    EdgeListField(labels.Label(v)), " ", FormatWeight(weight),
                    "\n");
  }
  const absl::StatusOr<InputFile> input = ParseInput(start);
  const GraphFile* const file =
      input.ok() ? std::get_if<GraphFile>(&*input) : nullptr;
  return file != nullptr && file->format == Format::kEdgeList &&
         file->num_edges == count && file->reading.columns.size() == 3 &&
         file->reading.columns[0].role == Reading::Role::kSource;
}

// An edge list has a header only if it needs one, and then in a comment.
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
  if (separator != ' ' || !columns.names().empty() ||
      (!forest.empty() && !NeedsNoHeader(forest, labels))) {
    row.Text(separator == ' ' ? internal::kEdgeListHeader
                              : std::string("source") + separator + "target" +
                                    separator + "weight");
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

// An edge beyond `roles` has the role `rest`.
template <typename W>
internal::Drawing DrawingOf(absl::Span<const Edge<W>> edges,
                            absl::Span<const EdgeRole> roles, EdgeRole rest,
                            const VertexLabels& labels, Direction direction) {
  internal::Drawing drawing = {
      labels,
      {},
      {roles.begin(), roles.end()},
      [edges](std::size_t i) { return FormatWeight(edges[i].weight); },
      direction};
  for (const Edge<W>& edge : edges) drawing.ends.push_back({edge.u, edge.v});
  drawing.roles.resize(edges.size(), rest);
  return drawing;
}

void WriteDotTo(OutputFile& out, const internal::Drawing& drawing) {
  internal::WriteDot(drawing, {},
                     [&out](const std::string& line) { out.Write(line); });
}

}  // namespace

OutputFormat OutputFormatOf(const std::string& path) {
  const std::string extension = internal::Extension(path);
  if (extension == "csv") return OutputFormat::kCsv;
  if (extension == "tsv") return OutputFormat::kTsv;
  if (extension == "mtx") return OutputFormat::kMatrixMarket;
  if (extension == "graphml") return OutputFormat::kGraphMl;
  if (extension == "dot" || extension == "gv") return OutputFormat::kDot;
  if (extension == "nwk" || extension == "newick") return OutputFormat::kNewick;
  if (extension == "svg") return OutputFormat::kSvg;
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
  const auto drawing = [&] {
    return DrawingOf(forest, {}, EdgeRole::kForest, labels, direction);
  };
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
      return WriteDotTo(out, drawing());
    case OutputFormat::kNewick:
      return internal::WriteNewick(drawing(), out);
    case OutputFormat::kSvg:
      return internal::WriteSvg(drawing(), {}, out);
  }
}

template <typename W>
void WriteDot(absl::Span<const Edge<W>> edges, absl::Span<const EdgeRole> roles,
              const VertexLabels& labels, OutputFile& out) {
  WriteDotTo(out, DrawingOf(edges, roles, EdgeRole::kOther, labels,
                            Direction::kUndirected));
}

template <typename W>
void WriteDirectedDot(absl::Span<const Edge<W>> edges,
                      absl::Span<const EdgeRole> roles,
                      const VertexLabels& labels, OutputFile& out) {
  WriteDotTo(out, DrawingOf(edges, roles, EdgeRole::kOther, labels,
                            Direction::kDirected));
}

template <typename W>
void WriteSvg(absl::Span<const Edge<W>> edges, absl::Span<const EdgeRole> roles,
              const VertexLabels& labels, const SvgOptions& options,
              OutputFile& out) {
  assert(options.places.empty() || options.places.size() == labels.size());
  assert(options.clusters.empty() || options.clusters.size() == labels.size());
  internal::WriteSvg(
      DrawingOf(edges, roles, EdgeRole::kOther, labels, options.direction),
      options, out);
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
template void WriteSvg(absl::Span<const Edge<std::int64_t>>,
                       absl::Span<const EdgeRole>, const VertexLabels&,
                       const SvgOptions&, OutputFile&);
template void WriteSvg(absl::Span<const Edge<double>>,
                       absl::Span<const EdgeRole>, const VertexLabels&,
                       const SvgOptions&, OutputFile&);

}  // namespace mst::io
