load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "spanning_forest_test",
    size = "medium",
    srcs = ["spanning_forest_test.cc"],
    deps = [
        "//benchmarks:structured_graphs",
        "//mst:spanning_forest",
        "//mst/internal/solver:boruvka",
        "//mst/internal/solver:steps",
        "//oracle:oracles",
        "//tests/support:brute_force",
        "//tests/support:oracle_kinds",
        "//tests/support:samples",
        "//tests/support:solvers",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
