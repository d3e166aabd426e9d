load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "examples_test",
    size = "small",
    srcs = ["examples_test.cc"],
    data = [
        "//:docs",
        "//examples:programs",
        "//examples:sources",
    ],
    deps = [
        "//mst:version",
        "//tests/support:shell",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
