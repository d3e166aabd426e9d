#include "mst/io/internal/formats/foreign.h"

#include <algorithm>
#include <cstddef>
#include <set>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {
namespace {

using namespace std::
    string_view_literals;  // NOLINT(google-build-using-namespace)
using Known = std::pair<std::string_view, const char*>;
using Lines = std::vector<std::vector<std::string>>;

constexpr Known kMagics[] = {
    {"\xD0\xCF\x11\xE0", "an Excel workbook"},
    {"PAR1\x15", "a Parquet file"},
    {"ARROW1\0"sv, "an Arrow or Feather file"},
    {"\x89HDF", "an HDF5 file"},
    {"MATLAB 5.0 MAT", "a MATLAB file"},
    {"MATLAB 7.3 MAT", "a MATLAB file"},
    {"\x80\x02", "a Python pickle"},
    {"\x80\x03", "a Python pickle"},
    {"\x80\x04", "a Python pickle"},
    {"\x80\x05", "a Python pickle"},
    {"X\n\0\0\0"sv, "an RDS file of R"},
    {"RDX2\nX\n", "an RData file"},
    {"RDX3\nX\n", "an RData file"},
    {"7z\xBC\xAF", "a 7z archive"},
    {"Rar!\x1A", "a RAR archive"},
    {"\x04\x22\x4D\x18", "an LZ4 file"},
    {"\x5D\0\0"sv, "an LZMA file"},
    {"\x1F\x9D", "a .Z file of compress"},
    {"SQLite format 3\0"sv, "an SQLite database"},
    {"%PDF-1.", "a PDF document"},
    {"\x89PNG", "a PNG picture"},
    {"\0\0\x27\x0A\0\0\0\0"sv, "a Shapefile"},
    {"\xE2\x9B\xBE gt\x01", "a graph-tool file"},
    {"\0\0\0\x0D\x0A\x09OSM"sv, "an OpenStreetMap PBF file"}};

// In lower case, and without blanks.
constexpr Known kOpenings[] = {
    {"leda.graph", "a LEDA graph"},
    {"(tlp", "a Tulip file"},
    {"nodedef>", "a GDF file"},
    {"#nexus", "a NEXUS file"},
    {"#mega!title", "a MEGA file"},
    {"@relation", "an ARFF file"},
    {"dln=", "a UCINET DL file"},
    {"dlnr=", "a UCINET DL file"},
    {"dl,n=", "a UCINET DL file"},
    {"*nodedata", "a VNA file"},
    {">>graph6<<", "a graph6 file"},
    {">>sparse6<<", "a sparse6 file"},
    {"plyformat", "a PLY mesh"},
    {"#vtkdatafile", "a VTK file"},
    {"#.pcdv", "a PCD point cloud"},
    {"##fileformat=vcf", "a VCF file"},
    {"{\"", "JSON"},
    {"[{", "JSON"},
    {"/annex/objects/", "a git-annex pointer to the real file"}};

constexpr Known kXmlRoots[] = {
    {"gexf", "GEXF"},
    {"graph", "XGMML"},
    {"gxl", "GXL"},
    {"html", "an HTML page"},
    {"osm", "OpenStreetMap XML"},
    {"kml", "KML"},
    {"gpx", "GPX"},
    {"svg", "an SVG picture"},
    {"travellingsalesmanprobleminstance", "TSPLIB's XML"}};

// The words of the first lines that have some.
Lines FirstLines(const Sample& sample) {
  Lines found;
  for (LineReader lines(sample); found.size() < 200 && lines.Next();) {
    const std::vector<std::string_view> words =
        SplitWords(lines.line().substr(0, 1000));
    if (!words.empty()) found.emplace_back(words.begin(), words.end());
  }
  return found;
}

// A few lines as one word, without those that start with one of `comments`.
std::string Squeezed(const Lines& lines, std::string_view comments) {
  std::string text;
  for (const std::vector<std::string>& words : lines) {
    if (text.size() < 200 && comments.find(words[0][0]) == kNotFound) {
      text += absl::StrJoin(words, "");
    }
  }
  return absl::AsciiStrToLower(text);
}

bool IsDot(const Lines& lines) {
  std::string text;
  for (const std::vector<std::string>& words : lines) {
    if (text.empty() && !StartsWith(words[0], "graph") &&
        !StartsWith(words[0], "digraph") && words[0] != "strict") {
      if (words[0].find_first_of("/*#") == 0) continue;
      return false;
    }
    if (!text.empty()) return words[0][0] == '{';
    text = absl::StrJoin(words, " ");
    if (Contains(text, "{")) {
      return !Contains(text, "{'") && !Contains(text, " {}");
    }
  }
  return false;
}

// Lines "# VERTEX", each above its neighbours. Comments in a list of edges are
// not vertices of other groups.
bool IsLgl(const Lines& lines, const std::string& extension) {
  std::set<std::string_view> heads;
  std::set<std::string_view> neighbours;
  std::string_view head;
  for (const std::vector<std::string>& words : lines) {
    if (words.size() > 2) return false;
    if (words[0] == "#" && words.size() == 2) {
      heads.insert(head = words[1]);
    } else if (head.empty() || head == words[0]) {
      return false;
    } else {
      neighbours.insert(words[0]);
    }
  }
  const auto recurring = static_cast<std::size_t>(std::count_if(
      heads.begin(), heads.end(),
      [&](std::string_view name) { return neighbours.count(name) > 0; }));
  return !neighbours.empty() &&
         (extension == "lgl" ||
          (heads.size() > 1 && 2 * recurring >= heads.size()));
}

// Lines "VERTEX RELATION VERTEX...", which with numbers look like weighted
// edges.
bool IsSif(const Lines& lines, const std::string& extension) {
  constexpr char kRelations[] =
      "pp pd pr rc cr gl pm mp interacts interacts-with interacts_with "
      "in-complex-with activates inhibits binds";
  bool has_known_relations = true;
  bool has_like_ends = true;
  std::set<std::string_view> sources;
  std::set<std::string_view> targets;
  for (const std::vector<std::string>& words : lines) {
    if (words.size() == 1 || words[0][0] == '#') continue;
    if (words.size() == 2 || IsNumber(words[1])) return false;
    has_known_relations &= IsOneOf(words[1], kRelations);
    has_like_ends &= IsNumber(words[0]) == IsNumber(words.back());
    sources.insert(words[0]);
    targets.insert(words.back());
  }
  const bool are_linked = std::any_of(
      targets.begin(), targets.end(),
      [&](std::string_view name) { return sources.count(name) > 0; });
  return !sources.empty() &&
         (extension == "sif"
              ? has_known_relations || has_like_ends
              : has_known_relations && has_like_ends && are_linked);
}

// Vertices above a line with just "#", and edges below.
bool IsTgf(const Lines& lines, const std::string& extension) {
  return extension == "tgf" &&
         std::any_of(lines.begin(), lines.end(), [](const auto& words) {
           return words.size() == 1 && words[0] == "#";
         });
}

bool IsFasta(const Lines& lines) {
  return lines.size() > 1 && lines[0][0][0] == '>' && lines[1].size() == 1 &&
         lines[1][0].find_first_of(",;|0123456789") == kNotFound;
}

std::optional<std::string> ByItsOpening(const Lines& lines) {
  for (const char* const comments : {"", "#%"}) {
    const std::string text = Squeezed(lines, comments);
    for (const auto& [opening, name] : kOpenings) {
      if (StartsWith(text, opening)) return name;
    }
  }
  const std::string text = Squeezed(lines, "");
  if (StartsWith(text, "versionhttp") && Contains(text, "oidsha256:")) {
    return "a Git LFS pointer to the real file, which `git lfs pull` fetches";
  }
  if (lines.size() > 1 && lines[1].size() > 2 && lines[1][0] == "#" &&
      lines[1][1] == "GMT") {
    return "an adjacency list of NetworkX";
  }
  if (IsDot(lines)) return "Graphviz DOT";
  if (IsFasta(lines)) return "a FASTA file of sequences";
  return std::nullopt;
}

}  // namespace

