load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_library", "cc_test")

cc_library(
    name = "exercise",
    testonly = True,
    srcs = ["exercise.cc"],
    hdrs = ["exercise.h"],
    deps = [
        "//mst/io:read",
        "//mst/io:read_any",
        "//mst/io/graphml",
        "@com_google_absl//absl/status:statusor",
        "@com_google_absl//absl/strings",
    ],
)

cc_test(
    name = "corpus_test",
    size = "small",
    srcs = ["corpus_test.cc"],
    data = glob(["corpus/*"]),
    deps = [
        ":exercise",
        "//tests/support:shell",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

# Needs clang; tools/fuzz builds and runs it.
cc_binary(
    name = "read_fuzzer",
    testonly = True,
    srcs = ["read_fuzzer.cc"],
    linkopts = ["-fsanitize=fuzzer"],
    tags = ["manual"],
    deps = [":exercise"],
)
