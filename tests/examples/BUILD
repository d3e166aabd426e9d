load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "examples_test",
    size = "small",
    srcs = ["examples_test.cc"],
    data = [
        "//:docs",
        "//examples:programs",
        "//examples:sources",
        "//mst:public_headers",
        "//mst/boost:public_headers",
        "//mst/dynamic:public_headers",
        "//mst/graph:public_headers",
        "//mst/io:public_headers",
        "//mst/mpi:public_headers",
        "//mst/points:public_headers",
        "//oracle:public_headers",
        "//verify:public_headers",
    ],
    deps = [
        "//mst:version",
        "//tests/support:shell",
        "@com_google_absl//absl/strings",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
