// Abseil's hash tables, without their conversion warnings. Abseil is no system
// header in a Bazel build, so those would become errors in our users' code.

#ifndef MST_BASE_HASH_TABLES_H_
#define MST_BASE_HASH_TABLES_H_

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#include "absl/container/flat_hash_map.h"  // IWYU pragma: export
#include "absl/container/flat_hash_set.h"  // IWYU pragma: export
#pragma GCC diagnostic pop

#endif  // MST_BASE_HASH_TABLES_H_
