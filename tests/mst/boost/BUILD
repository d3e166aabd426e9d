load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

cc_library(
    name = "list_graph",
    testonly = True,
    hdrs = ["list_graph.h"],
    deps = ["@boost.graph"],
)

cc_test(
    name = "adapter_test",
    size = "small",
    srcs = ["adapter_test.cc"],
    deps = [
        "//mst/boost",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "@boost.graph",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "descriptors_test",
    size = "small",
    srcs = ["descriptors_test.cc"],
    deps = [
        ":list_graph",
        "//mst/boost",
        "//tests/support:samples",
        "@boost.graph",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "lifetime_test",
    size = "small",
    srcs = ["lifetime_test.cc"],
    deps = [
        ":list_graph",
        "//mst/boost",
        "@boost.graph",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
