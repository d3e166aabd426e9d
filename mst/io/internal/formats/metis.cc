// The header "VERTICES EDGES [FMT [NCON]]", and then a line of neighbours for
// each vertex, so that every edge is listed twice. The three digits of FMT say
// whether there are vertex sizes, vertex weights and edge weights.

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/base/casts.h"
#include "absl/strings/str_cat.h"
#include "mst/base/seeded_hash.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

struct MetisHeader {
  std::uint64_t vertices;
  std::uint64_t entries;        // Twice the edges.
  std::uint64_t vertex_fields;  // Before the neighbours.
  bool weighted;
};

// Passes over comments, but not over blank lines.
bool NextLine(LineReader& lines) {
  while (lines.Next()) {
    if (Trim(lines.line()).substr(0, 1) != "%") return true;
  }
  return false;
}

std::optional<MetisHeader> ReadMetisHeader(LineReader& lines) {
  std::vector<std::string_view> words;
  while (words.empty() && NextLine(lines)) words = SplitWords(lines.line());
  if (words.size() < 2 || words.size() > 4) return std::nullopt;
  std::uint64_t values[] = {0, 0, 0, 1};
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::optional<std::uint64_t> value = ParseCount(words[i]);
    if (!value || *value >> 62 != 0) return std::nullopt;
    values[i] = *value;
  }
  const auto [vertices, edges, fmt, ncon] = values;
  if (fmt / 100 > 1 || fmt / 10 % 10 > 1 || fmt % 10 > 1) return std::nullopt;
  return MetisHeader{
      vertices, 2 * edges,
      fmt / 100 + fmt / 10 % 10 * std::max<std::uint64_t>(ncon, 1),
      fmt % 10 == 1};
}

// Each entry adds its hash to its lower end, or takes it off if it leads
// downwards. So an edge that is listed both ways leaves no trace, and no edge
// need be kept.
class Balances {
 public:
  void Add(std::uint64_t from, std::uint64_t to, double weight) {
    if (from == to) return;
    const auto [low, high] = std::minmax(from, to);
    if (sums_.size() <= high) sums_.resize(high + 1);
    const std::uint64_t hash = hash_(
        hash_(low << 32 | high) ^ absl::bit_cast<std::uint64_t>(weight + 0.0));
    sums_[low] += from < to ? hash : 0 - hash;
  }

  // The first vertex whose list does not agree with those of its neighbours.
  std::optional<std::size_t> FindFault() const {
    const auto fault = std::find_if(sums_.begin(), sums_.end(),
                                    [](std::uint64_t sum) { return sum != 0; });
    if (fault == sums_.end()) return std::nullopt;
    return static_cast<std::size_t>(fault - sums_.begin());
  }

 private:
  mst::internal::SeededHash hash_;
  std::vector<std::uint64_t> sums_;
};

absl::Status ParseNeighbours(std::uint64_t vertex, const MetisHeader& header,
                             const LineReader& lines, EdgeCollector& edges,
                             Balances& balances) {
  Words words(lines.line());
  for (std::uint64_t i = 0; i < header.vertex_fields; ++i) {
    if (!IsNumber(words.Next())) {
      return lines.Error("expected a size or a weight of the vertex");
    }
  }
  for (std::uint64_t neighbour = 0; words.NextCount(neighbour);) {
    absl::Status status = edges.AddDeclared(
        vertex, neighbour,
        header.weighted ? std::optional(words.Next()) : std::nullopt);
    if (!status.ok()) return status;
    balances.Add(vertex, neighbour, edges.last_weight());
  }
  const std::string_view rest = words.Next();
  return rest.empty() ? absl::OkStatus()
                      : lines.Error(Shown(rest) + " is not a vertex number");
}

// What the lines after a header show.
struct Survey {
  // Returns false if the line cannot be one of this header's.
  bool Add(const std::vector<std::string_view>& words,
           const MetisHeader& header) {
    ++vertex;
    if (words.empty()) return true;
    ++widths[words.size()];
    ++filled_lines;
    const std::size_t step = header.weighted ? 2 : 1;
    regular &= words.size() >= header.vertex_fields &&
               (words.size() - header.vertex_fields) % step == 0;
    for (std::size_t i = header.vertex_fields; i < words.size(); i += step) {
      const std::optional<std::uint64_t> neighbour = ParseCount(words[i]);
      if (!neighbour) return false;
      regular &= *neighbour - 1 < header.vertices && *neighbour != vertex;
      arcs.emplace_back(vertex, *neighbour);
    }
    return vertex <= header.vertices;
  }

