load("@rules_cc//cc:defs.bzl", "cc_library")

# Supplies the default oracle to :verify_with_oracle.
cc_library(
    name = "verifier",
    srcs = ["verifier.cc"],
    hdrs = ["verifier.h"],
    include_prefix = "mst/verify",
    visibility = ["//visibility:public"],
    deps = [
        ":verdict",
        ":verify_options",
        ":verify_with_oracle",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//oracle:default_oracle",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "verdict",
    srcs = ["verdict.cc"],
    hdrs = ["verdict.h"],
    include_prefix = "mst/verify",
    visibility = ["//visibility:public"],
    deps = [
        "//mst/graph",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "verify_options",
    hdrs = ["verify_options.h"],
    include_prefix = "mst/verify",
    visibility = ["//visibility:public"],
    deps = [
        "//mst/graph:parallelism",
        "//oracle:path_oracle",
    ],
)

cc_library(
    name = "sensitivity",
    srcs = ["sensitivity.cc"],
    hdrs = [
        "internal/gaps.h",
        "sensitivity.h",
    ],
    include_prefix = "mst/verify",
    visibility = ["//visibility:public"],
    deps = [
        ":path_cover",
        ":verifier",
        "//mst/graph",
        "//mst/graph:first_batch",
        "//mst/graph:forest_checks",
        "//mst/graph:gathered_edges",
        "//mst/graph:ordered_graph",
        "//mst/graph:parallelism",
        "//mst/graph:sorting",
        "//oracle:default_oracle",
        "//oracle:edge_screen",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "streaming_verifier",
    hdrs = ["streaming_verifier.h"],
    include_prefix = "mst/verify",
    visibility = ["//visibility:public"],
    deps = [
        ":stream_judge",
        ":verdict",
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "//oracle:oracles",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

# The algorithm. It knows no concrete oracle.
cc_library(
    name = "verify_with_oracle",
    srcs = ["internal/verify_with_oracle.cc"],
    hdrs = [
        "internal/edge_judge.h",
        "internal/verify_with_oracle.h",
    ],
    include_prefix = "mst/verify",
    deps = [
        ":verdict",
        ":verify_options",
        "//mst/base:parallel",
        "//mst/graph",
        "//mst/graph:edge_array",
        "//mst/graph:forest_checks",
        "//mst/graph:gathered_edges",
        "//mst/graph:key_scan",
        "//mst/graph:ordered_graph",
        "//mst/graph:sorting",
        "//oracle:checked_oracle",
        "//oracle:edge_screen",
        "//oracle:path_oracle",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "stream_judge",
    srcs = ["internal/stream_judge.cc"],
    hdrs = ["internal/stream_judge.h"],
    include_prefix = "mst/verify",
    deps = [
        "//mst/graph:forest_checks",
        "//mst/graph:numbered_edge",
        "//mst/graph:ordered_graph",
        "//mst/graph:position",
        "//mst/graph:sorting",
        "//oracle:edge_screen",
        "//oracle:oracle_options",
        "//oracle:oracles",
        "//oracle:path_oracle",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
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
    name = "constrained_verifier",
    srcs = ["constrained_verifier.cc"],
    hdrs = ["constrained_verifier.h"],
    include_prefix = "mst/verify",
    visibility = ["//visibility:public"],
    deps = [
        ":verifier",
        "//mst/graph",
        "//mst/graph:constrained_graph",
        "//mst/graph:constraints",
        "//mst/graph:ordered_graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "path_cover",
    hdrs = ["internal/path_cover.h"],
    include_prefix = "mst/verify",
    visibility = ["//mst:__subpackages__"],
    deps = [
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:select",
        "//mst/graph:rooted_forest",
    ],
)

cc_library(
    name = "arborescence_verdict",
    srcs = ["arborescence_verdict.cc"],
    hdrs = ["arborescence_verdict.h"],
    include_prefix = "mst/verify",
    visibility = ["//visibility:public"],
    deps = [
        "//mst/graph",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/strings",
    ],
)

cc_library(
    name = "arc_swaps",
    srcs = [
        "internal/arc_swaps.cc",
        "internal/arc_tree.cc",
    ],
    hdrs = [
        "internal/arc_swaps.h",
        "internal/arc_tree.h",
    ],
    include_prefix = "mst/verify",
    deps = [
        ":arborescence_verdict",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/internal/directed:costs",
        "//mst/internal/directed:problem",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "arborescence_verifier",
    srcs = ["arborescence_verifier.cc"],
    hdrs = ["arborescence_verifier.h"],
    include_prefix = "mst/verify",
    visibility = ["//visibility:public"],
    deps = [
        ":arborescence_verdict",
        ":arc_swaps",
        "//mst/graph",
        "//mst/graph:arborescence_options",
        "//mst/graph:constraints",
        "//mst/graph:ordered_graph",
        "//mst/internal/directed:problem",
        "//mst/internal/directed:summable",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)
