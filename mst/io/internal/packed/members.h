#ifndef MST_IO_INTERNAL_PACKED_MEMBERS_H_
#define MST_IO_INTERNAL_PACKED_MEMBERS_H_

#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "mst/io/internal/packed/archive.h"

namespace mst::io::internal {

struct Member {
  std::string name;
  std::unique_ptr<ByteStream> content;
};

// The member of `archive` that holds the graph: the one that is `wanted`, by
// its name with or without folders. If that is empty, it is the one that is
// named as the archive is, or else the only one that is no README or the like.
//
// Fails, perhaps only at the end of the content, if there is not just one.
absl::StatusOr<Member> ChooseMember(std::unique_ptr<Archive> archive,
                                    const std::string& archive_name,
                                    const std::string& wanted);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_PACKED_MEMBERS_H_
