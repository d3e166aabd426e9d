#ifndef MST_IO_INTERNAL_LOOKALIKES_H_
#define MST_IO_INTERNAL_LOOKALIKES_H_

#include <string>
#include <vector>

#include "mst/io/labels.h"

namespace mst::io::internal {

// A note for each way in which two labels may be meant for one vertex: as one
// number, in another letter case, or with an accent that is coded differently.
std::vector<std::string> FindLookalikes(const VertexLabels& labels);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_LOOKALIKES_H_
