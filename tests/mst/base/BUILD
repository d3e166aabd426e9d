load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "parallel_test",
    size = "small",
    srcs = ["parallel_test.cc"],
    tags = ["threads"],
    deps = [
        "//mst/base:parallel",
        "//tests/support:pools",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "seeded_hash_test",
    size = "small",
    srcs = ["seeded_hash_test.cc"],
    deps = [
        "//mst/base:seeded_hash",
        "@com_google_absl//absl/container:flat_hash_set",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "sorting_test",
    size = "small",
    srcs = ["sorting_test.cc"],
    tags = ["threads"],
    deps = [
        "//mst/base:random",
        "//mst/base:sorting",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "process_limits_test",
    size = "small",
    srcs = ["process_limits_test.cc"],
    deps = [
        "//mst/base:process_limits",
        "//tests/support:shell",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
