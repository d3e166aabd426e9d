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

bool ExerciseReaders(std::string_view bytes) {
  ReadOptions options;
  options.max_memory_bytes = 100000;
  options.skip_nan = options.zero_is_missing = bytes.size() % 2 == 0;
  options.keep_columns = bytes.size() % 3 == 0;
  options.directed = bytes.size() % 5 == 0;
  options.run_decompressors = false;
  options.graphml = GraphMlReader();
  internal::EdgeOrigins origins;
  // As a forest is read.
  bool kept = KeepsItsPromise(internal::ReadWhole(internal::OpenMemory(bytes),
                                                  "input", options, &origins));
  for (const auto& [name, format] : FormatNames()) {
    options.format = format;
    kept &= KeepsItsPromise(ParseInput(bytes, options));
  }
  return kept;
}

}  // namespace mst::io
