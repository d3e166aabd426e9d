// Matrix Market numbers its vertices from 1, so our files keep other labels in
// comments, which other programs pass over. These are part of the stored
// format:
//
//   %mst-labels-from 0   The labels are the numbers from this one up.
//   %mst-label "Oslo"    The label of the next vertex, escaped as in C.

#ifndef MST_IO_INTERNAL_LABEL_COMMENTS_H_
#define MST_IO_INTERNAL_LABEL_COMMENTS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "mst/io/labels.h"

namespace mst::io::internal {

// Above a list of edges, it says that the list is one.
inline constexpr char kEdgeListHeader[] = "# source target weight";

class LabelComments {
 public:
  // Whole lines; none for the labels from 1 up.
  static std::string Write(const VertexLabels& labels);

  // Takes any comment line. Returns false for one of ours that is wrong.
  bool Read(std::string_view line);

  // Replaces `labels` by those read, if any. Returns false if they are not as
  // many.
  bool Apply(VertexLabels& labels) &&;

 private:
  std::optional<std::uint64_t> first_;
  VertexLabels named_;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_LABEL_COMMENTS_H_
