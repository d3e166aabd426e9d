#include "mst/verify/verdict.h"

#include "absl/strings/str_cat.h"

namespace mst {

std::string Violation::ToString() const {
  switch (kind) {
    case Kind::kRepeatedEdge:
      return absl::StrCat("edge ", edge, " is listed more than once");
    case Kind::kCycle:
      return absl::StrCat("edge ", edge, " closes a cycle");
    case Kind::kNotSpanning:
      return absl::StrCat("edge ", edge, " joins two trees of the forest");
    case Kind::kMissingEdge:
      return absl::StrCat("edge ", edge, " is required, but not listed");
    case Kind::kForbiddenEdge:
      return absl::StrCat("edge ", edge, " is forbidden");
    case Kind::kBetterEdge:
      break;
  }
  return absl::StrCat("edge ", edge, " should replace edge ", replaces);
}

}  // namespace mst
