#include "mst/io/internal/read_any.h"

#include <algorithm>
#include <string_view>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/text/fields.h"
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

absl::StatusOr<FormatReader> DetectFormat(const Sample& sample,
                                          const std::string& path,
                                          const LineReader& lines) {
  FormatReader best = {};
  Evidence strongest = Evidence::kNone;
  for (const FormatReader& reader : AllFormatReaders()) {
    if (reader.examine == nullptr) continue;
    const Evidence evidence = reader.examine(sample, Extension(path));
    if (evidence == Evidence::kMarked) return reader;
    if (evidence > strongest) best = reader;
    strongest = std::max(strongest, evidence);
  }
  if (LooksLikeMarkup(sample)) {
    return lines.ErrorAt(1,
                         "this looks like DOT, GML, JSON, Pajek or XML, which "
                         "are not read; export a list of edges");
  }
  if (strongest != Evidence::kAlsoAnEdgeList) return best;
  return lines.ErrorAt(
      1, absl::StrCat("this is valid both as ", best.title,
                      " and as an edge list; --format=", best.name,
                      " or --format=edges says which"));
}

absl::StatusOr<FormatReader> ReaderOf(Format format) {
  for (const FormatReader& reader : AllFormatReaders()) {
    if (reader.format == format) return reader;
  }
  return absl::InvalidArgumentError(
      absl::StrCat("there is no format ", static_cast<int>(format)));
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
  const absl::StatusOr<FormatReader> reader =
      options.format == Format::kAuto ? DetectFormat(sample, path, lines)
                                      : ReaderOf(options.format);
  if (!reader.ok()) return reader.status();
  summary.format = reader->format;

  EdgeCollector edges(options, lines, destination, summary);
  absl::Status status = reader->parse({sample, lines, edges, summary.format});
  // A parser takes a failure of the text for its end.
  if (!lines.status().ok()) return lines.status();
  if (status.ok()) status = edges.Finish();
  if (!status.ok()) return status;
  return summary;
}

absl::StatusOr<GraphFile> ReadWhole(std::unique_ptr<ByteStream> bytes,
                                    const std::string& path,
                                    const ReadOptions& options,
                                    EdgeOrigins* origins) {
  GraphSink sink;
  absl::StatusOr<FileSummary> summary =
      ReadAnyFormat(std::move(bytes), path, options, {sink, &sink, origins});
  if (!summary.ok()) return summary.status();
  return std::move(sink).Finish(*std::move(summary));
}

}  // namespace mst::io::internal
