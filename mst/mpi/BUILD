load("@rules_cc//cc:defs.bzl", "cc_library")

# Manual, so that //... builds without MPI.
cc_library(
    name = "mpi",
    hdrs = ["distributed.h"],
    tags = ["manual"],
    visibility = ["//visibility:public"],
    deps = [
        ":channel",
        ":library",
        "//mst:streaming",
        "//verify:streaming_verifier",
        "@com_google_absl//absl/cleanup",
        "@com_google_absl//absl/functional:function_ref",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "channel",
    srcs = ["internal/channel.cc"],
    hdrs = ["internal/channel.h"],
    tags = ["manual"],
    deps = [
        ":library",
        ":lockstep",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "lockstep",
    srcs = [
        "internal/failure.cc",
        "internal/lockstep.cc",
    ],
    hdrs = [
        "internal/failure.h",
        "internal/lockstep.h",
    ],
    tags = ["manual"],
    deps = [
        ":library",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

# To use your own MPI, pass --@mst_toolkit//mst/mpi:library=//your:mpi.
label_flag(
    name = "library",
    build_setting_default = "@mst_toolkit_mpi//:mpi",
    tags = ["manual"],
    visibility = ["//visibility:public"],
)

filegroup(
    name = "public_headers",
    srcs = glob(["*.h"]),
    visibility = ["//tests/examples:__pkg__"],
)

cc_library(
    name = "spread",
    hdrs = ["spread.h"],
    tags = ["manual"],
    textual_hdrs = ["spread_types.h"],
    visibility = ["//visibility:public"],
    deps = [
        ":job",
        ":library",
        ":spread_algorithms",
        ":spread_types",
        "//mst/base:buffer",
        "//mst/graph",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/types:span",
    ],
)

cc_library(
    name = "spread_types",
    hdrs = ["spread_types.h"],
    tags = ["manual"],
    deps = [
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "//mst/graph:parallelism",
        "//verify:verdict",
    ],
)

cc_library(
    name = "job",
    srcs = ["internal/spread/job.cc"],
    hdrs = [
        "internal/spread/job.h",
        "internal/spread/route.h",
    ],
    tags = ["manual"],
    visibility = ["//cli:__pkg__"],
    deps = [
        ":channel",
        ":library",
        ":spread_types",
        "//mst/base:buffer",
        "//mst/base:random",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/status:statusor",
    ],
)

cc_library(
    name = "spread_algorithms",
    srcs = [
        "internal/spread/local_graph.cc",
        "internal/spread/matcher.cc",
        "internal/spread/owned_vertices.cc",
        "internal/spread/share.cc",
        "internal/spread/solver.cc",
        "internal/spread/verifier.cc",
    ],
    hdrs = [
        "internal/spread/local_graph.h",
        "internal/spread/matcher.h",
        "internal/spread/numbering.h",
        "internal/spread/owned_vertices.h",
        "internal/spread/share.h",
        "internal/spread/solver.h",
        "internal/spread/verifier.h",
    ],
    tags = ["manual"],
    deps = [
        ":job",
        ":spread_types",
        "//mst:spanning_forest",
        "//mst/base:count_bits",
        "//mst/base:prefetch",
        "//mst/base:seeded_hash",
        "//mst/graph",
        "//mst/graph:disjoint_sets",
        "//mst/graph:edge_array",
        "//mst/graph:numbered_edge",
        "//mst/graph:parallelism",
        "@com_google_absl//absl/numeric:bits",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
    ],
)
