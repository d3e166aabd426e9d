load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "applications_test",
    size = "small",
    srcs = ["applications_test.cc"],
    deps = [
        "//mst:bottleneck",
        "//mst:clustering",
        "//tests/support:samples",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "threads_test",
    size = "medium",
    srcs = ["threads_test.cc"],
    tags = ["threads"],
    deps = [
        "//oracle:oracles",
        "//tests/support:brute_force",
        "//tests/support:pools",
        "//tests/support:samples",
        "//tests/support:solvers",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "custom_oracle_test",
    size = "small",
    srcs = ["custom_oracle_test.cc"],
    deps = [
        "//mst:kkt",
        "//mst:spanning_forest",
        "//tests/support:brute_force",
        "//tests/support:pools",
        "//tests/support:samples",
        "//tests/support:spy_oracle",
        "//verify:verifier",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "parallel_stages_test",
    size = "small",
    srcs = ["parallel_stages_test.cc"],
    deps = [
        "//mst:spanning_forest",
        "//mst/base:parallel",
        "//mst/boruvka:step",
        "//mst/internal/solver:boruvka",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "//verify:verifier",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "constraints_test",
    size = "medium",
    srcs = ["constraints_test.cc"],
    deps = [
        "//mst:constrained_forest",
        "//mst:forests_in_order",
        "//mst/graph:disjoint_sets",
        "//tests/support:brute_force",
        "//tests/support:samples",
        "//verify:constrained_verifier",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "preconditions_test",
    size = "small",
    srcs = ["preconditions_test.cc"],
    deps = [
        "//mst/graph:disjoint_sets",
        "//mst/graph:ordered_graph",
        "//oracle:boruvka_tree",
        "//tests/support:samples",
        "//verify:sensitivity",
        "//verify:verdict",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "linear_time_test",
    size = "small",
    srcs = ["linear_time_test.cc"],
    deps = [
        "//mst:kkt",
        "//oracle:offline_oracle",
        "//oracle:oracles",
        "//tests/support:samples",
        "//verify:verifier",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
