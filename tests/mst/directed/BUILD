load("@rules_cc//cc:defs.bzl", "cc_test")

cc_test(
    name = "arborescence_test",
    size = "medium",
    srcs = ["arborescence_test.cc"],
    deps = [
        "//mst:arborescence",
        "//mst/graph:total_weight",
        "//tests/support:samples",
        "@com_google_absl//absl/numeric:int128",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)

cc_test(
    name = "variants_test",
    size = "small",
    srcs = ["variants_test.cc"],
    deps = [
        "//mst:arborescence",
        "//mst/graph:total_weight",
        "//tests/support:samples",
        "//verify:arborescence_verifier",
        "@com_google_googletest//:gtest",
        "@com_google_googletest//:gtest_main",
    ],
)
