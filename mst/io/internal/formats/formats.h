// The formats that can be read. A new one is a file in this folder that defines
// its FormatReader, and a line in the list in formats.cc. Callers know it by an
// enumerator of Format.

#ifndef MST_IO_INTERNAL_FORMATS_FORMATS_H_
#define MST_IO_INTERNAL_FORMATS_FORMATS_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "mst/io/internal/all_pairs.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/internal/text/line_reader.h"
#include "mst/io/read_options.h"

namespace mst::io::internal {

// How strongly the start of a file speaks for a format, weakest first.
enum class Evidence {
  kNone,
  kPossible,        // As any text is for a table.
  kAlsoAnEdgeList,  // The user has to choose.
  kLikely,          // By its shape, or by the name of the file.
  kMarked,          // By a banner or a keyword of its own.
};

struct Input {
  const Sample& sample;  // The start of `lines`.
  LineReader& lines;
  EdgeCollector& edges;
  AllPairs& pairs;  // For a matrix or points.
  Format& format;   // A parser of several formats sets it to the one it found.
};

struct FormatReader {
  Format format;
  const char* name;   // As --format has it.
  const char* title;  // As messages have it.

  // `extension` is in lower case. Null if the format has to be asked for.
  Evidence (*examine)(const Sample& sample, const std::string& extension);

  // Reads the lines to their end, or to an error.
  absl::Status (*parse)(const Input& input);
};

// Of two formats with equal evidence, the earlier is taken.
std::vector<FormatReader> AllFormatReaders();

// Such as "--format=gml".
std::string FormatFlag(Format format);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_FORMATS_FORMATS_H_
