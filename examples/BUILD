load("@rules_cc//cc:defs.bzl", "cc_binary")

package(default_visibility = ["//tests:__subpackages__"])

cc_binary(
    name = "after_the_tree",
    srcs = ["after_the_tree.cc"],
    deps = [
        "//mst:clustering",
        "//mst:spanning_forest",
        "//verify:sensitivity",
    ],
)

cc_binary(
    name = "boost_switch",
    srcs = ["boost_switch.cc"],
    deps = [
        "//mst/boost",
        "@boost.graph",
    ],
)

cc_binary(
    name = "changing_network",
    srcs = ["changing_network.cc"],
    deps = [
        "//mst/dynamic:dynamic_forest",
        "//mst/dynamic:incremental_forest",
    ],
)

cc_binary(
    name = "custom_oracle",
    srcs = ["custom_oracle.cc"],
    deps = [
        "//oracle:path_oracle",
        "//verify:verifier",
    ],
)

cc_binary(
    name = "custom_weight",
    srcs = ["custom_weight.cc"],
    deps = ["//mst:spanning_forest"],
)

cc_binary(
    name = "points",
    srcs = ["points.cc"],
    deps = [
        "//mst/points:hdbscan",
        "//mst/points:tree",
    ],
)

cc_binary(
    name = "project_weight",
    srcs = ["project_weight.cc"],
    deps = ["//mst:spanning_forest"],
)

cc_binary(
    name = "quick_start",
    srcs = ["quick_start.cc"],
    deps = [
        "//mst:spanning_forest",
        "//mst/graph",
        "//oracle:oracles",
        "//verify:verifier",
    ],
)

cc_binary(
    name = "seeded_kkt",
    srcs = ["seeded_kkt.cc"],
    deps = [
        "//mst:kkt",
        "//mst:spanning_forest",
        "//oracle:oracles",
    ],
)

cc_binary(
    name = "stream_edges",
    srcs = ["stream_edges.cc"],
    deps = ["//mst:streaming"],
)

cc_binary(
    name = "variants",
    srcs = ["variants.cc"],
    deps = [
        "//mst:arborescence",
        "//mst:constrained_forest",
        "//mst:forests_in_order",
        "//mst/graph:total_weight",
        "//verify:arborescence_verifier",
        "//verify:constrained_verifier",
    ],
)

cc_binary(
    name = "verify_other_library",
    srcs = ["verify_other_library.cc"],
    deps = [
        "//mst/graph:conversions",
        "//verify:verifier",
    ],
)

cc_binary(
    name = "widest_path",
    srcs = ["widest_path.cc"],
    deps = ["//mst:bottleneck"],
)

cc_binary(
    name = "mpi_shards",
    srcs = ["mpi_shards.cc"],
    tags = ["manual"],
    deps = [
        "//mst/io:read",
        "//mst/io:text",
        "//mst/mpi",
        "//mst/mpi:library",
        "@com_google_absl//absl/strings",
    ],
)

filegroup(
    name = "programs",
    srcs = [
        ":after_the_tree",
        ":boost_switch",
        ":changing_network",
        ":custom_oracle",
        ":custom_weight",
        ":points",
        ":project_weight",
        ":quick_start",
        ":seeded_kkt",
        ":stream_edges",
        ":variants",
        ":verify_other_library",
        ":widest_path",
    ],
)

filegroup(
    name = "sources",
    srcs = glob(["*.cc"]),
)

filegroup(
    name = "data",
    srcs = glob(["data/*"]),
)

cc_binary(
    name = "mpi_spread",
    srcs = ["mpi_spread.cc"],
    tags = ["manual"],
    deps = [
        "//mst/mpi:library",
        "//mst/mpi:spread",
    ],
)
