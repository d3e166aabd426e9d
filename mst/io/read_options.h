// How a graph file is read. docs/formats.md describes the formats and the
// rules.

#ifndef MST_IO_READ_OPTIONS_H_
#define MST_IO_READ_OPTIONS_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "mst/graph/edge.h"
#include "mst/points/metric.h"

namespace mst::io {

inline constexpr std::size_t kMaxLabelBytes = std::size_t{1} << 16;
inline constexpr std::size_t kMaxLineBytes = std::size_t{1} << 26;

// Of lists within lists, or elements within elements.
inline constexpr std::size_t kMaxNesting = 100;

// Of a string in GML, or a tag or comment in GraphML, over however many lines.
inline constexpr std::size_t kMaxTokenBytes = std::size_t{1} << 22;

// Of compression and archives: their layers, an archive's members, and how many
// times its size a file may grow to beyond its first bytes.
inline constexpr int kMaxLayers = 4;
inline constexpr std::size_t kMaxMembers = 100000;
inline constexpr std::uint64_t kMaxExpansion = 2000;
inline constexpr std::uint64_t kFreeExpansionBytes = std::uint64_t{1} << 26;

enum class Format {
  kAuto,
  kEdgeList,  // Fields between spaces and tabs.
  kCsv,       // Fields between commas, semicolons, tabs or bars.
  kTsv,
  kDimacs,  // Also PACE's `p tw` files.
  kMatrixMarket,
  kMetis,
  kSteinLib,  // Also PACE's Steiner tree files.
  kMatrix,
  kPoints,
  kTsplib,
  kGraphMl,  // Needs ReadOptions::graphml.
  kGml,
  kPajek,
  kTntp,
  kNewick,
};

namespace internal {
struct FormatReader;
}  // namespace internal

// Errors and notes call each option by its flag in the `mst` command, such as
// --skip-nan for skip_nan. An option that is left unset is told from the file.
struct ReadOptions {
  Format format = Format::kAuto;

  // Drop the edges of weight zero, or NaN, NA or empty. Their ends are still
  // vertices.
  bool zero_is_missing = false;
  bool skip_nan = false;

  // For lists of edges: a column's name in any letter case, or its
  // number from 1. The weight column may be "none", and in GraphML and GML it
  // is an attribute.
  std::string source_column = {};
  std::string target_column = {};
  std::string weight_column = {};

  // Whether the first row is a header, of names or of counts.
  std::optional<bool> header = std::nullopt;

  // Whether a row that starts with # or % is a comment.
  std::optional<bool> comments = std::nullopt;

  std::optional<char> delimiter = std::nullopt;
  std::optional<bool> decimal_comma = std::nullopt;

  // Any name that iconv knows.
  std::string encoding = {};

  // A header that promises a graph larger than this is refused. If unset, the
  // least of the machine's memory and the limits on this process.
  std::optional<std::uint64_t> max_memory_bytes = std::nullopt;

  // Called now and then with the bytes of the file that have been read, and its
  // size, or 0 for a pipe.
  std::function<void(std::uint64_t done, std::uint64_t size)> progress =
      nullptr;

  // The weights, entries or alleles that stand for none, between commas: each
  // as it is written, and a number however it is written.
  std::optional<std::string> missing = std::nullopt;

  // For points: the columns of their coordinates. "2-9" is a range of numbers.
  std::vector<std::string> columns = {};

  // The column that names the points, or "none". In GraphML, GML and Pajek it
  // is the attribute that names the vertices, such as "id" or "label".
  std::string id_column = {};

  // Whether to fill FileSummary::other_columns.
  bool keep_columns = false;

  // The member of a tar or zip archive, with or without its folders.
  std::string member = {};

  // Whether xz, bzip2 and zstd may be run from the PATH, for files that need
  // them.
  bool run_decompressors = true;

  // GraphML needs expat, so its reader is a target of its own. Set this to
  // GraphMlReader(), from mst/io/graphml/reader.h.
  const internal::FormatReader* graphml = nullptr;

  // Whether each edge is an arc from u to v. What the format itself calls
  // undirected or symmetric then becomes two arcs, one each way.
  bool directed = false;

  // Whether a guess that could change the result is an error. The error names
  // the flags that settle it.
  bool strict = false;

  // Says that the rows are points, and how they will be compared. Under
  // kHamming they are profiles, whose alleles may be text.
  std::optional<Metric> metric = std::nullopt;

  // Says that the columns are points, and the rows their coordinates.
  bool transpose = false;

  // So many lines are skipped, and then no other line is taken for a title.
  std::optional<std::uint64_t> skip_lines = std::nullopt;

  // The network of a Pajek project: its name, or its number from 1.
  std::string network = {};

  // The tree that is wanted. It changes no reading, but a matrix of
  // similarities gets a note unless this is kMaximum.
  Objective objective = Objective::kMinimum;

  // For ReadGraph and ReadEdges: whether a table that could be either points or
  // edges is edges. If not, it is refused wherever ReadInput would give points.
  bool prefer_edges = true;
};

}  // namespace mst::io

#endif  // MST_IO_READ_OPTIONS_H_
