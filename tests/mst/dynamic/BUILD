load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

cc_library(
    name = "recomputed",
    testonly = True,
    hdrs = ["recomputed.h"],
    deps = [
        "//mst/graph",
        "//mst/graph:numbered_edge",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
    ],
)

cc_test(
    name = "incremental_forest_test",
    size = "small",
    srcs = ["incremental_forest_test.cc"],
    deps = [
        ":recomputed",
        "//mst/dynamic:incremental_forest",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "dynamic_forest_test",
    size = "small",
    srcs = ["dynamic_forest_test.cc"],
    tags = ["threads"],
    deps = [
        ":recomputed",
        "//mst/dynamic:dynamic_forest",
        "//tests/support:samples",
        "@com_google_absl//absl/status:statusor",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "replacement_search_test",
    size = "small",
    srcs = ["replacement_search_test.cc"],
    deps = [
        "//mst:spanning_forest",
        "//mst/dynamic:forest_keeper",
        "//mst/dynamic:slots",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
