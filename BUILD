load("@rules_cc//cc:defs.bzl", "cc_library")

# The whole library, without Boost and MPI.
cc_library(
    name = "mst_toolkit",
    visibility = ["//visibility:public"],
    deps = [
        "//mst:kkt",
        "//mst:spanning_forest",
        "//mst/graph",
        "//mst/graph:disjoint_sets",
        "//oracle:ackermann",
        "//oracle:boruvka_tree",
        "//oracle:oracles",
        "//oracle:vertex_oracle",
        "//verify:verifier",
    ],
)

# Who may use the internals of //mst/graph.
package_group(
    name = "library",
    packages = [
        "//benchmarks/...",
        "//cli/...",
        "//mst/...",
        "//oracle/...",
        "//tests/...",
        "//verify/...",
    ],
)
