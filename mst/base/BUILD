# General tools, which know nothing of graphs. None is for users.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//:library"])

cc_library(
    name = "buffer",
    srcs = ["buffer.cc"],
    hdrs = ["buffer.h"],
    deps = [
        ":prefetch",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "prefetch",
    hdrs = ["prefetch.h"],
)

cc_library(
    name = "select",
    hdrs = ["select.h"],
)

cc_library(
    name = "parallelism",
    hdrs = ["parallelism.h"],
)

cc_library(
    name = "parallel",
    srcs = ["parallel.cc"],
    hdrs = ["parallel.h"],
    linkopts = ["-pthread"],
    visibility = [
        "//:library",
        "//cli:__pkg__",
    ],
    deps = [
        ":parallelism",
        "@com_google_absl//absl/base:config",
        "@com_google_absl//absl/cleanup",
        "@com_google_absl//absl/container:inlined_vector",
        "@com_google_absl//absl/functional:function_ref",
    ],
)

cc_library(
    name = "sorting",
    hdrs = [
        "merge_sort.h",
        "radix_sort.h",
    ],
    deps = [
        ":buffer",
        ":parallel",
        ":prefetch",
        ":select",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "random",
    srcs = ["random.cc"],
    hdrs = ["random.h"],
)

cc_library(
    name = "range_maximum",
    hdrs = [
        "range_maximum.h",
        "sparse_table.h",
    ],
    deps = [
        ":buffer",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "seeded_hash",
    srcs = ["seeded_hash.cc"],
    hdrs = ["seeded_hash.h"],
    deps = [
        ":hash_tables",
        ":random",
        "@com_google_absl//absl/numeric:int128",
    ],
)

cc_library(
    name = "hash_tables",
    hdrs = ["hash_tables.h"],
    deps = [
        "@com_google_absl//absl/container:flat_hash_map",
        "@com_google_absl//absl/container:flat_hash_set",
    ],
)

cc_library(
    name = "process_limits",
    srcs = ["process_limits.cc"],
    hdrs = ["process_limits.h"],
    visibility = [
        "//:library",
        "//cli:__pkg__",
    ],
    deps = ["@com_google_absl//absl/strings"],
)

cc_library(
    name = "segmented_vector",
    hdrs = ["segmented_vector.h"],
    deps = [
        ":buffer",
        "@com_google_absl//absl/numeric:bits",
    ],
)

cc_library(
    name = "wide_uint",
    hdrs = ["wide_uint.h"],
    deps = ["@com_google_absl//absl/numeric:int128"],
)

cc_library(
    name = "bit_set",
    hdrs = ["bit_set.h"],
    deps = [
        ":buffer",
        ":parallel",
        "@com_google_absl//absl/numeric:bits",
    ],
)

cc_library(
    name = "count_bits",
    hdrs = ["count_bits.h"],
)
