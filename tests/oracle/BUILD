load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "boruvka_tree_test",
    size = "small",
    srcs = ["boruvka_tree_test.cc"],
    deps = [
        "//oracle:boruvka_tree",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "bounds_test",
    size = "small",
    srcs = ["bounds_test.cc"],
    deps = [
        "//oracle:ackermann",
        "//oracle:layered_oracle",
        "//oracle:oracles",
        "//tests/support:brute_force",
        "//tests/support:oracle_kinds",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "leaf_to_ancestor_test",
    size = "small",
    srcs = ["leaf_to_ancestor_test.cc"],
    deps = [
        "//oracle:leaf_to_ancestor",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "oracles_test",
    size = "medium",
    srcs = ["oracles_test.cc"],
    deps = [
        "//oracle:default_oracle",
        "//oracle:oracles",
        "//oracle:vertex_oracle",
        "//tests/support:brute_force",
        "//tests/support:oracle_kinds",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "main_result_test",
    size = "small",
    srcs = ["main_result_test.cc"],
    deps = [
        "//oracle:layered_oracle",
        "//oracle:oracles",
        "//tests/support:samples",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "offline_test",
    size = "small",
    srcs = ["offline_test.cc"],
    deps = [
        "//oracle:leveled_forest",
        "//oracle:oracles",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
