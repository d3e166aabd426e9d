load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "kkt_test",
    size = "small",
    srcs = ["kkt_test.cc"],
    deps = [
        "//benchmarks:to_boost",
        "//mst:kkt",
        "//oracle:oracles",
        "//tests/support:brute_force",
        "//tests/support:oracle_kinds",
        "//tests/support:samples",
        "@boost.graph",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
