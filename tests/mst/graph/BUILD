load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "conversions_test",
    size = "small",
    srcs = ["conversions_test.cc"],
    deps = [
        "//mst/graph:conversions",
        "//mst/graph:total_weight",
        "//tests/support:samples",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "graph_test",
    size = "small",
    srcs = ["graph_test.cc"],
    deps = [
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "disjoint_sets_test",
    size = "small",
    srcs = ["disjoint_sets_test.cc"],
    deps = [
        "//mst/base:random",
        "//mst/graph:disjoint_sets",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "lifetime_test",
    size = "small",
    srcs = ["lifetime_test.cc"],
    deps = [
        "//mst/graph",
        "//mst/graph:ordered_graph",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "kernels_test",
    size = "small",
    srcs = ["kernels_test.cc"],
    tags = ["threads"],
    deps = [
        "//mst/graph:key_scan",
        "//mst/graph:ordered_graph",
        "//mst/graph:sorting",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "order_by_test",
    size = "small",
    srcs = ["order_by_test.cc"],
    deps = [
        "//mst:clustering",
        "//mst:streaming",
        "//mst/graph",
        "//oracle:vertex_oracle",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "//tests/support:solvers",
        "//verify:streaming_verifier",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
