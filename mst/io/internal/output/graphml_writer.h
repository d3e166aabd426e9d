#ifndef MST_IO_INTERNAL_OUTPUT_GRAPHML_WRITER_H_
#define MST_IO_INTERNAL_OUTPUT_GRAPHML_WRITER_H_

#include <string>
#include <string_view>

#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/io/labels.h"
#include "mst/io/other_columns.h"
#include "mst/io/output_file.h"

namespace mst::io::internal {

bool FitsInXml(std::string_view text);

// With entities for what XML would not keep.
std::string XmlText(std::string_view text);

// A vertex has its label three times: as its id, as the "label" that Gephi
// shows, and as the "name" that Cytoscape shows.
template <typename W>
void WriteGraphMl(absl::Span<const Edge<W>> edges, const VertexLabels& labels,
                  const OtherColumns& columns, absl::Span<const EdgeId> rows,
                  bool is_directed, OutputFile& out);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_OUTPUT_GRAPHML_WRITER_H_
