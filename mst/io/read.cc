#include "mst/io/read.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/read_any.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/text_stream.h"

namespace mst::io {

std::vector<std::pair<std::string, Format>> FormatNames() {
  std::vector<std::pair<std::string, Format>> names = {{"auto", Format::kAuto}};
  for (const internal::FormatReader& reader : internal::AllFormatReaders()) {
    names.emplace_back(reader.name, reader.format);
  }
  std::sort(names.begin(), names.end(),
            [](const auto& a, const auto& b) { return a.second < b.second; });
  return names;
}

absl::StatusOr<GraphFile> ReadGraph(const std::string& path,
                                    const ReadOptions& options) {
  auto bytes = internal::OpenFile(path, options.progress);
  if (!bytes.ok()) return bytes.status();
  return internal::ReadWhole(*std::move(bytes), path, options);
}

absl::StatusOr<GraphFile> ParseGraph(std::string_view bytes,
                                     const ReadOptions& options) {
  return internal::ReadWhole(internal::OpenMemory(bytes), "input", options);
}

absl::StatusOr<InputFile> ReadInput(const std::string& path,
                                    const ReadOptions& options) {
  auto bytes = internal::OpenFile(path, options.progress);
  if (!bytes.ok()) return bytes.status();
  return internal::ReadAsItIs(*std::move(bytes), path, options);
}

absl::StatusOr<InputFile> ParseInput(std::string_view bytes,
                                     const ReadOptions& options) {
  return internal::ReadAsItIs(internal::OpenMemory(bytes), "input", options);
}

absl::StatusOr<GraphFile> ToGraph(InputFile file, const std::string& path,
                                  const ReadOptions& options) {
  return internal::WithAllEdges(std::move(file), path, options);
}

absl::StatusOr<FileSummary> ReadEdges(const std::string& path, EdgeSink& sink,
                                      const ReadOptions& options) {
  auto bytes = internal::OpenFile(path, options.progress);
  if (!bytes.ok()) return bytes.status();
  return internal::ReadAnyFormat(*std::move(bytes), path, options, {sink});
}

absl::Status ReadVertexPairs(const std::string& path,
                             const VertexLabels& labels,
                             absl::FunctionRef<void(VertexPair)> visit,
                             absl::FunctionRef<absl::Status()> idle) {
  auto bytes = internal::OpenFile(path, nullptr);
  if (!bytes.ok()) return bytes.status();
  internal::LineReader lines(internal::OpenText(*std::move(bytes), "", [] {}),
                             path);
  internal::RowReader rows(lines, internal::kWhitespace);
  while (rows.Next()) {
    const auto& fields = rows.fields();
    if (!rows.is_blank() && !(rows.is_commented() && !labels.Find(fields[0]))) {
      if (!rows.problem().empty()) return lines.Error(rows.problem());
      if (fields.size() != 2) {
        return lines.Error(absl::StrCat("expected two vertices, but found ",
                                        fields.size(), " fields"));
      }
      const auto u = labels.Find(fields[0]);
      const auto v = labels.Find(fields[1]);
      if (!u || !v) {
        return lines.Error("the graph has no vertex " +
                           internal::Shown(fields[u ? 1 : 0]));
      }
      visit({*u, *v});
    }
    if (lines.has_buffered_line()) continue;
    absl::Status status = idle();
    if (!status.ok()) return status;
  }
  return lines.status();
}

}  // namespace mst::io
