#ifndef MST_IO_INTERNAL_READ_ANY_H_
#define MST_IO_INTERNAL_READ_ANY_H_

#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/io/edge_sink.h"
#include "mst/io/graph_file.h"
#include "mst/io/input_file.h"
#include "mst/io/internal/all_pairs.h"
#include "mst/io/internal/edge_collector.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {

// Unpacks and decodes `bytes`, tells their format and parses them. The name in
// `path` goes into messages, and breaks a tie between formats.
//
// A matrix or points go to `pairs`, or if that is null, become edges.
absl::StatusOr<FileSummary> ReadAnyFormat(std::unique_ptr<ByteStream> bytes,
                                          const std::string& path,
                                          const ReadOptions& options,
                                          Destination destination,
                                          AllPairs* pairs = nullptr);

// The same, into memory.
absl::StatusOr<GraphFile> ReadWhole(std::unique_ptr<ByteStream> bytes,
                                    const std::string& path,
                                    const ReadOptions& options,
                                    EdgeOrigins* origins = nullptr);

// The same, but a matrix or points stay what they are.
absl::StatusOr<InputFile> ReadAsItIs(std::unique_ptr<ByteStream> bytes,
                                     const std::string& path,
                                     const ReadOptions& options);

// What ReadWhole would have given, from what ReadAsItIs gave.
absl::StatusOr<GraphFile> WithAllEdges(InputFile file, const std::string& path,
                                       const ReadOptions& options);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_READ_ANY_H_
