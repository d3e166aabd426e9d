load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//:library"])

cc_library(
    name = "graph",
    srcs = ["internal/checks.cc"],
    hdrs = [
        "edge.h",
        "graph.h",
        "internal/checks.h",
        "order_by.h",
    ],
    visibility = ["//visibility:public"],
    deps = [
        "//mst/base:buffer",
        "@com_google_absl//absl/base:core_headers",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "ordered_graph",
    srcs = ["ordered_graph.cc"],
    hdrs = ["ordered_graph.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":edge_array",
        ":gathered_edges",
        ":graph",
        ":sorting",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "disjoint_sets",
    hdrs = ["disjoint_sets.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":graph",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:select",
        "@com_google_absl//absl/base:core_headers",
    ],
)

cc_library(
    name = "parallelism",
    hdrs = ["parallelism.h"],
    visibility = ["//visibility:public"],
    deps = ["//mst/base:parallelism"],
)

cc_library(
    name = "conversions",
    hdrs = ["conversions.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":graph",
        "//mst/base:buffer",
        "@com_google_absl//absl/base:core_headers",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "numbered_edge",
    hdrs = ["numbered_edge.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "total_weight",
    hdrs = ["total_weight.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":graph",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "edge_array",
    hdrs = [
        "internal/edge_array.h",
        "internal/key_codec.h",
        "internal/orders.h",
        "internal/weight_table.h",
    ],
    deps = [
        ":graph",
        ":position",
        "//mst/base:prefetch",
        "//mst/base:select",
        "@com_google_absl//absl/base:config",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "forest_checks",
    srcs = ["internal/forest_checks.cc"],
    hdrs = ["internal/forest_checks.h"],
    deps = [
        ":disjoint_sets",
        ":graph",
        ":ordered_graph",
        ":position",
        ":rooted_forest",
        ":sorting",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "gathered_edges",
    hdrs = ["internal/gathered_edges.h"],
    deps = [
        ":edge_array",
        ":position",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
    ],
)

cc_library(
    name = "key_scan",
    srcs = ["internal/key_scan.cc"],
    hdrs = ["internal/key_scan.h"],
    deps = [
        ":edge_array",
        ":position",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "rooted_forest",
    srcs = ["internal/rooted_forest.cc"],
    hdrs = ["internal/rooted_forest.h"],
    deps = [
        ":ordered_graph",
        ":position",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "sorting",
    srcs = ["internal/edge_ids.cc"],
    hdrs = [
        "internal/edge_ids.h",
        "internal/sorted_edges.h",
    ],
    deps = [
        ":edge_array",
        ":graph",
        ":parallelism",
        ":position",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:sorting",
        "@com_google_absl//absl/container:inlined_vector",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "position",
    hdrs = ["internal/position.h"],
    deps = [":graph"],
)

filegroup(
    name = "public_headers",
    srcs = glob(["*.h"]),
    visibility = [
        "//:__pkg__",
        "//tests/examples:__pkg__",
    ],
)

cc_library(
    name = "first_batch",
    hdrs = ["internal/first_batch.h"],
    deps = [
        ":edge_array",
        "//mst/base:parallel",
        "//mst/base:random",
    ],
)

cc_library(
    name = "constraints",
    hdrs = ["constraints.h"],
    visibility = ["//visibility:public"],
    deps = [":graph"],
)

cc_library(
    name = "constrained_graph",
    srcs = ["internal/constrained_graph.cc"],
    hdrs = ["internal/constrained_graph.h"],
    deps = [
        ":constraints",
        ":disjoint_sets",
        ":ordered_graph",
        ":parallelism",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "arborescence_options",
    hdrs = ["arborescence_options.h"],
    visibility = ["//visibility:public"],
    deps = [":constraints"],
)
