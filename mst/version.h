#ifndef MST_VERSION_H_
#define MST_VERSION_H_

namespace mst {

// The same as in MODULE.bazel.
inline constexpr char kVersion[] = "1.1.0";

}  // namespace mst

#endif  // MST_VERSION_H_
