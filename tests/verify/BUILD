load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "sensitivity_test",
    size = "small",
    srcs = ["sensitivity_test.cc"],
    deps = [
        "//mst:spanning_forest",
        "//mst/graph:total_weight",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "//verify:sensitivity",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "verifier_test",
    size = "small",
    srcs = [
        "brute_violations.h",
        "paths_test.cc",
        "verifier_test.cc",
    ],
    deps = [
        "//oracle:oracles",
        "//tests/support:brute_force",
        "//tests/support:oracle_kinds",
        "//tests/support:samples",
        "//tests/support:spy_oracle",
        "//verify:verdict",
        "//verify:verifier",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
