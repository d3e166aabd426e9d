// Tells GraphML, and leaves the parsing to mst/io/graphml, which needs expat.

#include <string>

#include "absl/status/status.h"
#include "mst/io/internal/formats/foreign.h"
#include "mst/io/internal/formats/formats.h"

namespace mst::io::internal {
namespace {

Evidence ExamineGraphMl(const Sample& sample,
                        const std::string& /*extension*/) {
  return XmlRoot(sample) == "graphml" ? Evidence::kMarked : Evidence::kNone;
}

absl::Status ParseGraphMl(const Input& input) {
  const FormatReader* const reader = input.edges.options().graphml;
  if (reader != nullptr) return reader->parse(input);
  return input.lines.Error(
      "to read GraphML, set ReadOptions::graphml to GraphMlReader(), from "
      "mst/io/graphml/reader.h",
      absl::StatusCode::kFailedPrecondition);
}

}  // namespace

FormatReader GraphMlMark() {
  return {Format::kGraphMl, "graphml", "GraphML", ExamineGraphMl, ParseGraphMl};
}

}  // namespace mst::io::internal
