#include "tests/mst/io/fuzz/exercise.h"

#include <cstddef>
#include <variant>

#include "absl/status/statusor.h"
#include "absl/strings/match.h"
#include "mst/io/graphml/reader.h"
#include "mst/io/internal/read_any.h"
#include "mst/io/read.h"

namespace mst::io {
namespace {

const auto kFormats = FormatNames();

bool IsWhole(const GraphFile& file) {
  return std::visit(
      [&](const auto& graph) {
        return graph.num_vertices() == file.labels.size() &&
               graph.num_edges() == file.num_edges;
      },
      file.graph);
}

bool IsWhole(const MatrixFile& file) {
  return file.entries.size() ==
         std::size_t{file.labels.size()} * file.labels.size();
}

bool IsWhole(const PointsFile& file) {
  return file.coordinates.size() == file.labels.size() * file.dimensions;
}

template <typename File>
bool IsValid(const File& file) {
  for (VertexId v = 0; v < file.labels.size(); ++v) {
    if (file.labels.Find(file.labels.Label(v)) != v) return false;
  }
  return IsWhole(file);
}

bool IsValid(const InputFile& file) {
  return std::visit([](const auto& held) { return IsValid(held); }, file);
}

template <typename File>
bool KeepsItsPromise(const absl::StatusOr<File>& file) {
  return file.ok() ? IsValid(*file)
                   : absl::StartsWith(file.status().message(), "input: ");
}

}  // namespace

bool ExerciseReader(std::string_view bytes, std::uint16_t settings) {
  const auto has = [settings](int bit) { return (settings >> bit & 1) != 0; };
  ReadOptions options;
  options.max_memory_bytes = 100000;
  options.run_decompressors = false;
  options.graphml = GraphMlReader();
  options.skip_nan = options.zero_is_missing = has(0);
  options.keep_columns = has(1);
  options.directed = has(2);
  if (has(3)) options.missing = "0,x";
  if (has(6) && has(4)) {
    options.metric = has(5) ? Metric::kHamming : Metric::kGreatCircle;
  }
  options.transpose = has(6) && has(7);
  options.strict = has(7) && has(5);
  if (has(7) && has(4)) options.skip_lines = 1;
  if (has(15)) {
    const std::size_t choice = (settings >> 8 & 127) % (kFormats.size() + 2);
    if (choice == kFormats.size()) {
      return KeepsItsPromise(ParseGraph(bytes, options));
    }
    if (choice > kFormats.size()) {
      internal::EdgeOrigins origins;
      return KeepsItsPromise(internal::ReadWhole(internal::OpenMemory(bytes),
                                                 "input", options, &origins));
    }
    options.format = kFormats[choice].second;
  }
  return KeepsItsPromise(ParseInput(bytes, options));
}

bool ExerciseReaders(std::string_view bytes) {
  bool kept = true;
  for (std::size_t choice = 0; choice < kFormats.size() + 2; ++choice) {
    kept &=
        ExerciseReader(bytes, (128 + choice) << 8 | (bytes.size() * 37 & 255));
  }
  return kept;
}

}  // namespace mst::io
