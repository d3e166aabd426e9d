load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "streaming_test",
    size = "small",
    srcs = ["streaming_test.cc"],
    deps = [
        "//mst:streaming",
        "//tests/support:numbered",
        "//tests/support:samples",
        "//verify:streaming_verifier",
        "//verify:verifier",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
