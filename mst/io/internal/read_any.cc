#include "mst/io/internal/read_any.h"

#include <string_view>
#include <utility>

#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/table/table_sample.h"
#include "mst/io/internal/text/file_names.h"
#include "mst/io/internal/text/text_stream.h"

namespace mst::io::internal {
namespace {

// Markup would otherwise pass for a list of words.
bool LooksLikeMarkup(const Sample& sample) {
  for (LineReader lines(sample); lines.Next();) {
    const std::string_view line = Trim(lines.line());
    if (line.empty()) continue;
    const std::string_view first = Words(line).Next();
    const bool opens = line.back() == '{' || line.back() == '[';
    return (opens && (first.size() == 1 || first == "graph" ||
                      first == "digraph" || first == "strict")) ||
           first == "<?xml" || EqualsIgnoringCase(first, "<!DOCTYPE") ||
           first.substr(0, 5) == "<html" || first.substr(0, 2) == "{\"" ||
           EqualsIgnoringCase(first, "*Vertices");
  }
  return false;
}

// kAuto stands for a table of some kind.
absl::StatusOr<Format> DetectFormat(const Sample& sample,
                                    const std::string& path,
                                    const LineReader& lines) {
  if (LooksLikeMatrixMarket(sample)) return Format::kMatrixMarket;
  if (LooksLikeSteinLib(sample)) return Format::kSteinLib;
  if (LooksLikeDimacs(sample)) return Format::kDimacs;
  if (LooksLikeMarkup(sample)) {
    return lines.ErrorAt(1,
                         "this looks like DOT, GML, JSON, Pajek or XML, which "
                         "are not read; export a list of edges");
  }
  const std::string extension = Extension(path);
  // Without its banner, a matrix's sizes would pass for an edge.
  if (extension == "mtx") return Format::kMatrixMarket;
  const MetisEvidence metis = LooksLikeMetis(sample);
  const bool named_metis = extension == "graph" || extension == "metis";
  if (metis == MetisEvidence::kAlsoAnEdgeList && !named_metis) {
    return lines.ErrorAt(1,
                         "this is valid both as METIS and as an edge list; "
                         "--format=metis or --format=edges says which");
  }
  return metis != MetisEvidence::kNone || named_metis ? Format::kMetis
                                                      : Format::kAuto;
}

char Delimiter(const Sample& sample, Format format,
               const ReadOptions& options) {
  if (options.delimiter) return *options.delimiter;
  if (format == Format::kEdgeList) return kWhitespace;
  if (format == Format::kTsv) return '\t';
  return ChooseDelimiter(sample, /*allow_whitespace=*/format == Format::kAuto,
                         options.comments);
}

// Sets `format` to the kind of table, if it is one.
absl::Status Parse(const Sample& sample, Format& format, LineReader& lines,
                   EdgeCollector& edges) {
  switch (format) {
    case Format::kDimacs:
      return ParseDimacs(lines, edges);
    case Format::kMatrixMarket:
      return ParseMatrixMarket(lines, edges);
    case Format::kMetis:
      return ParseMetis(lines, edges);
    case Format::kSteinLib:
      return ParseSteinLib(lines, edges);
    default:
      break;
  }
  const char delimiter = Delimiter(sample, format, edges.options());
  format = delimiter == '\t' ? Format::kTsv : Format::kCsv;
  if (delimiter == kWhitespace) format = Format::kEdgeList;
  return ParseTable(sample, delimiter, lines, edges);
}

}  // namespace

absl::StatusOr<FileSummary> ReadAnyFormat(std::unique_ptr<ByteStream> bytes,
                                          const std::string& path,
                                          const ReadOptions& options,
                                          Destination destination) {
  FileSummary summary;
  LineReader lines(OpenText(std::move(bytes), options.encoding, summary.notes),
                   path);
  const Sample sample = lines.Peek();
  const absl::StatusOr<Format> format = options.format == Format::kAuto
                                            ? DetectFormat(sample, path, lines)
                                            : options.format;
  if (!format.ok()) return format.status();
  summary.format = *format;

  EdgeCollector edges(options, lines, destination, summary);
  absl::Status status = Parse(sample, summary.format, lines, edges);
  // A parser takes a failure of the text for its end.
  if (!lines.status().ok()) return lines.status();
  if (status.ok()) status = edges.Finish();
  if (!status.ok()) return status;
  return summary;
}

absl::StatusOr<GraphFile> ReadWhole(std::unique_ptr<ByteStream> bytes,
                                    const std::string& path,
                                    const ReadOptions& options,
                                    std::vector<EdgeOrigin>* origins) {
  GraphSink sink;
  absl::StatusOr<FileSummary> summary =
      ReadAnyFormat(std::move(bytes), path, options, {sink, &sink, origins});
  if (!summary.ok()) return summary.status();
  return std::move(sink).Finish(*std::move(summary));
}

}  // namespace mst::io::internal
