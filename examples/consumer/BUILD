load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "app",
    srcs = [
        "app.cc",
        "oracle/oracles.h",
    ],
    deps = [
        "@com_google_absl//absl/strings",
        "@mst_toolkit",
    ],
)
