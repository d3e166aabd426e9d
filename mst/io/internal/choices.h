// Writes down how a file is read.

#ifndef MST_IO_INTERNAL_CHOICES_H_
#define MST_IO_INTERNAL_CHOICES_H_

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "mst/io/edge_sink.h"
#include "mst/io/read_options.h"
#include "mst/io/reading.h"

namespace mst::io::internal {

using Choice = Reading::Choice;

// The flags of the options that are set, but for the format.
std::vector<std::string> GivenFlags(const ReadOptions& options);

// "--delimiter=tab", or nothing if no flag can say it.
std::vector<std::string> DelimiterFlags(char delimiter);

// Adds `choice` to the reading, and a guess to the notes too. What the options
// have settled is no guess, so a flag that they give is dropped.
void Record(Choice choice, const ReadOptions& options, FileSummary& summary);

// Fails with InvalidArgument if `reading` has a guess.
absl::Status CheckHasNoGuess(const Reading& reading);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_CHOICES_H_
