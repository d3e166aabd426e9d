# Trees of points and of matrices. Only this folder depends on Highway.

load("@rules_cc//cc:defs.bzl", "cc_library")

package(default_visibility = [
    "//benchmarks:__pkg__",
    "//tests/mst/points:__pkg__",
])

# A distance is a fixed sequence of operations, whatever the build's own flags.
EXACT_ARITHMETIC = [
    "-fno-fast-math",
    "-ffp-contract=off",
]

cc_library(
    name = "points",
    textual_hdrs = [":public_headers"],
    visibility = ["//visibility:public"],
    deps = [
        ":hdbscan",
        ":tree",
    ],
)

filegroup(
    name = "public_headers",
    srcs = glob(["*.h"]),
    visibility = ["//tests/examples:__pkg__"],
)

cc_library(
    name = "hdbscan",
    srcs = [
        "hdbscan.cc",
        "internal/condensed_tree.cc",
    ],
    hdrs = [
        "hdbscan.h",
        "internal/condensed_tree.h",
    ],
    copts = EXACT_ARITHMETIC,
    visibility = ["//visibility:public"],
    deps = [
        "//mst:clustering",
        "//mst/graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "metric",
    hdrs = ["metric.h"],
    visibility = ["//visibility:public"],
)

cc_library(
    name = "views",
    srcs = [
        "matrix_view.cc",
        "point_view.cc",
    ],
    hdrs = [
        "matrix_view.h",
        "options.h",
        "point_view.h",
    ],
    visibility = ["//visibility:public"],
    deps = [
        ":metric",
        "//mst/graph",
        "//mst/graph:parallelism",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "tree",
    srcs = [
        "complete_graph.cc",
        "internal/methods.cc",
        "tree.cc",
        "verify.cc",
    ],
    hdrs = [
        "internal/methods.h",
        "tree.h",
        "verify.h",
    ],
    copts = EXACT_ARITHMETIC,
    visibility = ["//visibility:public"],
    deps = [
        ":all_pairs",
        ":choice",
        ":equal_points",
        ":kd_space",
        ":matrix_scan",
        ":point_set",
        ":views",
        "//mst/base:buffer",
        "//mst/graph",
        "//mst/graph:disjoint_sets",
        "//mst/graph:sorting",
        "//verify:verdict",
        "//verify:verifier",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "point_set",
    srcs = [
        "internal/links.cc",
        "internal/point_set.cc",
        "internal/progress.cc",
        "internal/selection.cc",
        "internal/smallest.cc",
        "internal/tree_line.cc",
    ],
    hdrs = [
        "internal/links.h",
        "internal/point_set.h",
        "internal/progress.h",
        "internal/selection.h",
        "internal/smallest.h",
        "internal/space.h",
        "internal/targets.h",
        "internal/tree_line.h",
    ],
    copts = EXACT_ARITHMETIC,
    deps = [
        ":views",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/base:random",
        "//mst/base:range_maximum",
        "//mst/base:select",
        "//mst/base:sorting",
        "//mst/graph",
        "//mst/graph:disjoint_sets",
        "//mst/graph:edge_array",
        "//mst/graph:parallelism",
        "//oracle:cartesian_line",
        "@com_google_absl//absl/base",
        "@com_google_absl//absl/base:core_headers",
        "@com_google_absl//absl/cleanup",
        "@com_google_absl//absl/container:inlined_vector",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
        "@highway//:hwy",
    ],
)

cc_library(
    name = "equal_points",
    srcs = [
        "internal/equal_points.cc",
    ],
    hdrs = [
        "internal/equal_points.h",
    ],
    copts = EXACT_ARITHMETIC,
    deps = [
        ":point_set",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/graph:disjoint_sets",
        "//mst/graph:parallelism",
        "@com_google_absl//absl/hash",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "projection",
    srcs = [
        "internal/axes.cc",
        "internal/projection.cc",
    ],
    hdrs = [
        "internal/axes.h",
        "internal/projection.h",
    ],
    copts = EXACT_ARITHMETIC,
    deps = [
        ":point_set",
        "//mst/base:parallel",
        "//mst/base:random",
        "//mst/base:select",
        "//mst/graph:parallelism",
    ],
)

cc_library(
    name = "choice",
    srcs = [
        "internal/choice.cc",
        "internal/survey.cc",
    ],
    hdrs = [
        "internal/choice.h",
        "internal/survey.h",
    ],
    copts = EXACT_ARITHMETIC,
    deps = [
        ":all_pairs",
        ":kd_space",
        ":point_set",
        ":projection",
        "//mst/base:random",
    ],
)

cc_library(
    name = "kd_space",
    srcs = [
        "internal/component_search.cc",
        "internal/kd_boruvka.cc",
        "internal/kd_space.cc",
        "internal/kd_tree.cc",
        "internal/near_kernel.cc",
        "internal/near_lists.cc",
        "internal/outward_search.cc",
        "internal/probe_kernel.cc",
    ],
    hdrs = [
        "internal/component_search.h",
        "internal/core_search.h",
        "internal/kd_boruvka.h",
        "internal/kd_space.h",
        "internal/kd_tree.h",
        "internal/near_kernel.h",
        "internal/near_lists.h",
        "internal/outward_search.h",
        "internal/probe_kernel.h",
    ],
    copts = EXACT_ARITHMETIC,
    textual_hdrs = ["internal/lane_walk-inl.h"],
    deps = [
        ":point_set",
        ":projection",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/base:random",
        "//mst/base:select",
        "//mst/boruvka:step",
        "//mst/graph:disjoint_sets",
        "@com_google_absl//absl/base",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/types:span",
        "@highway//:hwy",
    ],
)

cc_library(
    name = "all_pairs",
    srcs = [
        "internal/all_pairs.cc",
        "internal/blocks.cc",
        "internal/line_pass.cc",
        "internal/pair_kernels.cc",
        "internal/pair_screen.cc",
    ],
    hdrs = [
        "internal/all_pairs.h",
        "internal/blocks.h",
        "internal/line_pass.h",
        "internal/pair_kernels.h",
        "internal/pair_screen.h",
    ],
    copts = EXACT_ARITHMETIC,
    deps = [
        ":point_set",
        "//mst/base:buffer",
        "//mst/base:parallel",
        "//mst/base:prefetch",
        "//mst/base:random",
        "@com_google_absl//absl/functional:function_ref",
        "@highway//:hwy",
    ],
)

cc_library(
    name = "matrix_scan",
    srcs = [
        "internal/matrix_scan.cc",
        "internal/row_kernel.cc",
        "internal/triangles.cc",
    ],
    hdrs = [
        "internal/matrix_scan.h",
        "internal/row_kernel.h",
        "internal/triangles.h",
    ],
    copts = EXACT_ARITHMETIC,
    deps = [
        ":point_set",
        ":views",
        "//mst/base:prefetch",
        "//mst/base:random",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
        "@highway//:hwy",
    ],
)
