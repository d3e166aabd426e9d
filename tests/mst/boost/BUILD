load("@rules_cc//cc:defs.bzl", "cc_test")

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
