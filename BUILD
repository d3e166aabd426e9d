load("@rules_cc//cc:defs.bzl", "cc_library")

# Under layering_check, a user may include only the headers that a direct
# dependency lists. So a target that gathers others lists theirs again.
CORE_HEADERS = [
    "//mst:public_headers",
    "//mst/dynamic:public_headers",
    "//mst/graph:public_headers",
    "//oracle:public_headers",
    "//verify:public_headers",
]

# The whole library, without Boost and MPI.
cc_library(
    name = "mst_toolkit",
    textual_hdrs = CORE_HEADERS + ["//mst/io:public_headers"],
    visibility = ["//visibility:public"],
    deps = [
        ":core",
        "//mst/io",
    ],
)

# The same without files, and so with no dependency but Abseil.
cc_library(
    name = "core",
    textual_hdrs = CORE_HEADERS,
    visibility = ["//visibility:public"],
    deps = [
        "//mst:arborescence",
        "//mst:bottleneck",
        "//mst:clustering",
        "//mst:constrained_forest",
        "//mst:forests_in_order",
        "//mst:kkt",
        "//mst:spanning_forest",
        "//mst:streaming",
        "//mst:version",
        "//mst/dynamic:dynamic_forest",
        "//mst/dynamic:incremental_forest",
        "//mst/dynamic:snapshot",
        "//mst/graph",
        "//mst/graph:arborescence_options",
        "//mst/graph:constraints",
        "//mst/graph:conversions",
        "//mst/graph:disjoint_sets",
        "//mst/graph:total_weight",
        "//oracle:ackermann",
        "//oracle:boruvka_tree",
        "//oracle:oracles",
        "//oracle:vertex_oracle",
        "//verify:arborescence_verifier",
        "//verify:constrained_verifier",
        "//verify:sensitivity",
        "//verify:streaming_verifier",
        "//verify:verifier",
    ],
)

filegroup(
    name = "docs",
    srcs = glob(["docs/*.md"]) + [
        "MODULE.bazel",
        "README.md",
    ],
    visibility = ["//tests/examples:__pkg__"],
)

# Who may use the internals of //mst/graph.
package_group(
    name = "library",
    packages = [
        "-//tests/compatibility/...",
        "//benchmarks/...",
        "//mst/...",
        "//oracle/...",
        "//tests/...",
        "//verify/...",
    ],
)
