load("@rules_cc//cc:defs.bzl", "cc_binary")

# These run under mpirun; see run_ranks.
cc_binary(
    name = "distributed_test",
    testonly = True,
    srcs = [
        "distributed_test.cc",
        "spread_test.cc",
    ],
    tags = ["manual"],
    deps = [
        "//mst:spanning_forest",
        "//mst/mpi",
        "//mst/mpi:spread",
        "//tests/support:numbered",
        "//tests/support:samples",
        "//verify:verifier",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
    ],
)

cc_binary(
    name = "failure_test",
    testonly = True,
    srcs = [
        "failure_test.cc",
        "faults.cc",
        "faults.h",
    ],
    tags = ["manual"],
    deps = [
        "//mst/mpi",
        "//mst/mpi:library",
        "//mst/mpi:spread",
        "//tests/support:samples",
        "@com_google_absl//absl/status",
        "@com_google_absl//absl/strings",
        "@com_google_absl//absl/types:span",
        "@com_google_googletest//:gtest",
    ],
)
