// "*Vertices N" and lines "NUMBER LABEL", and then sections of edges: *Edges
// and *Arcs have "U V WEIGHT", *Edgeslist and *Arcslist a vertex and its
// neighbours, and *Matrix has zeros for none.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "mst/io/internal/formats/attributed_graph.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

// What may follow the ends in place of a weight: colours, labels and the like.
constexpr char kDrawingKeys[] =
    "w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 k1 a2 k2";

// What a project file holds besides networks.
constexpr char kOtherObjects[] =
    "*Partition *Vector *Cluster *Permutation *Hierarchy";

class PajekParser {
 public:
  PajekParser(LineReader& lines, EdgeCollector& edges)
      : lines_(lines), edges_(edges), rows_(lines, kWhitespace) {}

  absl::Status Parse() {
    absl::Status status;
    while (status.ok() && lines_.Next()) {
      const std::string_view line = Trim(lines_.line());
      if (line.empty() || line[0] == '%') continue;
      status = line[0] == '*' ? StartSection(SplitWords(line))
                              : ParseLine(Words(line));
    }
    if (status.ok()) status = EndSection();
    if (!status.ok()) return status;
    const std::string& asked = edges_.options().network;
    if (!has_vertices_) {
      return asked.empty() || networks_.empty()
                 ? NoVertices()
                 : lines_.Error("--network is " + Shown(asked) +
                                ", but there are " +
                                absl::StrJoin(networks_, ", "));
    }
    if (networks_.size() > 1) {
      edges_.Record({{"--network=1"},
                     "the first of the networks " +
                         absl::StrJoin(networks_, ", ") + " was read",
                     {"--network names another"}});
    }
    return status;
  }

 private:
  enum class Section { kNone, kVertices, kPairs, kLists, kMatrix, kSkipped };

  absl::Status NoVertices() const {
    return lines_.Error("expected \"*Vertices COUNT\"");
  }

  absl::Status StartSection(const std::vector<std::string_view>& words) {
    absl::Status status = EndSection();
    if (!status.ok()) return status;
    const std::string_view name = words[0];
    if (IsOneOf(name, "*Network")) return StartNetwork();
    // In a project file, these have a *Vertices of their own.
    if (section_ == Section::kSkipped || IsOneOf(name, kOtherObjects)) {
      section_ = Section::kSkipped;
      return status;
    }
    if (IsOneOf(name, "*Vertices")) return DeclareVertices(words);
    if (!has_vertices_) return NoVertices();
    edges_.SetUndirected(IsOneOf(name, "*Edges *Edgeslist") ||
                         (first_mode_ > 0 && IsOneOf(name, "*Matrix")));
    if (IsOneOf(name, "*Edges *Arcs")) {
      section_ = Section::kPairs;
    } else if (IsOneOf(name, "*Edgeslist *Arcslist")) {
      section_ = Section::kLists;
    } else if (IsOneOf(name, "*Matrix")) {
      section_ = Section::kMatrix;
      num_entries_ = 0;
    } else {
      return lines_.Error("the section " + Shown(name) + " is not known");
    }
    return status;
  }

  absl::Status StartNetwork() {
    const std::string_view line = Trim(lines_.line());
    const std::string_view name = Trim(line.substr(Words(line).Next().size()));
    networks_.push_back(Shown(name));
    const std::string& asked = edges_.options().network;
    const bool is_wanted =
        asked.empty() || asked == name || ParseCount(asked) == networks_.size();
    section_ = is_wanted && !has_vertices_ ? Section::kNone : Section::kSkipped;
    return absl::OkStatus();
  }

  // A second count is that of the first set, in a network of two modes.
  absl::Status DeclareVertices(const std::vector<std::string_view>& words) {
    if (std::exchange(has_vertices_, true)) {
      return lines_.Error("there is a second network");
    }
    const std::optional<std::uint64_t> size =
        ParseCount(words.size() > 1 ? words[1] : "");
    if (!size) return NoVertices();
    size_ = *size;
    first_mode_ = std::min(
        ParseCount(words.size() > 2 ? words[2] : "").value_or(0), size_);
    section_ = Section::kVertices;
    return edges_.DeclareVertices(size_, 0);
  }

  absl::Status EndSection() {
    if (section_ == Section::kVertices) return NameVertices();
    if (section_ != Section::kMatrix ||
        num_entries_ == matrix_rows() * matrix_columns()) {
      return absl::OkStatus();
    }
    return lines_.Error(absl::StrCat("the matrix has ", num_entries_,
                                     " entries, and not ", matrix_rows(),
                                     " rows of ", matrix_columns()));
  }

  absl::Status NameVertices() {
    if (listed_names_.empty() ||
        IsOneOf(edges_.options().id_column, "id none")) {
      return absl::OkStatus();
    }
    constexpr double kBytesPerName = 100;
    absl::Status status = edges_.Located(CheckMemory(
        kBytesPerName * static_cast<double>(size_),
        absl::StrCat("the names of ", size_, " vertices"), edges_.options()));
    if (!status.ok()) return status;
    std::vector<std::string> names(size_);
    for (std::size_t v = 0; v < size_; ++v) names[v] = absl::StrCat(v + 1);
    for (auto& [number, name] : listed_names_) {
      names[number - 1] = std::move(name);
    }
    if (!TryNames(names, edges_.labels())) {
      edges_.Note(
          "some labels are missing or alike, so the vertices go by their "
          "numbers");
    }
    return status;
  }

