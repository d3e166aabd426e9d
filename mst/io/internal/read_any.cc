#include "mst/io/internal/read_any.h"

#include <cstdint>
#include <optional>
#include <utility>
#include <variant>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "mst/io/internal/choices.h"
#include "mst/io/internal/formats/detect.h"
#include "mst/io/internal/formats/foreign.h"
#include "mst/io/internal/formats/npy.h"
#include "mst/io/internal/packed/unpack.h"
#include "mst/io/internal/table/python_rows.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/text_stream.h"

namespace mst::io::internal {
namespace {

class FileReader {
 public:
  FileReader(const std::string& path, ReadOptions options,
             Destination destination, AllPairs* pairs)
      : path_(path),
        options_(std::move(options)),
        destination_(destination),
        pairs_(pairs) {
    if (destination_.origins != nullptr) {
      destination_.wanted = Wanted::kForest;
    } else if (pairs == nullptr && options_.prefer_edges) {
      destination_.wanted = Wanted::kGraph;
    }
    if (options_.format == Format::kAuto &&
        (options_.metric || options_.transpose)) {
      options_.format = Format::kPoints;
    }
    if (Choice given = {GivenFlags(options_)}; !given.flags.empty()) {
      summary_.reading.choices.push_back(std::move(given));
    }
  }

  absl::StatusOr<FileSummary> Read(std::unique_ptr<ByteStream> bytes) && {
    absl::StatusOr<Unpacked> file = Unpack(std::move(bytes), path_, options_);
    const absl::Status status =
        file.ok() ? ReadUnpacked(*std::move(file)) : OfTheFile(file.status());
    if (!status.ok()) return status;
    return std::move(summary_);
  }

 private:
  absl::Status OfTheFile(const absl::Status& error) const {
    return LineReader::ForBinary(path_).Error(std::string(error.message()),
                                              error.code());
  }

  void GuessWindows1252() {
    Record({{"--encoding=WINDOWS-1252"},
            "the text is not UTF-8, and was read as Windows-1252",
            {"--encoding names another"}},
           options_, summary_);
  }

  absl::Status ReadUnpacked(Unpacked file) {
    if (!file.member.empty()) {
      Record({{"--member=" + file.member},
              "the member " + Shown(file.member) + " was read"},
             options_, summary_);
    }
    if (IsNpy(file.bytes->pending())) {
      LineReader none = LineReader::ForBinary(path_);
      return Parse({}, none, [&](const Input& input) {
        return ParseNpy(*file.bytes, input);
      });
    }
    if (const std::optional<std::string> name =
            ForeignBinary(file.bytes->pending())) {
      return OfTheFile(ForeignFormatError(*name));
    }
    LineReader lines(OpenText(std::move(file.bytes), options_.encoding,
                              [this] { GuessWindows1252(); }),
                     path_);
    const Sample sample = lines.SkipAndPeek(options_.skip_lines.value_or(0));
    const Format asked = options_.format;
    const bool may_be_printed =
        asked == Format::kAuto || asked == Format::kEdgeList ||
        asked == Format::kMatrix || asked == Format::kPoints;
    if (may_be_printed && !options_.delimiter && LooksPrinted(sample) &&
        !IsMarked(sample, file.extension)) {
      return ReadPrint(lines);
    }
    return ReadText(asked, sample, lines, file.extension);
  }

  absl::Status ReadPrint(LineReader& printed) {
    absl::StatusOr<PlainRows> rows = ReadPrintedRows(printed);
    if (!rows.ok()) return rows.status();
    LineReader lines(OpenMemory(rows->text), path_);
    lines.SetOrigins(std::move(rows->origins));
    options_.delimiter = kWhitespace;
    if (rows->are_edges) options_.format = Format::kEdgeList;
    if (!rows->are_edges) options_.header = options_.header.value_or(false);
    return ReadText(Format::kEdgeList, lines.Peek(), lines, "");
  }

