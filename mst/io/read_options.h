// How a graph file is read. docs/formats.md describes the formats and the
// rules.

#ifndef MST_IO_READ_OPTIONS_H_
#define MST_IO_READ_OPTIONS_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace mst::io {

inline constexpr std::size_t kMaxLabelBytes = std::size_t{1} << 16;
inline constexpr std::size_t kMaxLineBytes = std::size_t{1} << 26;

enum class Format {
  kAuto,
  kEdgeList,  // Fields between spaces and tabs.
  kCsv,       // Fields between commas, semicolons, tabs or bars.
  kTsv,
  kDimacs,  // Also PACE's `p tw` files.
  kMatrixMarket,
  kMetis,
  kSteinLib,  // Also PACE's Steiner tree files.
  kMatrix,    // These two have no edges, and are for ReadNumberTable.
  kPoints,
};

// Errors and notes call each option by its flag in the `mst` command, such as
// --skip-nan for skip_nan. An option that is left unset is told from the file.
struct ReadOptions {
  Format format = Format::kAuto;

  // Drop the edges of weight zero, or NaN. Their ends are still vertices.
  bool zero_is_missing = false;
  bool skip_nan = false;

  // For edge lists and tables: a column's name in any letter case, or its
  // number from 1. The weight column may be "none".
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
};

}  // namespace mst::io

#endif  // MST_IO_READ_OPTIONS_H_
