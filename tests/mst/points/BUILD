load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

cc_library(
    name = "clouds",
    testonly = True,
    srcs = ["clouds.cc"],
    hdrs = ["clouds.h"],
    copts = ["-ffp-contract=off"],
    deps = [
        "//mst:spanning_forest",
        "//mst/base:random",
        "//mst/graph",
        "//mst/points:views",
    ],
)

cc_test(
    name = "point_tree_test",
    size = "small",
    srcs = ["point_tree_test.cc"],
    tags = ["threads"],
    deps = [
        ":clouds",
        "//mst:spanning_forest",
        "//mst/points:point_set",
        "//mst/points:tree",
        "//tests/support:samples",
        "//verify:verifier",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
        "@highway//:hwy",
    ],
)

cc_test(
    name = "matrix_tree_test",
    size = "small",
    srcs = ["matrix_tree_test.cc"],
    tags = ["threads"],
    deps = [
        ":clouds",
        "//mst/points:tree",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "hdbscan_test",
    size = "small",
    srcs = ["hdbscan_test.cc"],
    deps = [
        "//mst/graph:disjoint_sets",
        "//mst/points:hdbscan",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "choice_test",
    size = "small",
    srcs = ["choice_test.cc"],
    deps = [
        ":clouds",
        "//mst/base:random",
        "//mst/points:choice",
        "//mst/points:equal_points",
        "//mst/points:projection",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
