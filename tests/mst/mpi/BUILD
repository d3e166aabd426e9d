load("@rules_cc//cc:defs.bzl", "cc_binary")

# Runs under mpirun; see run_ranks.
cc_binary(
    name = "distributed_test",
    testonly = True,
    srcs = ["distributed_test.cc"],
    tags = ["manual"],
    deps = [
        "//mst/mpi",
        "//tests/support:numbered",
        "//tests/support:samples",
        "//verify:verifier",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
    ],
)
