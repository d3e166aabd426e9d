load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library")

cc_library(
    name = "generators",
    srcs = ["generators.cc"],
    hdrs = ["generators.h"],
    visibility = ["//tests:__subpackages__"],
    deps = [
        "//mst/base:random",
        "//mst/graph",
    ],
)

cc_library(
    name = "structured_graphs",
    srcs = ["structured_graphs.cc"],
    hdrs = ["structured_graphs.h"],
    visibility = ["//tests:__subpackages__"],
    deps = [":generators"],
)

cc_library(
    name = "families",
    hdrs = ["families.h"],
    deps = [":generators"],
)

cc_library(
    name = "measure",
    srcs = ["measure.cc"],
    hdrs = ["measure.h"],
    deps = [
        "//mst/base:parallel",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_library(
    name = "contenders",
    hdrs = ["contenders.h"],
    deps = [
        ":measure",
        "//mst:kkt",
        "//mst:spanning_forest",
        "//verify:verifier",
    ],
)

cc_library(
    name = "baselines",
    srcs = glob(["baselines/*.cc"]),
    hdrs = glob(["baselines/*.h"]),
    deps = [
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/base:select",
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//mst/graph:rooted_forest",
        "//mst/graph:sorting",
        "//oracle:path_oracle",
        "@com_google_absl//absl/numeric:bits",
    ],
)

cc_binary(
    name = "oracle_benchmark",
    srcs = ["oracle_benchmark.cc"],
    deps = [
        ":baselines",
        ":trees",
        "//oracle:oracles",
        "@com_github_google_benchmark//:benchmark",
        "@com_google_absl//absl/strings",
    ],
)

cc_binary(
    name = "forest_benchmark",
    srcs = ["forest_benchmark.cc"],
    deps = [
        ":contenders",
        ":families",
        ":measure",
        ":structured_graphs",
        "//mst/graph:disjoint_sets",
        "@com_google_absl//absl/strings",
    ],
)

cc_binary(
    name = "bounds_benchmark",
    srcs = ["bounds_benchmark.cc"],
    deps = [
        ":generators",
        ":measure",
        "//oracle:oracles",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_binary(
    name = "applications_benchmark",
    srcs = ["applications_benchmark.cc"],
    deps = [
        ":contenders",
        ":families",
        ":measure",
        "//mst:streaming",
        "//verify:sensitivity",
        "//verify:streaming_verifier",
    ],
)

cc_binary(
    name = "boost_benchmark",
    srcs = ["boost_benchmark.cc"],
    deps = [
        ":families",
        ":measure",
        ":to_boost",
        "//mst/boost",
        "@boost.graph",
    ],
)

# Needs Highway from the system.
cc_library(
    name = "vqsort_kruskal",
    srcs = ["vqsort_kruskal.cc"],
    hdrs = ["vqsort_kruskal.h"],
    linkopts = [
        "-lhwy",
        "-lhwy_contrib",
    ],
    tags = ["manual"],
    deps = [
        "//mst/base:buffer",
        "//mst/base:prefetch",
        "//mst/graph",
        "//mst/graph:disjoint_sets",
        "@com_google_absl//absl/base",
    ],
)

cc_binary(
    name = "centre_benchmark",
    srcs = ["centre_benchmark.cc"],
    tags = ["manual"],
    deps = [
        ":contenders",
        ":families",
        ":measure",
        ":vqsort_kruskal",
        "//oracle:oracles",
        "@com_google_absl//absl/strings",
    ],
)

# Needs LEMON and igraph from the system.
cc_binary(
    name = "peers_benchmark",
    srcs = ["peers_benchmark.cc"],
    linkopts = [
        "-ligraph",
        "-llemon",
    ],
    tags = ["manual"],
    deps = [
        ":contenders",
        ":families",
        ":measure",
        ":to_boost",
        ":vqsort_kruskal",
        "@boost.graph",
    ],
)

cc_library(
    name = "to_boost",
    hdrs = ["to_boost.h"],
    visibility = ["//tests:__subpackages__"],
    deps = [
        "//mst/graph",
        "@boost.graph",
    ],
)

cc_binary(
    name = "read_benchmark",
    srcs = ["read_benchmark.cc"],
    deps = [
        ":measure",
        "//mst/io:read",
    ],
)

cc_library(
    name = "trees",
    srcs = ["trees.cc"],
    hdrs = ["trees.h"],
    deps = [
        ":generators",
        "//mst:spanning_forest",
        "//mst/graph:disjoint_sets",
        "@com_google_absl//absl/strings",
    ],
)

cc_binary(
    name = "line_table_benchmark",
    srcs = ["line_table_benchmark.cc"],
    deps = [
        ":baselines",
        ":measure",
        ":trees",
        "//oracle:oracles",
    ],
)

cc_binary(
    name = "points_benchmark",
    srcs = ["points_benchmark.cc"],
    deps = [
        ":measure",
        "//mst/points:tree",
        "@com_google_absl//absl/strings:str_format",
    ],
)

cc_binary(
    name = "dynamic_benchmark",
    srcs = ["dynamic_benchmark.cc"],
    deps = [
        ":generators",
        ":measure",
        "//mst:spanning_forest",
        "//mst/dynamic:dynamic_forest",
        "//mst/dynamic:incremental_forest",
        "//mst/dynamic:link_cut_forest",
        "//mst/dynamic:slots",
    ],
)

# Needs LEMON from the system.
cc_binary(
    name = "variants_benchmark",
    srcs = ["variants_benchmark.cc"],
    linkopts = ["-llemon"],
    tags = ["manual"],
    deps = [
        ":families",
        ":generators",
        ":measure",
        "//mst:arborescence",
        "//mst:constrained_forest",
        "//mst:forests_in_order",
        "//mst:spanning_forest",
        "//mst/graph:total_weight",
        "//verify:sensitivity",
        "@com_google_absl//absl/numeric:int128",
    ],
)

cc_library(
    name = "spread_graphs",
    hdrs = ["spread_graphs.h"],
    tags = ["manual"],
    deps = [
        "//mst/base:random",
        "//mst/mpi:spread",
    ],
)

cc_binary(
    name = "mpi_benchmark",
    srcs = ["mpi_benchmark.cc"],
    tags = ["manual"],
    deps = [
        ":measure",
        ":spread_graphs",
        "//mst:spanning_forest",
        "//mst/mpi:library",
        "//mst/mpi:spread",
    ],
)

cc_binary(
    name = "pbgl_benchmark",
    srcs = ["pbgl_benchmark.cc"],
    linkopts = [
        "-lboost_graph_parallel",
        "-lboost_mpi",
        "-lboost_serialization",
    ],
    tags = ["manual"],
    deps = [
        ":measure",
        ":spread_graphs",
        "//mst/mpi:library",
    ],
)
