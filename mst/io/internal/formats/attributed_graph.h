// What GML and GraphML share: vertices with ids, and attributes of any name.

#ifndef MST_IO_INTERNAL_FORMATS_ATTRIBUTED_GRAPH_H_
#define MST_IO_INTERNAL_FORMATS_ATTRIBUTED_GRAPH_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/labels.h"

namespace mst::io::internal {

struct Attribute {
  std::string name;
  std::string value;
  std::optional<bool> is_number = std::nullopt;  // If the file declares a type.
};

using Attributes = std::vector<Attribute>;

// Holds a whole file, since a vertex may come after its edges, and only all
// attributes together tell which is the weight. Errors are for `line`.
class AttributedGraph {
 public:
  explicit AttributedGraph(EdgeCollector& edges) : edges_(edges) {}

  absl::Status AddVertex(std::string_view id, const Attributes& attributes,
                         std::uint64_t line);
  absl::Status AddEdge(std::string_view source, std::string_view target,
                       const Attributes& attributes, std::uint64_t line,
                       std::optional<bool> is_directed = std::nullopt);

  // For the edges that do not say.
  void SetDirected(bool is_directed) { is_directed_ = is_directed; }

  // For the edges that lack this attribute.
  void SetDefault(const Attribute& attribute) {
    ColumnOf(attribute).otherwise = attribute.value;
  }

  // Passes everything on to the collector.
  absl::Status Finish() &&;

 private:
  struct Vertex {
    std::uint64_t line;  // Of its first mention.
    bool is_declared = false;
    std::string name = {};
  };

  struct HeldEdge {
    VertexId u;
    VertexId v;
    std::uint64_t line;
    std::size_t end_of_cells;
    std::optional<bool> is_directed;
  };

  struct Cell {
    VertexId column;
    std::string value;
  };

  struct Column {
    bool looks_numeric() const { return has_numbers && !has_text; }

    std::optional<std::string> otherwise;
    std::optional<bool> is_number;  // As declared.
    bool has_numbers = false;
    bool has_text = false;
  };

  // Takes account of the attribute's type and value.
  Column& ColumnOf(const Attribute& attribute);
  absl::StatusOr<VertexId> Mention(std::string_view id, std::uint64_t line);
  absl::Status NameVertices();
  absl::StatusOr<std::optional<std::size_t>> ChooseWeight(
      const std::vector<std::string>& names);
  void GuessUnweighted(const std::vector<std::string>& names);
  absl::Status ListEdges(const std::vector<std::string>& names,
                         std::optional<std::size_t> weight);
  std::optional<std::string_view> ValueOf(std::size_t edge,
                                          std::size_t column) const;

  EdgeCollector& edges_;
  bool is_directed_ = false;
  VertexLabels ids_;
  std::vector<Vertex> vertices_;
  std::string name_attribute_;  // The last one that named a vertex.
  VertexLabels column_names_;
  std::vector<Column> columns_;
  std::vector<HeldEdge> held_;
  std::vector<Cell> cells_;
};

// Makes `names` the labels, if none is empty and no two are alike.
bool TryNames(const std::vector<std::string>& names, VertexLabels& labels);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_FORMATS_ATTRIBUTED_GRAPH_H_