  absl::Status ParseLine(Words words) {
    if (section_ == Section::kSkipped) return absl::OkStatus();
    if (section_ == Section::kNone) {
      if (!std::exchange(has_title_, true)) {
        edges_.Note("the text before *Vertices was skipped");
      }
      return absl::OkStatus();
    }
    if (section_ == Section::kMatrix) return ParseEntries(words);
    // "2:" names a relation.
    if (Words rest = words; rest.Next().back() == ':') words = rest;
    std::uint64_t u = 0;
    if (!words.NextCount(u)) return NoVertex(words.Next());
    if (section_ == Section::kVertices) return ParseVertex(u);
    return section_ == Section::kPairs ? ParsePair(u, words)
                                       : ParseList(u, words);
  }

  absl::Status NoVertex(std::string_view word) const {
    return lines_.Error(word.empty() ? "a vertex is missing"
                                     : Shown(word) + " is not a vertex number");
  }

  absl::Status ParseVertex(std::uint64_t number) {
    if (number - 1 >= size_) {
      return lines_.Error(absl::StrCat("vertex ", number,
                                       " is not among the vertices 1 to ",
                                       size_, " of the header"));
    }
    rows_.SplitCurrentLine();
    if (!rows_.status().ok()) return rows_.status();
    if (rows_.fields().size() > 1) {
      listed_names_.emplace_back(number, rows_.fields()[1]);
    }
    return absl::OkStatus();
  }

  absl::Status ParsePair(std::uint64_t u, Words words) {
    std::uint64_t v = 0;
    if (!words.NextCount(v)) return NoVertex(words.Next());
    const std::string_view weight = words.Next();
    const bool has_weight =
        !weight.empty() && weight[0] != '[' && !IsOneOf(weight, kDrawingKeys);
    return Add(u, v, has_weight ? std::optional(weight) : std::nullopt);
  }

  absl::Status ParseList(std::uint64_t u, Words words) {
    for (std::uint64_t v = 0; words.NextCount(v);) {
      absl::Status status = Add(u, v, std::nullopt);
      if (!status.ok()) return status;
    }
    const std::string_view rest = words.Next();
    return rest.empty() ? absl::OkStatus() : NoVertex(rest);
  }

  std::uint64_t matrix_rows() const {
    return first_mode_ > 0 ? first_mode_ : size_;
  }
  std::uint64_t matrix_columns() const { return size_ - first_mode_; }

  absl::Status ParseEntries(Words words) {
    absl::Status status;
    for (auto entry = words.Next(); status.ok() && !entry.empty();
         entry = words.Next()) {
      const std::uint64_t i = num_entries_++;
      if (i >= matrix_rows() * matrix_columns()) return EndSection();
      if (const Number number = ParseNumber(entry);
          number.kind > Number::Kind::kReal || number.real != 0) {
        status = Add(i / matrix_columns() + 1,
                     first_mode_ + i % matrix_columns() + 1, entry);
      }
    }
    return status;
  }

  absl::Status Add(std::uint64_t u, std::uint64_t v,
                   const EdgeCollector::WeightText& weight) {
    return edges_.AddDeclared(
        u, v, edges_.options().weight_column == "none" ? std::nullopt : weight);
  }

  LineReader& lines_;
  EdgeCollector& edges_;
  RowReader rows_;
  Section section_ = Section::kNone;
  std::vector<std::string> networks_;  // Their names, for messages.
  bool has_title_ = false;
  bool has_vertices_ = false;
  std::uint64_t size_ = 0;
  std::uint64_t first_mode_ = 0;
  std::uint64_t num_entries_ = 0;
  std::vector<std::pair<std::uint64_t, std::string>> listed_names_;
};

Evidence ExaminePajek(const Sample& sample, const std::string& /*extension*/) {
  constexpr int kMostLinesOfText = 20;
  int text_lines = 0;
  for (LineReader lines(sample);
       text_lines <= kMostLinesOfText && lines.Next();) {
    Words words(lines.line());
    const std::string_view first = words.Next();
    if (first.empty() || first[0] == '%') continue;
    const bool starts_file =
        text_lines++ == 0 &&
        (IsOneOf(first, "*Vertices *Network") || IsOneOf(first, kOtherObjects));
    if (starts_file ||
        (IsOneOf(first, "*Vertices") && ParseCount(words.Next()))) {
      return Evidence::kMarked;
    }
  }
  return Evidence::kNone;
}

absl::Status ParsePajek(const Input& input) {
  return PajekParser(input.lines, input.edges).Parse();
}

}  // namespace

FormatReader PajekReader() {
  return {Format::kPajek, "pajek", "Pajek", ExaminePajek, ParsePajek};
}

}  // namespace mst::io::internal
