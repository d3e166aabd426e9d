#include "mst/io/internal/formats/detect.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/formats/foreign.h"

namespace mst::io::internal {
namespace {

absl::StatusOr<FormatReader> Detect(const Sample& sample,
                                    const std::string& extension) {
  FormatReader best = {};
  Evidence strongest = Evidence::kNone;
  for (const FormatReader& reader : AllFormatReaders()) {
    if (reader.examine == nullptr) continue;
    const Evidence evidence = reader.examine(sample, extension);
    if (evidence == Evidence::kMarked) return reader;
    if (evidence > strongest) best = reader;
    strongest = std::max(strongest, evidence);
  }
  if (const std::optional<std::string> name = ForeignText(sample, extension)) {
    return ForeignFormatError(*name);
  }
  if (strongest != Evidence::kAlsoAnEdgeList) return best;
  return absl::InvalidArgumentError(absl::StrCat(
      "this is valid both as ", best.title, " and as an edge list; --format=",
      best.name, " or --format=edges says which"));
}

}  // namespace

absl::StatusOr<FormatReader> ChooseReader(Format asked, const Sample& sample,
                                          const std::string& extension) {
  if (asked == Format::kAuto) return Detect(sample, extension);
  // TSPLIB has both of these.
  const bool has_all_pairs =
      asked == Format::kPoints || asked == Format::kMatrix;
  for (const FormatReader& reader : AllFormatReaders()) {
    if (reader.format == asked ||
        (has_all_pairs && reader.format == Format::kTsplib &&
         reader.examine(sample, extension) == Evidence::kMarked)) {
      return reader;
    }
  }
  return absl::InvalidArgumentError(
      absl::StrCat("there is no format ", static_cast<int>(asked)));
}

bool IsMarked(const Sample& sample, const std::string& extension) {
  const std::vector<FormatReader> readers = AllFormatReaders();
  return std::any_of(
      readers.begin(), readers.end(), [&](const FormatReader& reader) {
        return reader.examine != nullptr &&
               reader.examine(sample, extension) == Evidence::kMarked;
      });
}

absl::Status ForeignFormatError(const std::string& name) {
  return absl::InvalidArgumentError(
      "this is " + name + "; that format is not read, but CSV and GraphML are");
}

}  // namespace mst::io::internal
