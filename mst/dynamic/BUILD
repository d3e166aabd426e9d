# Forests that follow a changing graph.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = [
    "//benchmarks:__pkg__",
    "//tests/mst/dynamic:__pkg__",
])

filegroup(
    name = "public_headers",
    srcs = glob(["*.h"]),
    visibility = [
        "//:__pkg__",
        "//tests/examples:__pkg__",
    ],
)

cc_library(
    name = "incremental_forest",
    hdrs = ["incremental_forest.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":leader_tree",
        ":snapshot",
        "//mst:spanning_forest",
        "//mst/base:prefetch",
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "dynamic_forest",
    hdrs = ["dynamic_forest.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":forest_keeper",
        ":id_index",
        ":slots",
        ":snapshot",
        "//mst:spanning_forest",
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "snapshot",
    hdrs = ["snapshot.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "//oracle:oracles",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "slots",
    hdrs = [
        "internal/edge_slots.h",
        "internal/slot_order.h",
    ],
    deps = [
        ":numbered_order",
        "//mst/base:segmented_vector",
        "//mst/base:select",
        "//mst/graph:numbered_edge",
        "@com_google_absl//absl/base:core_headers",
    ],
)

cc_library(
    name = "leader_tree",
    hdrs = ["internal/leader_tree.h"],
    deps = [
        ":numbered_order",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:random",
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "@com_google_absl//absl/base:core_headers",
    ],
)

cc_library(
    name = "link_cut_forest",
    srcs = ["internal/link_cut_forest.cc"],
    hdrs = ["internal/link_cut_forest.h"],
    deps = [
        ":slots",
        "//mst/base:buffer",
        "//mst/base:random",
        "//mst/graph",
    ],
)

cc_library(
    name = "id_index",
    srcs = ["internal/id_index.cc"],
    hdrs = ["internal/id_index.h"],
    deps = [
        ":slots",
        "//mst/base:buffer",
        "//mst/graph:numbered_edge",
    ],
)

cc_library(
    name = "live_edges",
    srcs = [
        "internal/arm_lists.cc",
        "internal/live_edges.cc",
    ],
    hdrs = [
        "internal/arm_lists.h",
        "internal/live_edges.h",
    ],
    deps = [
        ":link_cut_forest",
        ":slots",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:segmented_vector",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "cut_index",
    srcs = [
        "internal/chunk_table.cc",
        "internal/cut_index.cc",
        "internal/tours.cc",
    ],
    hdrs = [
        "internal/chunk_table.h",
        "internal/cut_index.h",
        "internal/tours.h",
    ],
    deps = [
        ":live_edges",
        ":slots",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:random",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:rooted_forest",
        "@com_google_absl//absl/container:inlined_vector",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "forest_keeper",
    srcs = [
        "internal/flood.cc",
        "internal/forest_keeper.cc",
        "internal/replacement_search.cc",
    ],
    hdrs = [
        "internal/flood.h",
        "internal/forest_keeper.h",
        "internal/replacement_search.h",
    ],
    deps = [
        ":cut_index",
        ":link_cut_forest",
        ":live_edges",
        ":slots",
        "//mst:spanning_forest",
        "//mst/base:prefetch",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:position",
        "//mst/graph:rooted_forest",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "numbered_order",
    hdrs = ["internal/numbered_order.h"],
    deps = [
        "//mst/graph",
        "//mst/graph:edge_array",
        "//mst/graph:numbered_edge",
    ],
)
