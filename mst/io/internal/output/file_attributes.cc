#include "mst/io/internal/output/file_attributes.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#if defined(__linux__)
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#endif

#include <cerrno>
#include <cstddef>
#include <optional>
#include <vector>

#include "absl/strings/str_split.h"
#include "mst/io/internal/output/output_target.h"

namespace mst::io::internal {
namespace {

#if defined(__linux__)

// The bytes that get(buffer, size) gives.
template <typename Get>
std::optional<std::string> Fetch(Get get) {
  constexpr std::size_t kKernelLimit = std::size_t{1} << 16;
  std::string bytes(kKernelLimit, '\0');
  const ssize_t size = get(bytes.data(), bytes.size());
  if (size < 0 && errno != ENOTSUP) return std::nullopt;
  bytes.resize(size < 0 ? 0 : static_cast<std::size_t>(size));
  return bytes;
}

// Without those that vouch for the old content, which any write voids.
std::vector<std::string> AttributeNames(const std::string& list) {
  return absl::StrSplit(list, absl::ByChar('\0'), [](absl::string_view name) {
    return !name.empty() && name != "security.capability" &&
           name != "security.ima" && name != "security.evm";
  });
}

// The ACL is one of them.
bool CopyExtendedAttributes(const std::string& original, int copy) {
  const auto wanted = Fetch([&](char* list, std::size_t size) {
    return listxattr(original.c_str(), list, size);
  });
  if (!wanted) return false;
  // A new file inherits its folder's default ACL, which the old one may lack.
  constexpr char kAcl[] = "system.posix_acl_access";
  if (fgetxattr(copy, kAcl, nullptr, 0) > 0 && fremovexattr(copy, kAcl) != 0) {
    return false;
  }
  for (const std::string& name : AttributeNames(*wanted)) {
    const auto value = Fetch([&](char* bytes, std::size_t size) {
      return getxattr(original.c_str(), name.c_str(), bytes, size);
    });
    const auto present = Fetch([&](char* bytes, std::size_t size) {
      return fgetxattr(copy, name.c_str(), bytes, size);
    });
    // Setting a security label can be forbidden even where it changes nothing.
    if (!value ||
        (value != present &&
         fsetxattr(copy, name.c_str(), value->data(), value->size(), 0) != 0)) {
      return false;
    }
  }
  return true;
}

#elif defined(__APPLE__)

bool CopyExtendedAttributes(const std::string& original, int copy) {
  const int source = open(original.c_str(), O_RDONLY | O_CLOEXEC);
  if (source < 0) return false;
  const int result =
      fcopyfile(source, copy, nullptr, COPYFILE_ACL | COPYFILE_XATTR);
  close(source);
  return result == 0;
}

#else

bool CopyExtendedAttributes(const std::string& /*original*/, int /*copy*/) {
  return true;
}

#endif

}  // namespace

bool CopyFileAttributes(const std::string& original, int copy) {
  constexpr mode_t kModeBits = 07777;
  const std::optional<FileInfo> wanted = Inspect(original);
  const std::optional<FileInfo> present = Inspect(copy);
  if (!wanted || !present) return false;
  const bool same_owners =
      wanted->st_uid == present->st_uid && wanted->st_gid == present->st_gid;
  // The mode comes last, since it means the right people only once the group
  // and the ACL are right.
  return (same_owners || fchown(copy, wanted->st_uid, wanted->st_gid) == 0) &&
         CopyExtendedAttributes(original, copy) &&
         fchmod(copy, wanted->st_mode & kModeBits) == 0;
}

}  // namespace mst::io::internal