  std::uint64_t vertex = 0;
  std::size_t filled_lines = 0;
  std::map<std::size_t, std::size_t> widths;  // Lines by their number of words.
  bool regular = true;                        // Each line alone is valid.
  std::vector<std::pair<std::uint64_t, std::uint64_t>> arcs;
};

// Whether some arcs lead to vertices that were seen, and each of those is
// listed from there too.
bool IsSymmetric(const Survey& survey) {
  auto inner = survey.arcs;
  inner.erase(std::remove_if(
                  inner.begin(), inner.end(),
                  [&](const auto& arc) { return arc.second > survey.vertex; }),
              inner.end());
  std::sort(inner.begin(), inner.end());
  return !inner.empty() &&
         std::all_of(inner.begin(), inner.end(), [&](const auto& arc) {
           return std::binary_search(inner.begin(), inner.end(),
                                     std::pair(arc.second, arc.first));
         });
}

// A METIS file has no mark of its own, and is just lines of numbers.
Evidence ExamineShape(const Sample& sample) {
  LineReader lines(sample);
  const std::optional<MetisHeader> header = ReadMetisHeader(lines);
  if (!header) return Evidence::kNone;
  Survey survey;
  while (NextLine(lines)) {
    if (!survey.Add(SplitWords(lines.line()), *header)) {
      return Evidence::kNone;
    }
  }
  std::size_t commonest = 0;
  for (const auto& [width, count] : survey.widths) {
    commonest = std::max(commonest, count);
  }
  // Lines of many lengths are no table, even if they are a damaged METIS file.
  if (survey.widths.size() >= 4 && 10 * commonest < 9 * survey.filled_lines) {
    return Evidence::kLikely;
  }
  if (!survey.regular || !IsSymmetric(survey)) return Evidence::kNone;
  if (survey.widths.size() > 1 || survey.widths.count(1) > 0) {
    return Evidence::kLikely;
  }

  // All lines are alike, as in a table, where a header would count the lines.
  if (sample.is_whole && (survey.vertex < header->vertices ||
                          survey.arcs.size() != header->entries)) {
    return Evidence::kNone;
  }
  return header->entries == 2 * header->vertices && !header->weighted
             ? Evidence::kAlsoAnEdgeList
             : Evidence::kLikely;
}

absl::Status ParseMetis(const Input& input) {
  LineReader& lines = input.lines;
  EdgeCollector& edges = input.edges;
  const std::optional<MetisHeader> header = ReadMetisHeader(lines);
  if (!header) {
    return lines.Error(
        "expected the METIS header \"VERTICES EDGES [FMT [NCON]]\"; --format "
        "names another format");
  }
  const std::uint64_t header_line = lines.number();
  absl::Status status =
      edges.DeclareVertices(header->vertices, header->entries);
  std::uint64_t vertex = 0;
  Balances balances;
  while (status.ok() && NextLine(lines)) {
    if (++vertex <= header->vertices) {
      status = ParseNeighbours(vertex, *header, lines, edges, balances);
    } else if (!Trim(lines.line()).empty()) {
      status = lines.Error(absl::StrCat("there are more lines than the ",
                                        header->vertices,
                                        " vertices of the header"));
    }
  }
  if (!status.ok()) return status;
  const std::optional<std::size_t> fault = balances.FindFault();
  const std::string asymmetry =
      fault ? absl::StrCat("the lists are not symmetric, first at vertex ",
                           *fault)
            : "";
  if (fault) edges.Note(asymmetry + "; each entry was taken as an edge");
  // The line of a last vertex without neighbours may lack its line end.
  if (vertex + 1 == header->vertices && header->vertex_fields == 0 &&
      edges.num_listed() == header->entries) {
    return status;
  }
  if (vertex < header->vertices) {
    return lines.Error(absl::StrCat("the header promises ", header->vertices,
                                    " vertices, but there are lines for ",
                                    vertex, "; the file may be truncated"));
  }
  return edges.CheckListed(
      header->entries, header_line,
      "; METIS lists each edge twice" + (fault ? ", and " + asymmetry : ""));
}

Evidence ExamineMetis(const Sample& sample, const std::string& extension) {
  return extension == "graph" || extension == "metis" ? Evidence::kLikely
                                                      : ExamineShape(sample);
}

}  // namespace

FormatReader MetisReader() {
  return {Format::kMetis, "metis", "METIS", ExamineMetis, ParseMetis};
}

}  // namespace mst::io::internal
