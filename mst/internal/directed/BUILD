# Edmonds' algorithm, its heaps and its exact costs.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//:library"])

cc_library(
    name = "costs",
    hdrs = ["costs.h"],
    deps = [
        ":fixed_point",
        "//mst/base:wide_uint",
        "//mst/graph:edge_array",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "edmonds",
    hdrs = [
        "arc_heaps.h",
        "arc_lists.h",
        "best_arcs.h",
        "edmonds.h",
        "labelled_sets.h",
        "path_arcs.h",
    ],
    deps = [
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/graph",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "fixed_point",
    srcs = ["fixed_point.cc"],
    hdrs = ["fixed_point.h"],
    deps = [
        "@com_google_absl//absl/base",
        "@com_google_absl//absl/container:inlined_vector",
        "@com_google_absl//absl/numeric:bits",
    ],
)

cc_library(
    name = "summable",
    hdrs = ["summable.h"],
    deps = [
        "//mst/graph",
        "//mst/graph:edge_array",
        "//mst/graph:ordered_graph",
    ],
)

cc_library(
    name = "problem",
    srcs = ["problem.cc"],
    hdrs = ["problem.h"],
    deps = [
        ":costs",
        ":edmonds",
        "//mst/base:buffer",
        "//mst/graph",
        "//mst/graph:arborescence_options",
        "//mst/graph:constrained_graph",
        "//mst/graph:constraints",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)
