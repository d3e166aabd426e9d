# Filter-Kruskal, Borůvka's algorithm, and the edges that they choose.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//:library"])

cc_library(
    name = "boruvka",
    srcs = ["boruvka.cc"],
    hdrs = ["boruvka.h"],
    deps = [
        ":chosen_edges",
        ":steps",
        "//mst:forest",
        "//mst/base:random",
        "//mst/boruvka:multigraph",
        "//mst/graph:disjoint_sets",
        "//mst/graph:first_batch",
        "//mst/graph:gathered_edges",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
    ],
)

cc_library(
    name = "chosen_edges",
    hdrs = ["chosen_edges.h"],
    deps = [
        "//mst:forest",
        "//mst/base:buffer",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//mst/graph:position",
        "//mst/graph:sorting",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "filter_kruskal",
    srcs = [
        "filter_kruskal.cc",
        "tree_labels.cc",
    ],
    hdrs = [
        "filter_kruskal.h",
        "tree_labels.h",
    ],
    deps = [
        ":boruvka",
        ":chosen_edges",
        "//mst:forest",
        "//mst/base:bit_set",
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:random",
        "//mst/graph:disjoint_sets",
        "//mst/graph:first_batch",
        "//mst/graph:key_scan",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//mst/graph:sorting",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "steps",
    srcs = ["steps.cc"],
    hdrs = ["steps.h"],
    deps = [
        ":chosen_edges",
        "//mst/boruvka:edge_pass",
        "//mst/boruvka:multigraph",
        "//mst/boruvka:sorted_steps",
        "//mst/boruvka:step",
        "//mst/graph:key_scan",
        "//mst/graph:parallelism",
    ],
)
