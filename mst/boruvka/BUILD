# Borůvka's machinery, which the solvers and the default oracle share. Not for users.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = ["//:library"])

cc_library(
    name = "multigraph",
    hdrs = ["multigraph.h"],
    deps = [
        ":edge_pass",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/graph:edge_array",
        "//mst/graph:position",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "step",
    srcs = ["clusters.cc"],
    hdrs = [
        "clusters.h",
        "picks.h",
        "step.h",
    ],
    deps = [
        ":edge_pass",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/base:select",
        "//mst/graph",
        "//mst/graph:edge_array",
        "//mst/graph:parallelism",
        "//mst/graph:position",
        "@com_google_absl//absl/base",
        "@com_google_absl//absl/container:inlined_vector",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "edge_pass",
    hdrs = ["edge_pass.h"],
    deps = [
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/graph",
    ],
)

cc_library(
    name = "sorted_steps",
    hdrs = ["sorted_steps.h"],
    deps = [
        ":multigraph",
        ":step",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/base:select",
        "//mst/base:sorting",
        "//mst/graph:sorting",
        "@com_google_absl//absl/types:span",
    ],
)
