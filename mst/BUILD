load("@rules_cc//cc:defs.bzl", "cc_library")

cc_library(
    name = "spanning_forest",
    srcs = ["spanning_forest.cc"],
    hdrs = ["spanning_forest.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":forest",
        "//mst/base:parallel",
        "//mst/boruvka:multigraph",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//mst/internal/solver:boruvka",
        "//mst/internal/solver:filter_kruskal",
        "//mst/internal/solver:steps",
    ],
)

# Supplies the default oracle to //mst/internal/kkt.
cc_library(
    name = "kkt",
    srcs = ["kkt.cc"],
    hdrs = ["kkt.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":forest",
        ":kkt_options",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/internal/kkt",
        "//oracle:default_oracle",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "kkt_options",
    hdrs = ["kkt_options.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//mst/base:random",
        "//mst/graph:parallelism",
        "//oracle:path_oracle",
    ],
)

cc_library(
    name = "forest",
    hdrs = ["forest.h"],
    visibility = ["//visibility:public"],
    deps = ["//mst/graph"],
)

cc_library(
    name = "bottleneck",
    srcs = ["bottleneck.cc"],
    hdrs = ["bottleneck.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":spanning_forest",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//mst/graph:rooted_forest",
        "//oracle:default_oracle",
        "//oracle:path_oracle",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "clustering",
    srcs = ["clustering.cc"],
    hdrs = ["clustering.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":spanning_forest",
        "//mst/graph",
        "//mst/graph:disjoint_sets",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "streaming",
    hdrs = ["streaming.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":streaming_options",
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "//mst/internal/stream:forest_buffer",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "version",
    hdrs = ["version.h"],
    visibility = ["//visibility:public"],
)

cc_library(
    name = "streaming_options",
    hdrs = ["streaming_options.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":spanning_forest",
        "//mst/graph",
    ],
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
    name = "arborescence",
    srcs = ["arborescence.cc"],
    hdrs = ["arborescence.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//mst/graph",
        "//mst/graph:arborescence_options",
        "//mst/graph:constraints",
        "//mst/graph:ordered_graph",
        "//mst/graph:position",
        "//mst/graph:sorting",
        "//mst/internal/directed:problem",
        "//mst/internal/directed:summable",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "constrained_forest",
    srcs = ["constrained_forest.cc"],
    hdrs = ["constrained_forest.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":forest",
        ":spanning_forest",
        "//mst/graph",
        "//mst/graph:constrained_graph",
        "//mst/graph:constraints",
        "//mst/graph:ordered_graph",
        "//mst/graph:position",
        "//mst/internal/solver:chosen_edges",
        "//mst/internal/solver:filter_kruskal",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "forests_in_order",
    srcs = ["forests_in_order.cc"],
    hdrs = ["forests_in_order.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":constrained_forest",
        "//mst/graph",
        "//mst/graph:constraints",
        "//mst/graph:ordered_graph",
        "//mst/internal/directed:costs",
        "//mst/internal/directed:summable",
        "//mst/internal/ranking:swap_finder",
        "//verify:sensitivity",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status:statusor",
    ],
)
