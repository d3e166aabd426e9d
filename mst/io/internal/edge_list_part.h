// A part of a plain list of `u v weight`, whose vertices are 64-bit integers.
// Several readers can so divide one file, and none needs a table of labels.

#ifndef MST_IO_INTERNAL_EDGE_LIST_PART_H_
#define MST_IO_INTERNAL_EDGE_LIST_PART_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/io/internal/text/numbers.h"

namespace mst::io::internal {

struct ListedRow {
  std::uint64_t line;  // Within the part, from 1.
  // A negative vertex is in two's complement.
  std::uint64_t u;
  std::uint64_t v;
  bool has_negative_end;
  bool has_end_beyond_63_bits;
  std::optional<Number> weight;  // An integer or a real.
};

// How far a part was read.
struct PartEnd {
  std::uint64_t lines = 0;  // At a problem, up to its line.
  absl::Status problem;     // Names neither the file nor the line.
};

// The size of `path`. Fails, naming it, unless it is a file that can be read.
absl::StatusOr<std::uint64_t> SizeOfList(const std::string& path);

// Calls `take` for the lines that start within the bytes [begin, end), but for
// blank lines and comments. A gzipped file
// cannot be divided, so the part that starts at 0 has all of it.
PartEnd ReadListPart(const std::string& path, std::uint64_t begin,
                     std::uint64_t end,
                     absl::FunctionRef<void(const ListedRow&)> take);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_EDGE_LIST_PART_H_
