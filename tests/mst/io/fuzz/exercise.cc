#include "tests/mst/io/fuzz/exercise.h"

#include <variant>
#include <vector>

#include "absl/strings/match.h"
#include "mst/io/internal/read_any.h"
#include "mst/io/number_table.h"
#include "mst/io/read.h"

namespace mst::io {
namespace {

bool KeepsItsPromise(const absl::StatusOr<GraphFile>& file) {
  if (!file.ok()) {
    return absl::StartsWith(file.status().message(), "input: line ");
  }
  for (VertexId v = 0; v < file->labels.size(); ++v) {
    if (file->labels.Find(file->labels.Label(v)) != v) return false;
  }
  return std::visit(
      [&](const auto& graph) {
        return graph.num_vertices() == file->labels.size() &&
               graph.num_edges() == file->num_edges;
      },
      file->graph);
}

bool KeepsItsPromise(const absl::StatusOr<NumberTable>& table) {
  if (!table.ok()) {
    return absl::StartsWith(table.status().message(), "input: line ");
  }
  return table->values.size() == table->labels.size() * table->num_columns;
}

}  // namespace

bool ExerciseReaders(std::string_view bytes) {
  ReadOptions options;
  options.max_memory_bytes = 100000;
  options.skip_nan = options.zero_is_missing = bytes.size() % 2 == 0;
  internal::EdgeOrigins origins;
  // As a forest is read.
  bool kept = KeepsItsPromise(internal::ReadWhole(internal::OpenMemory(bytes),
                                                  "input", options, &origins));
  for (const auto& [name, format] : FormatNames()) {
    options.format = format;
    kept &= format == Format::kMatrix || format == Format::kPoints
                ? KeepsItsPromise(ParseNumberTable(bytes, options))
                : KeepsItsPromise(ParseGraph(bytes, options));
  }
  return kept;
}

}  // namespace mst::io