  absl::Status ReadText(Format format, const Sample& sample, LineReader& lines,
                        const std::string& extension) {
    const absl::StatusOr<FormatReader> reader =
        ChooseReader(format, sample, extension);
    if (!reader.ok()) {
      return lines.ErrorAt(1, std::string(reader.status().message()));
    }
    summary_.format = reader->format;
    return Parse(sample, lines, *reader->parse);
  }

  absl::Status Parse(const Sample& sample, LineReader& lines,
                     absl::FunctionRef<absl::Status(const Input&)> parse) {
    EdgeCollector edges(options_, lines, destination_, summary_);
    AllPairs own;
    absl::Status status =
        parse({sample, lines, edges, pairs_ != nullptr ? *pairs_ : own,
               summary_.format});
    // A parser takes a failure of the text for its end.
    if (!lines.status().ok()) return lines.status();
    if (!status.ok()) return status;
    RecordFormat();
    if (options_.transpose && summary_.format != Format::kPoints) {
      return lines.ErrorOfFile("--transpose is for a table of points");
    }
    if (own.file.index() > 0) status = ListEdges(own, edges);
    return status.ok() ? edges.Finish() : status;
  }

  // Unless a table has done so, along with its doubts.
  void RecordFormat() {
    if (!summary_.reading.rule.empty()) return;
    Record({{FormatFlag(summary_.format)}}, options_, summary_);
  }

  const std::string& path_;
  ReadOptions options_;
  Destination destination_;
  AllPairs* pairs_;
  FileSummary summary_;
};

template <typename File>
InputFile WithSummary(File file, FileSummary summary, std::uint64_t num_edges) {
  summary.num_edges = num_edges;
  summary.weighted = true;
  static_cast<FileSummary&>(file) = std::move(summary);
  return file;
}

}  // namespace

absl::StatusOr<FileSummary> ReadAnyFormat(std::unique_ptr<ByteStream> bytes,
                                          const std::string& path,
                                          const ReadOptions& options,
                                          Destination destination,
                                          AllPairs* pairs) {
  return FileReader(path, options, destination, pairs).Read(std::move(bytes));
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

absl::StatusOr<InputFile> ReadAsItIs(std::unique_ptr<ByteStream> bytes,
                                     const std::string& path,
                                     const ReadOptions& options) {
  GraphSink sink;
  AllPairs pairs;
  absl::StatusOr<FileSummary> summary =
      ReadAnyFormat(std::move(bytes), path, options, {sink, &sink}, &pairs);
  if (!summary.ok()) return summary.status();
  if (auto* const matrix = std::get_if<MatrixFile>(&pairs.file)) {
    const std::uint64_t num_edges = matrix->num_edges;
    return WithSummary(std::move(*matrix), *std::move(summary), num_edges);
  }
  if (auto* const points = std::get_if<PointsFile>(&pairs.file)) {
    const std::uint64_t size = summary->labels.size();
    return WithSummary(std::move(*points), *std::move(summary),
                       size * (size - 1) / 2);
  }
  absl::StatusOr<GraphFile> graph = std::move(sink).Finish(*std::move(summary));
  if (!graph.ok()) return graph.status();
  return InputFile(*std::move(graph));
}

absl::StatusOr<GraphFile> WithAllEdges(InputFile file, const std::string& path,
                                       const ReadOptions& options) {
  if (auto* const graph = std::get_if<GraphFile>(&file)) {
    return std::move(*graph);
  }
  FileSummary summary = SummaryOf(file);
  summary.num_edges = 0;
  AllPairs pairs;
  if (auto* const matrix = std::get_if<MatrixFile>(&file)) {
    pairs.file = std::move(*matrix);
  } else {
    pairs.file = std::get<PointsFile>(std::move(file));
  }
  GraphSink sink;
  const LineReader none = LineReader::ForBinary(path);
  EdgeCollector edges(options, none, {sink, &sink}, summary);
  absl::Status status = ListEdges(pairs, edges);
  if (status.ok()) status = edges.Flush();
  if (!status.ok()) return status;
  return std::move(sink).Finish(std::move(summary));
}

}  // namespace mst::io::internal
