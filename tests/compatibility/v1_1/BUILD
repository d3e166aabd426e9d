# Frozen: what release 1.1.0 added. Never edit this file to make it pass.

load("@rules_cc//cc:defs.bzl", "cc_test")
load("//tests/compatibility/v1_0:targets.bzl", "gives_headers")

TARGETS = {
    "//mst:arborescence": ["mst/arborescence.h"],
    "//mst:constrained_forest": ["mst/constrained_forest.h"],
    "//mst:forests_in_order": ["mst/forests_in_order.h"],
    "//mst/dynamic:dynamic_forest": ["mst/dynamic/dynamic_forest.h"],
    "//mst/dynamic:incremental_forest": ["mst/dynamic/incremental_forest.h"],
    "//mst/dynamic:snapshot": ["mst/dynamic/snapshot.h"],
    "//mst/graph": ["mst/graph/order_by.h"],
    "//mst/graph:constraints": ["mst/graph/constraints.h"],
    "//mst/io": [
        "mst/io/input_file.h",
        "mst/io/other_columns.h",
        "mst/io/row_writer.h",
        "mst/io/tsplib_rule.h",
    ],
    "//mst/io:row_writer": ["mst/io/row_writer.h"],
    "//mst/io/graphml": ["mst/io/graphml/reader.h"],
    "//mst/points:hdbscan": ["mst/points/hdbscan.h"],
    "//mst/points:tree": [
        "mst/points/tree.h",
        "mst/points/verify.h",
    ],
    "//mst/points:views": [
        "mst/points/matrix_view.h",
        "mst/points/options.h",
        "mst/points/point_view.h",
    ],
    "//verify:constrained_verifier": ["mst/verify/constrained_verifier.h"],
}

[
    gives_headers(
        name = "uses" + target[1:].replace("/", "_").replace(":", "_"),
        headers = headers,
        target = target,
    )
    for target, headers in TARGETS.items()
]

cc_test(
    name = "library_test",
    size = "small",
    srcs = ["library_test.cc"],
    deps = [
        "//:mst_toolkit",
        "//mst/io/graphml",
        "//mst/points",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "command_test",
    size = "small",
    srcs = ["command_test.cc"],
    data = ["//cli:mst"],
    deps = [
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
