// "c" starts a comment, "p KIND VERTICES EDGES" is the header, and an edge is
// "a U V WEIGHT", "e U V" or, in PACE's files, just "U V".

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "mst/io/internal/formats/entry.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

bool IsDimacsComment(std::string_view first_word) {
  return first_word.empty() || first_word[0] == 'c' || first_word[0] == 'C';
}

bool IsHeader(const std::vector<std::string_view>& words) {
  return words.size() == 4 && EqualsIgnoringCase(words[0], "p") &&
         ParseCount(words[2]) && ParseCount(words[3]);
}

bool IsEdgeMark(std::string_view word) {
  return word == "a" || word == "e" || word == "A" || word == "E";
}

// Arcs without a header count too, so that its loss is reported.
bool LooksLikeDimacs(const Sample& sample) {
  for (LineReader lines(sample); lines.Next();) {
    const std::vector<std::string_view> words = SplitWords(lines.line());
    if (words.empty() || IsDimacsComment(words[0])) continue;
    if (words.size() != 4) return false;
    if (EqualsIgnoringCase(words[0], "p")) {
      return !IsNumber(words[1]) && (IsHeader(words) || words[1] == "sp");
    }
    return words[0] == "a" && ParseCount(words[1]) && ParseCount(words[2]);
  }
  return false;
}

absl::Status ParseDimacs(const Input& input) {
  LineReader& lines = input.lines;
  EdgeCollector& edges = input.edges;
  bool found = false;
  while (!found && lines.Next()) {
    found = !IsDimacsComment(Words(lines.line()).Next());
  }
  const std::vector<std::string_view> header =
      SplitWords(found ? lines.line() : "");
  if (!IsHeader(header)) {
    return lines.Error("expected the header \"p sp VERTICES EDGES\"");
  }
  const std::uint64_t header_line = lines.number();
  const std::uint64_t promised = *ParseCount(header[3]);
  std::optional<bool> weighted;
  if (header[1] == "sp") weighted = true;
  absl::Status status = edges.DeclareVertices(*ParseCount(header[2]), promised);

  while (status.ok() && lines.Next()) {
    Words words(lines.line());
    const std::string_view first = words.Next();
    edges.SetUndirected(first != "a" && first != "A");
    if (IsEdgeMark(first)) {
      status = ParseEntry(words, weighted, lines, edges);
    } else if (ParseCount(first)) {
      status = ParseEntry(Words(lines.line()), weighted, lines, edges);
    } else if (!IsDimacsComment(first) &&
               first != "n") {  // "n" describes a vertex.
      status = lines.Error("expected an arc \"a U V WEIGHT\", but found " +
                           Shown(lines.line()));
    }
  }
  return status.ok() ? edges.CheckListed(promised, header_line) : status;
}

Evidence ExamineDimacs(const Sample& sample, const std::string& /*extension*/) {
  return LooksLikeDimacs(sample) ? Evidence::kMarked : Evidence::kNone;
}

}  // namespace

FormatReader DimacsReader() {
  return {Format::kDimacs, "dimacs", "DIMACS", ExamineDimacs, ParseDimacs};
}

}  // namespace mst::io::internal
