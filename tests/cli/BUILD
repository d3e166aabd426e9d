load("@rules_cc//cc:defs.bzl", "cc_library", "cc_test")

cc_test(
    name = "commands_test",
    size = "medium",
    srcs = ["commands_test.cc"],
    data = [
        "//cli:mst",
        "//examples:data",
    ],
    deps = [
        ":fixture",
        "//mst:version",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "solve_test",
    size = "medium",
    srcs = ["solve_test.cc"],
    data = [
        "//cli:mst",
        "//examples:data",
    ],
    deps = [
        ":fixture",
        "@com_google_absl//absl/base:config",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_library(
    name = "fixture",
    testonly = True,
    hdrs = ["fixture.h"],
    deps = [
        "//tests/support:shell",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
    ],
)

cc_test(
    name = "output_test",
    size = "medium",
    srcs = ["output_test.cc"],
    data = ["//cli:mst"],
    deps = [
        ":fixture",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "points_test",
    size = "medium",
    srcs = ["points_test.cc"],
    data = [
        "//cli:mst",
        "//examples:data",
    ],
    deps = [
        ":fixture",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "inputs_test",
    size = "medium",
    srcs = ["inputs_test.cc"],
    data = ["//cli:mst"],
    deps = [
        ":fixture",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "variants_test",
    size = "small",
    srcs = ["variants_test.cc"],
    data = ["//cli:mst"],
    deps = [
        ":fixture",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "describe_test",
    size = "medium",
    srcs = ["describe_test.cc"],
    data = [
        "//cli:mst",
        "//examples:data",
    ],
    deps = [
        ":fixture",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
