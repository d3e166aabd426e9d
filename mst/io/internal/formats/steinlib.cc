// Sections, each from "SECTION name" to "END". The one called Graph has "Nodes
// N", "Edges M" and lines "E U V WEIGHT", or "Arcs M" and "A U V WEIGHT".

#include <cstdint>
#include <string>
#include <string_view>

#include "mst/io/internal/formats/entry.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

constexpr std::string_view kMagic = "33D32945";

bool IsSteinLibComment(std::string_view first_word) {
  return first_word.empty() || first_word[0] == '#';
}

absl::Status UnclosedSection(const LineReader& lines) {
  return lines.Error("a section has no END; the file may be truncated");
}

absl::Status SkipSection(LineReader& lines) {
  while (lines.Next()) {
    if (EqualsIgnoringCase(Trim(lines.line()), "END")) return absl::OkStatus();
  }
  return UnclosedSection(lines);
}

// The number on the next line, which starts with one of two keywords.
std::optional<std::uint64_t> ReadCount(LineReader& lines,
                                       std::string_view keyword,
                                       std::string_view other) {
  while (lines.Next()) {
    Words words(lines.line());
    const std::string_view first = words.Next();
    if (IsSteinLibComment(first)) continue;
    if (!EqualsIgnoringCase(first, keyword) &&
        !EqualsIgnoringCase(first, other)) {
      break;
    }
    return ParseCount(words.Next());
  }
  return std::nullopt;
}

absl::Status ParseGraphSection(LineReader& lines, EdgeCollector& edges) {
  const std::optional<std::uint64_t> vertices =
      ReadCount(lines, "Nodes", "Vertices");
  if (!vertices) return lines.Error("expected \"Nodes COUNT\"");
  const std::optional<std::uint64_t> promised =
      ReadCount(lines, "Edges", "Arcs");
  if (!promised) return lines.Error("expected \"Edges COUNT\"");
  const std::uint64_t header_line = lines.number();
  absl::Status status = edges.DeclareVertices(*vertices, *promised);
  std::optional<bool> weighted;
  while (status.ok() && lines.Next()) {
    Words words(lines.line());
    const std::string_view first = words.Next();
    if (EqualsIgnoringCase(first, "E") || EqualsIgnoringCase(first, "A")) {
      edges.SetUndirected(EqualsIgnoringCase(first, "E"));
      status = ParseEntry(words, weighted, lines, edges);
    } else if (EqualsIgnoringCase(first, "END")) {
      return edges.CheckListed(*promised, header_line);
    } else if (!IsSteinLibComment(first)) {
      status = lines.Error("expected an edge \"E U V WEIGHT\", but found " +
                           Shown(lines.line()));
    }
  }
  return status.ok() ? UnclosedSection(lines) : status;
}

bool LooksLikeSteinLib(const Sample& sample) {
  for (LineReader lines(sample); lines.Next();) {
    Words words(lines.line());
    const std::string_view first = words.Next();
    if (IsSteinLibComment(first)) continue;
    const std::string_view name = words.Next();
    return EqualsIgnoringCase(first, kMagic) ||
           (EqualsIgnoringCase(first, "SECTION") && words.Next().empty() &&
            (EqualsIgnoringCase(name, "Graph") ||
             EqualsIgnoringCase(name.substr(0, 7), "Comment")));
  }
  return false;
}

absl::Status ParseSteinLib(const Input& input) {
  LineReader& lines = input.lines;
  EdgeCollector& edges = input.edges;
  bool has_graph = false;
  absl::Status status;
  while (status.ok() && lines.Next()) {
    Words words(lines.line());
    const std::string_view first = words.Next();
    if (IsSteinLibComment(first) || EqualsIgnoringCase(first, kMagic) ||
        EqualsIgnoringCase(first, "EOF")) {
      continue;
    }
    if (!EqualsIgnoringCase(first, "SECTION")) {
      return lines.Error("expected a SECTION, but found " +
                         Shown(lines.line()));
    }
    if (!EqualsIgnoringCase(words.Next(), "Graph")) {
      status = SkipSection(lines);
    } else if (has_graph) {
      return lines.Error("there is a second SECTION Graph");
    } else {
      has_graph = true;
      status = ParseGraphSection(lines, edges);
    }
  }
  return status.ok() && !has_graph ? lines.Error("there is no SECTION Graph")
                                   : status;
}

Evidence ExamineSteinLib(const Sample& sample,
                         const std::string& /*extension*/) {
  return LooksLikeSteinLib(sample) ? Evidence::kMarked : Evidence::kNone;
}

}  // namespace

FormatReader SteinLibReader() {
  return {Format::kSteinLib, "steinlib", "SteinLib", ExamineSteinLib,
          ParseSteinLib};
}

}  // namespace mst::io::internal