std::optional<std::string> ForeignBinary(std::string_view start) {
  for (const auto& [magic, name] : kMagics) {
    if (StartsWith(start, magic)) return name;
  }
  return std::nullopt;
}

std::string XmlRoot(const Sample& sample) {
  std::string_view text = sample.text;
  if (StartsWith(text, "\xEF\xBB\xBF")) text.remove_prefix(3);
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  if (!StartsWith(text, "<")) return "";
  const bool has_prolog = StartsWith(text, "<?xml") || StartsWith(text, "<!");
  while (StartsWith(text, "<?") || StartsWith(text, "<!")) {
    const std::size_t end = StartsWith(text, "<!--") ? text.find("-->") : 1;
    text.remove_prefix(std::min(text.find('<', end), text.size()));
  }
  std::string name = absl::AsciiStrToLower(
      std::string(text.substr(0, text.find_first_of(" \t\r\n>"))));
  name.erase(0, name.find_last_of("<:") + 1);
  // Without a prolog it may be a label in brackets.
  if (!has_prolog && !(IsOneOf(name, "graphml gexf graph html svg") &&
                       (Contains(text, "</") || Contains(text, "xmlns")))) {
    return "";
  }
  return name.empty() ? "xml" : name;
}

std::optional<std::string> ForeignText(const Sample& sample,
                                       const std::string& extension) {
  if (const std::string root = XmlRoot(sample); !root.empty()) {
    for (const auto& [known, name] : kXmlRoots) {
      if (root == known) return name;
    }
    return "XML, but not GraphML";
  }
  const Lines lines = FirstLines(sample);
  if (lines.empty()) return std::nullopt;
  if (IsLgl(lines, extension)) return "an LGL file";
  if (IsSif(lines, extension)) return "a SIF file of Cytoscape";
  if (IsTgf(lines, extension)) return "a TGF file";
  const bool starts_with_edge = lines[0].size() == 3 && IsNumber(lines[0][2]) &&
                                lines[0][0][0] != '{' && lines[0][1] != "n=";
  return starts_with_edge ? std::nullopt : ByItsOpening(lines);
}

}  // namespace mst::io::internal
